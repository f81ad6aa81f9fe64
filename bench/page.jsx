import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { resize, toCities } from '../stories/data/cities.ts';
import { contenders } from './contenders.jsx';

const root = createRoot(document.getElementById('root'));
let options;

// What `run.js` calls in the page.
window.bench = {
  async load(size) {
    // Through JSON, so that the strings are as flat as those that an app gets from a server.
    options = JSON.parse(
      JSON.stringify(resize(toCities(await (await fetch('/cities.json')).json()), size)),
    );
  },
  mount(name) {
    const Contender = contenders[name];
    flushSync(() => root.render(<Contender options={options} />));
  },
  /** Gives the next mount an array that no field has seen. */
  renew() {
    options = [...options];
  },
  /** Times the next key: from the moment it is pressed until its letter is painted. */
  watchKey() {
    const paint = async ({ timeStamp }) => {
      await new Promise(requestAnimationFrame);
      await new Promise((resolve) => {
        const { port1, port2 } = new MessageChannel();
        port1.onmessage = resolve;
        port2.postMessage(null);
      });
      return performance.now() - timeStamp;
    };
    window.bench.keyTime = new Promise((resolve) => {
      let pressed;
      document.addEventListener('keydown', (event) => (pressed = event), { once: true });
      document.addEventListener('input', () => resolve(paint(pressed)), { once: true });
    });
  },
  unmount: () => flushSync(() => root.render(null)),
  /** Waits until what an action caused has been painted, and counts the rows. */
  async settle() {
    await new Promise(requestAnimationFrame);
    await new Promise(requestAnimationFrame);
    await new Promise((resolve) => setTimeout(resolve));
    return document.querySelectorAll('[role="option"]').length;
  },
};
