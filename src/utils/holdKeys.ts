// While it is not yet known where the focus goes next, keys are kept, and then pressed there.
import { listen } from './listen.js';
import { chain } from './props.js';
import { isReplayed, replayKey, waitForFocus, type RecordedKey } from './replayKey.js';

export interface Hold {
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
  const holds = new Set<Hold>();
  let keys: RecordedKey[] = [];
  let scope: Element | undefined;
  let isReplaying = false;
  let stopListening: (() => void) | undefined;

  const drop = () => void (keys = []);

  function isKept(event: Event): boolean {
    const [target] = event.composedPath();
    if (holds.size === 0) {
      return Boolean(scope?.isConnected) && (keys.length > 0 || target === page.body);
    }
    // A dialog that `onCreate` has opened gets its own keys.
    const hold = [...holds].find(({ input }) => input === target);
    return Boolean(hold && (keys.length > 0 || !hold.letsPass?.(event as KeyboardEvent)));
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
      if (holds.size > 0 || !key || !element || !scope?.isConnected) {
        break;
      }
      await replayKey(element, key);
      // Only now, so that a new key cannot overtake it.
      keys = keys.filter((each) => each !== key);
    }
    isReplaying = false;
    if (holds.size === 0) {
      drop();
      stopListening?.();
      stopListening = scope = undefined;
    }
  }

  return (hold: Hold) => {
    const view = page.defaultView;
    holds.add(hold);
    scope = hold.scope;
    stopListening ??= chain(
      listen(view, 'keydown', onKey, true),
      listen(view, 'paste', onKey, true),
      // The keys were not meant for whatever is clicked.
      listen(view, 'pointerdown', drop, true),
    );
    return (dropsKeys: boolean) => {
      holds.delete(hold);
      if (dropsKeys || !hold.scope.isConnected) {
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
export function holdKeys(hold: Hold): (dropsKeys: boolean) => void {
  const page = hold.input.ownerDocument;
  const buffer = buffers.get(page) ?? createKeyBuffer(page);
  buffers.set(page, buffer);
  return buffer(hold);
}
