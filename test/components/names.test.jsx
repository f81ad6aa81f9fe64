import { render } from '@testing-library/react';
import * as main from 'mui-autocomplete-kit';
import * as dataGrid from 'mui-autocomplete-kit/data-grid';
import * as locale from 'mui-autocomplete-kit/locale';
import * as form from 'mui-autocomplete-kit/react-hook-form';
import * as testing from 'mui-autocomplete-kit/testing';
import * as React from 'react';
import { FormProvider, useForm } from 'react-hook-form';
import { describe, expect, it, vi } from 'vitest';
import { takeLogs } from '../support/console.js';

const components = [main, dataGrid, locale, form, testing]
  .flatMap(Object.entries)
  .filter(([name]) => /^[A-Z]/.test(name));

function Throw() {
  throw new Error('On purpose');
}

class Boundary extends React.Component {
  state = { hasFailed: false };
  static getDerivedStateFromError = () => ({ hasFailed: true });
  componentDidCatch = (_, { componentStack }) => this.props.onStack(componentStack);
  render = () => (this.state.hasFailed ? null : this.props.children);
}

const Form = ({ children }) => <FormProvider {...useForm()}>{children}</FormProvider>;

describe.each(components)('%s', (name, Component) => {
  it('has its name in DevTools', () => {
    expect(Component.displayName ?? (Component.render ?? Component).name).toBe(name);
  });

  it('has its name in the stack of an error', () => {
    const onStack = vi.fn();
    // A field throws as it renders its label, and `HighlightedText` as it reads its text.
    const props = { label: <Throw />, text: { toString: Throw } };
    render(
      <Boundary onStack={onStack}>
        <Form>
          <Component name="field" options={[]} loadOptions={async () => []} {...props} />
        </Form>
      </Boundary>,
    );
    takeLogs();
    expect(onStack.mock.calls[0][0]).toMatch(new RegExp(`at ${name}\\b`));
  });
});
