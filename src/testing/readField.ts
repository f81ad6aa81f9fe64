import { within } from '@testing-library/dom';
import { referencedBy, textOf } from './dom.js';
import type { FoundField } from './findField.js';

export interface Row {
  element: HTMLElement;
  /** The label of a default row, or else `name`. */
  label: string;
  /** The accessible name, which includes a description. */
  name: string;
}

/** The mounted rows. */
export function readRows(input: HTMLElement | null): Row[] {
  const rows: Row[] = [];
  const listbox = referencedBy(input, 'aria-controls');
  if (listbox) {
    within(listbox).queryAllByRole('option', {
      hidden: true,
      name(name, element) {
        const label = element.querySelector('.MuiAutocompleteField-optionLabel');
        rows.push({ element: element as HTMLElement, label: label ? textOf(label) : name, name });
        return true;
      },
    });
  }
  return rows;
}

/** The text of the open popup, such as "No options". Unless it is inside the field, only one is open. */
export function readPopup({ root }: FoundField): string {
  const papers = [...(root?.ownerDocument.querySelectorAll('.MuiAutocomplete-paper') ?? [])];
  const paperIn = (owner: Element | null) =>
    papers.find((paper) => paper.closest('.MuiAutocomplete-root') === owner);
  return textOf(paperIn(root) ?? paperIn(null) ?? null);
}

/** The position of the active row. It stops changing once a key reaches the end of the list. */
export function readPosition(input: HTMLElement): string {
  const row = referencedBy(input, 'aria-activedescendant');
  return `${row?.getAttribute('aria-posinset')}/${row?.getAttribute('aria-setsize')}`;
}

export const findChips = ({ root }: FoundField) => [
  ...(root?.querySelectorAll('[data-item-index]') ?? []),
];

/** The text of a chip, without its avatar and its button. */
export function readChip(chip: Element): string {
  const copy = (chip.querySelector('.MuiChip-label') ?? chip).cloneNode(true) as Element;
  copy.querySelectorAll('button').forEach((button) => button.remove());
  return textOf(copy);
}

const NO_VALUE = '.MuiInputAdornment-root, .MuiAutocompleteField-tagCount';

/** What a `renderValue` that makes no chips has put before the input. */
function readCustomValue(input: HTMLElement): string[] {
  const nodes = [...input.parentNode!.childNodes];
  return nodes
    .slice(0, nodes.indexOf(input))
    .flatMap((node) =>
      (node as Partial<Element>).matches?.('[data-chip-area]') ? [...node.childNodes] : node,
    )
    .filter((node) => !(node as Partial<Element>).matches?.(NO_VALUE))
    .map(textOf)
    .filter(Boolean);
}

export function readSelection(field: FoundField): string[] {
  const { picker, input, root } = field;
  if (picker) {
    return [...picker.querySelectorAll('[data-value]')].map(textOf);
  }
  const chips = findChips(field).map(readChip);
  const shown =
    chips.length === 0 && root?.hasAttribute('data-custom-value') ? readCustomValue(input!) : chips;
  return shown.length > 0 || root?.hasAttribute('data-multiple')
    ? shown
    : [input!.value].filter(Boolean);
}
