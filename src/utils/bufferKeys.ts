// While it is not yet known where the focus goes next, keys are kept, and then pressed there.
import { listen } from './listen.js';
import { chain } from './props.js';
import { isReplayed, replayKey, waitForFocus, type RecordedKey } from './replayKey.js';

/** An input that waits for something, and so cannot take keys. */
export interface Waiter {
  input: HTMLElement;
  /** What the keys are for, such as a grid. They are dropped if it is gone. */
  scope: Element;
  /** Whether a key may go ahead as it is. Asked only while no key is kept. */
  letsPass?: (event: KeyboardEvent) => boolean;
}

const NAMED_KEYS = /^(Enter|Tab|Backspace|Delete|Home|End|Arrow.*|Page.*)$/;

/** `undefined` for a key that cannot be replayed, such as a shortcut of the browser's. */
function record(event: Event): RecordedKey | undefined {
  if (event.type === 'paste') {
    const text = (event as ClipboardEvent).clipboardData?.getData('text');
    return { init: { key: 'v', keyCode: 86, ctrlKey: true }, text };
  }
  const { key = '', code, repeat, shiftKey, ctrlKey, altKey, metaKey } = event as KeyboardEvent;
  const init = { key, code, repeat, shiftKey, ctrlKey, altKey, metaKey };
  // Windows reports AltGr as Ctrl and Alt.
  if (metaKey || (ctrlKey && !altKey)) {
    return key === 'a' ? { init } : undefined;
  }
  if ([...key].length === 1) {
    return { init, text: key };
  }
  return NAMED_KEYS.test(key) && !(event as KeyboardEvent).isComposing ? { init } : undefined;
}

function createKeyBuffer(page: Document) {
  const waiters = new Set<Waiter>();
  let keys: RecordedKey[] = [];
  let scope: Element | undefined;
  let isReplaying = false;
  let stopListening: (() => void) | undefined;

  const drop = () => void (keys = []);

  function isKept(event: Event): boolean {
    const [target] = event.composedPath();
    if (waiters.size === 0) {
      return Boolean(scope?.isConnected) && (keys.length > 0 || target === page.body);
    }
    // A dialog that `onCreate` has opened gets its own keys.
    const waiter = [...waiters].find(({ input }) => input === target);
    return Boolean(waiter && (keys.length > 0 || !waiter.letsPass?.(event as KeyboardEvent)));
  }

  function onKey(event: Event) {
    const key = !isReplayed(event) && isKept(event) && record(event);
    if (key) {
      event.preventDefault();
      event.stopPropagation();
      keys.push(key);
    } else if ((event as KeyboardEvent).key === 'Escape') {
      drop();
    }
  }

  async function replay() {
    isReplaying = true;
    for (;;) {
      const element = await waitForFocus(page);
      const [key] = keys;
      if (waiters.size > 0 || !key || !element || !scope?.isConnected) {
        break;
      }
      await replayKey(element, key);
      // Only now, so that a new key cannot overtake it.
      keys = keys.filter((each) => each !== key);
    }
    isReplaying = false;
    if (waiters.size === 0) {
      drop();
      stopListening?.();
      stopListening = scope = undefined;
    }
  }

  return (waiter: Waiter) => {
    const view = page.defaultView;
    waiters.add(waiter);
    scope = waiter.scope;
    stopListening ??= chain(
      listen(view, 'keydown', onKey, true),
      listen(view, 'paste', onKey, true),
      // The keys were not meant for whatever is clicked.
      listen(view, 'pointerdown', drop, true),
    );
    return (dropsKeys: boolean) => {
      waiters.delete(waiter);
      if (dropsKeys || !waiter.scope.isConnected) {
        drop();
      }
      if (!isReplaying) {
        void replay();
      }
    };
  };
}

const buffers = new WeakMap<Document, ReturnType<typeof createKeyBuffer>>();

/** Keeps the keys that are pressed in an input. Returns the function that replays or drops them. */
export function bufferKeys(waiter: Waiter): (dropsKeys: boolean) => void {
  const page = waiter.input.ownerDocument;
  const buffer = buffers.get(page) ?? createKeyBuffer(page);
  buffers.set(page, buffer);
  return buffer(waiter);
}
