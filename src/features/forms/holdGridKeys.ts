import type { Entering } from '../../field/contracts.js';
import type { Reads } from '../../field/field.js';
import type { KeyHandler } from '../../field/keys/handleKeys.js';
import { closest } from '../../utils/dom.js';

/** A grid saves its cell on Enter and Tab, so they must not reach it before the value is there. */
export function holdGridKeys(field: Reads<'state' | 'query'>, entering: Entering): KeyHandler {
  return (event) => {
    const isPending = entering.pending.length > 0;
    const isEarly =
      event.key === 'Enter'
        ? isPending || (field.state.open && field.query.raw)
        : event.key === 'Tab' && isPending;
    if (isEarly && closest(event.currentTarget, '[role$=grid]')) {
      event.preventDefault();
      return true;
    }
    return false;
  };
}
