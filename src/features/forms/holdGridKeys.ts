import type { Entering } from '../../field/contracts.js';
import type { Reads } from '../../field/field.js';
import type { KeyHandler } from '../../field/keys/handleKeys.js';
import { closest } from '../../utils/dom.js';

/** A grid saves its cell on Enter and Tab, so they must not reach it before the value is there. */
export function holdGridKeys(
  { state, query }: Reads<'state' | 'query'>,
  entering: Entering,
): KeyHandler {
  return (event) => {
    const { key, target } = event;
    const done = entering.whenDone();
    const isEarly = key === 'Enter' ? done || (state.open && query.raw) : key === 'Tab' && done;
    if (!isEarly || !closest(target as Element, '[role$=grid]')) {
      return false;
    }
    event.preventDefault();
    if (key === 'Tab') {
      void done!.then(
        (isWhole) =>
          isWhole && target.dispatchEvent(new KeyboardEvent('keydown', event.nativeEvent)),
      );
    }
    return true;
  };
}
