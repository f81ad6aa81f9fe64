import { render, screen, waitFor } from '@testing-library/react';
import { AutocompleteField, AutocompletePicker } from 'mui-autocomplete-kit';
import { describe, expect, it, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { frames, user } from '../support/browser.jsx';
import { fruits } from '../support/field.jsx';

const force = (element) => userEvent.click(element, { force: true }).then(() => frames());
const looksDisabled = () => document.querySelector('label').matches('.Mui-disabled');

function renderInFieldset(props, disabled = true, Component = AutocompleteField) {
  const onChange = vi.fn();
  const { container } = render(
    <fieldset disabled={disabled}>
      <fieldset>
        <Component label="Field" options={fruits} onChange={onChange} {...props} />
      </fieldset>
    </fieldset>,
  );
  return { onChange, fieldset: container.firstChild };
}

describe('in a disabled fieldset', () => {
  it('a field keeps its chips and stays closed', async () => {
    const { onChange } = renderInFieldset({ multiple: true, defaultValue: [fruits[0]] });
    await force(document.querySelector('.MuiChip-deleteIcon'));
    await force(document.querySelector('.MuiInputBase-root'));
    expect(onChange).not.toHaveBeenCalled();
    expect(screen.queryByRole('listbox')).toBeNull();
    expect(looksDisabled()).toBe(true);
  });

  it('an inline list picks nothing', async () => {
    const { onChange } = renderInFieldset({ inline: true, multiple: true, showSelectAll: true });
    await force(screen.getByRole('option', { name: 'Apple' }));
    await force(screen.getByRole('checkbox'));
    expect(onChange).not.toHaveBeenCalled();
  });

  it.each([
    ['field', AutocompleteField],
    ['picker', AutocompletePicker],
  ])('a %s follows the fieldset with no render of the app', async (_, Component) => {
    const { fieldset } = renderInFieldset({}, false, Component);
    await user.keyboard('{Tab}{ArrowDown}');
    expect(screen.getByRole('listbox')).toBeInTheDocument();
    fieldset.disabled = true;
    await waitFor(() => expect(screen.queryByRole('listbox')).toBeNull());
    expect(looksDisabled()).toBe(true);
    fieldset.disabled = false;
    await waitFor(() => expect(looksDisabled()).toBe(false));
    expect(screen.queryByRole('listbox')).toBeNull();
    await user.click(document.querySelector('label').control);
    expect(screen.getByRole('listbox')).toBeInTheDocument();
  });

  it('a field in the legend stays enabled, as the browser has it', async () => {
    render(
      <fieldset disabled>
        <legend>
          <AutocompleteField label="Field" options={fruits} />
        </legend>
      </fieldset>,
    );
    await user.keyboard('{Tab}{ArrowDown}');
    expect(screen.getByRole('listbox')).toBeInTheDocument();
  });
});
