import type { Reads } from '../field.js';
import type { KeyHandler } from './handleKeys.js';

/** Alt+Down and Alt+Up, which only open or close the popup. */
export function openKeys({ state }: Reads<'state'>): KeyHandler {
  return (event) => {
    if (!event.altKey || (event.key !== 'ArrowDown' && event.key !== 'ArrowUp')) {
      return false;
    }
    event.preventDefault();
    if (event.key === 'ArrowDown') {
      state.show(event);
    } else {
      state.close(event, 'escape');
    }
    return true;
  };
}
