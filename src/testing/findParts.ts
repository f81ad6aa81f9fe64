import { within } from '@testing-library/dom';

export type Name = string | RegExp;

export const matchesName = (text: string, name: Name) =>
  typeof name === 'string' ? text === name : text.search(name) !== -1;

export const textOf = (element: Element | null) => element?.textContent.trim() ?? '';

const referencedBy = (element: Element | null, attribute: string) =>
  (element?.getAttribute(attribute) ?? '')
    .split(' ')
    .map((id) => element?.ownerDocument.getElementById(id) ?? null);

/** Finds the parts of one field. They are looked up anew each time, since they come and go. */
export function findParts(name: Name, container: HTMLElement) {
  // The label of a required field ends in an asterisk.
  const isNamed = (text: string) => matchesName(text.replace(/\s*\*$/, ''), name);

  /** The button of an `AutocompletePicker`, which is labelled by its label and then its value. */
  function picker(): HTMLElement | undefined {
    return [...container.querySelectorAll<HTMLElement>('button[aria-haspopup="dialog"]')].find(
      (button) => isNamed(textOf(referencedBy(button, 'aria-labelledby')[0] ?? null)),
    );
  }

  /** The input, which a picker has only while it is open. */
  function input(): HTMLInputElement | null {
    const button = picker();
    if (!button) {
      return within(container).getByRole<HTMLInputElement>('combobox', { name: isNamed });
    }
    const dialog = referencedBy(button, 'aria-controls')[0];
    return dialog ? within(dialog).queryByRole<HTMLInputElement>('combobox') : null;
  }

  const root = () => input()?.closest<HTMLElement>('.MuiAutocomplete-root') ?? null;
  const listbox = () => referencedBy(input(), 'aria-controls')[0] ?? null;

  /** The mounted rows, each with its label: that of a default row, or else its accessible name. */
  function rows(): Array<{ element: HTMLElement; name: string }> {
    const found: ReturnType<typeof rows> = [];
    const list = listbox();
    if (list) {
      within(list).queryAllByRole('option', {
        hidden: true,
        name(text, element) {
          const label = element.querySelector('.MuiAutocompleteField-optionLabel');
          found.push({ element: element as HTMLElement, name: label ? textOf(label) : text });
          return true;
        },
      });
    }
    return found;
  }

  return {
    picker,
    input,
    root,
    listbox,
    rows,
    pickerValues: () => [...(picker()?.querySelectorAll('[data-value]') ?? [])],
    chips: () => [...(root()?.querySelectorAll<HTMLElement>('[data-item-index]') ?? [])],
    activeRow: () => referencedBy(input(), 'aria-activedescendant')[0] ?? null,
  };
}
