import type { Reads } from '../field.js';
import type { KeyHandler } from './handleKeys.js';

/** The keys that only open or close the popup. */
export function openKeys({ props, state }: Reads<'state'>): KeyHandler {
  return (event) => {
    // An inline list is no layer, so Escape belongs to the dialog or popover around it.
    if (event.key === 'Escape') {
      return Boolean(props.inline);
    }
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
