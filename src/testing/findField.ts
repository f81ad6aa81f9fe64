import { isInaccessible, within } from '@testing-library/dom';
import { matchesName, referencedBy, textOf, type Name } from './dom.js';

/** The input of a field, or the button of a picker. */
function findControls(name: Name, container: HTMLElement): HTMLElement[] {
  // The label of a required field ends in an asterisk.
  const isNamed = (text: string) => matchesName(text.replace(/\s*\*$/, ''), name);
  // The search box of a picker is reached through its button, if that is in the container.
  const isSearchBox = (input: HTMLElement) =>
    container.contains(
      input.closest('.MuiAutocompleteField-pickerSurface') &&
        referencedBy(input, 'aria-labelledby'),
    );
  const inputs = within(container)
    .queryAllByRole('combobox', { name: isNamed, hidden: true })
    .filter((input) => !isSearchBox(input));
  // A picker's button is labelled by its label and then its value.
  const buttons = [
    ...container.querySelectorAll<HTMLElement>('button[aria-haspopup="dialog"]'),
  ].filter((button) => isNamed(textOf(referencedBy(button, 'aria-labelledby'))));
  return [...inputs, ...buttons];
}

const isPicker = (control: HTMLElement) => control.matches('button');

function inputOf(control: HTMLElement): HTMLInputElement | null {
  return isPicker(control)
    ? (referencedBy(control, 'aria-controls')?.querySelector('[role="combobox"]') ?? null)
    : (control as HTMLInputElement);
}

const isReachable = (control: HTMLElement) => !isInaccessible(inputOf(control) ?? control);

export type FoundField = ReturnType<typeof findField>;

/** Finds a field as it is now. Of several with one name, it is the one that the user can reach. */
export function findField(name: Name, container: HTMLElement, fail: (problem: string) => never) {
  const all = findControls(name, container);
  const controls = all.length > 1 && all.some(isReachable) ? all.filter(isReachable) : all;
  if (controls.length !== 1) {
    fail(
      controls.length === 0
        ? 'no field has that name.'
        : 'several fields have that name. Pass `container`.',
    );
  }
  const control = controls[0]!;
  const input = inputOf(control);
  return {
    /** The button, if it is a picker. */
    picker: isPicker(control) ? control : null,
    /** A picker has one only while it is open. */
    input,
    root: input?.closest<HTMLElement>('.MuiAutocomplete-root') ?? null,
    isReachable: () => isReachable(control),
  };
}
