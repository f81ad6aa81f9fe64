import { screen } from '@testing-library/react';
import { expect, it } from 'vitest';
import { server } from 'vitest/browser';
import { renderReal, user } from '../support/browser.jsx';
import { fruits } from '../support/field.jsx';

const UNDO = '{Control>}z{/Control}';

// WebKitGTK leaves it to the app around it to bind a key to its own undo.
const withOwnUndo = it.skipIf(server.browser === 'webkit');

withOwnUndo('never glues an old label to a pick', async () => {
  const { input } = renderReal({ options: fruits, defaultValue: fruits[0], autoHighlight: true });
  await user.keyboard(`{Tab}ban{Enter}${UNDO}${UNDO}`);
  expect(input).toHaveValue('Banana');
  await user.keyboard('{End}xy');
  await user.keyboard(UNDO.repeat(5));
  expect(input).toHaveValue('Banana');
});

withOwnUndo('undoes the typing first, and then the removal before it', async () => {
  const { field, input } = renderReal({ multiple: true, options: fruits, defaultValue: fruits });
  await user.keyboard(`{Tab}{Backspace}x${UNDO}`);
  expect([input.value, field.getSelection()]).toEqual(['', ['Apple', 'Banana']]);
  await user.keyboard(UNDO);
  expect(field.getSelection()).toEqual(['Apple', 'Banana', 'Cherry']);
});

it('copies the label of the focused chip', async () => {
  const wrapper = ({ children }) => (
    <>
      {children}
      <textarea />
    </>
  );
  renderReal({ multiple: true, options: fruits, defaultValue: fruits }, { wrapper });
  await user.keyboard('{Tab}{ArrowLeft}{ArrowLeft}{Control>}c{/Control}');
  expect(screen.getByRole('button', { name: 'Banana' })).toHaveFocus();
  await user.click(screen.getByRole('textbox'));
  await user.keyboard('{Control>}v{/Control}');
  expect(screen.getByRole('textbox')).toHaveValue('Banana');
});

it('selects a label that arrives after the focus, so that typing replaces it', async () => {
  const { promise, resolve } = Promise.withResolvers();
  const { input } = renderReal({ getOptionValue: 'id', value: 2, resolveOptions: () => promise });
  await user.tab();
  resolve([fruits[1]]);
  await screen.findByDisplayValue('Banana');
  await user.keyboard('x');
  expect(input).toHaveValue('x');
});
