import { listen } from './listen.js';
import { chain } from './props.js';

/** Call it in an event's capture phase. It calls back once the event's last listener has run. */
export function afterListeners(event: Event, callback: () => void): void {
  const path = event.composedPath();
  function listener(other: Event) {
    if (other === event && (event.cancelBubble || event.currentTarget === path.at(-1))) {
      stop();
      callback();
    }
  }
  const stop = chain(...path.map((node) => listen(node, event.type, listener)));
}
