// What the browser does for a real key. It does none of it for one that is handled late, or replayed.
import { focusedIn } from './dom.js';

const FOCUSABLE =
  'a[href], button, input, select, textarea, summary, [tabindex], [contenteditable]';

/** Focuses the first Tab stop after `from`. Only trying tells whether an element takes the focus. */
export function focusAfter(from: Element, elements: HTMLElement[]): boolean {
  const at = elements.indexOf(from as HTMLElement);
  return elements.some(
    (element, index) =>
      at !== -1 &&
      index > at &&
      element.tabIndex >= 0 &&
      (element.focus(), focusedIn(element) === element),
  );
}

export function tabFrom(element: Element, isBackward: boolean): void {
  const all = [...(element.getRootNode() as ParentNode).querySelectorAll<HTMLElement>(FOCUSABLE)];
  if (focusAfter(element, isBackward ? all.reverse() : all)) {
    asTextBox(focusedIn(element))?.select();
  }
}

/** Enter in an input: a click on the form's first submit button, if it has one. */
export function submitFrom(input: HTMLInputElement | null): void {
  const form = input?.isConnected ? input.form : null;
  const controls = [...(form?.elements ?? [])] as HTMLButtonElement[];
  const button = controls.find(({ type }) => type === 'submit');
  if (button) {
    button.click();
  } else {
    form?.requestSubmit();
  }
}

export const asTextBox = (element: Element | null) =>
  element?.matches('input, textarea') ? (element as HTMLInputElement) : undefined;

const COMMANDS = {
  insertText: 'insertText',
  deleteContentBackward: 'delete',
  deleteContentForward: 'forwardDelete',
};

/** Types or erases at the caret of the focused text box. */
export function editText(box: HTMLInputElement, inputType: keyof typeof COMMANDS, data = ''): void {
  // Deprecated, but nothing else keeps the undo history, or works in a number input.
  if (box.ownerDocument.execCommand) {
    box.ownerDocument.execCommand(COMMANDS[inputType], false, data);
    return;
  }
  // jsdom lacks it.
  let [start, end] = [box.selectionStart ?? 0, box.selectionEnd ?? 0];
  if (start === end) {
    start = Math.max(0, start - Number(inputType === 'deleteContentBackward'));
    end += Number(inputType === 'deleteContentForward');
  }
  box.setRangeText(data, start, end, 'end');
  box.dispatchEvent(new InputEvent('input', { bubbles: true, composed: true, inputType, data }));
}
