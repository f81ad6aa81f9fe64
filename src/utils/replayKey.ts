import { asTextBox, editText, submitFrom, tabFrom } from './keyDefaults.js';

/** A key that was kept from the page. `text` is what it types or pastes. */
export interface RecordedKey {
  init: KeyboardEventInit & { key: string };
  text?: string | undefined;
}

const FOCUS_TRIES = 50;
const FOCUS_POLL_MS = 10;

const pause = (ms = 0) => new Promise((resolve) => setTimeout(resolve, ms));

function findFocus(page: Document): Element | null {
  let element = page.activeElement;
  while (element?.shadowRoot?.activeElement) {
    element = element.shadowRoot.activeElement;
  }
  return element === page.body ? null : element;
}

/** Lets the page render. A grid that ends an edit takes a moment to focus its next cell. */
export async function waitForFocus(page: Document): Promise<Element | null> {
  await pause();
  for (let tries = FOCUS_TRIES; tries > 0 && !findFocus(page); tries -= 1) {
    await pause(FOCUS_POLL_MS);
  }
  return findFocus(page);
}

function moveCaret(box: HTMLInputElement, key: string) {
  const { selectionStart: start, selectionEnd: end, value } = box;
  if (start !== null && end !== null) {
    const step = Number(start === end);
    const targets = { ArrowLeft: start - step, ArrowRight: end + step, Home: 0, End: value.length };
    const at = targets[key as keyof typeof targets];
    if (at !== undefined) {
      box.setSelectionRange(Math.max(0, at), Math.max(0, at));
    }
  }
}

function doDefault(element: Element, { init, text }: RecordedKey) {
  const box = asTextBox(element);
  if (init.key === 'Tab') {
    tabFrom(element, Boolean(init.shiftKey));
  } else if (!box) {
    if ((init.key === 'Enter' || init.key === ' ') && element.matches('button')) {
      (element as HTMLElement).click();
    }
  } else if (text !== undefined) {
    editText(box, 'insertText', text);
  } else if (init.key === 'Backspace' || init.key === 'Delete') {
    editText(box, init.key === 'Delete' ? 'deleteContentForward' : 'deleteContentBackward');
  } else if (init.key === 'Enter' && box.matches('textarea')) {
    editText(box, 'insertText', '\n');
  } else if (init.key === 'Enter') {
    submitFrom(box);
  } else if (init.ctrlKey || init.metaKey) {
    box.select();
  } else {
    moveCaret(box, init.key);
  }
}

const replayed = new WeakSet<Event>();

export const isReplayed = (event: Event) => replayed.has(event);

/** Presses a key on an element, and does what the browser would then do. */
export async function replayKey(element: Element, key: RecordedKey): Promise<void> {
  const page = element.ownerDocument;
  const init = { ...key.init, bubbles: true, cancelable: true, composed: true };
  const event = new page.defaultView!.KeyboardEvent('keydown', init);
  replayed.add(event);
  if (element.dispatchEvent(event)) {
    // The key may have started an edit, whose input then gets the text.
    const focused = await waitForFocus(page);
    if (focused) {
      doDefault(focused, key);
    }
  }
}
