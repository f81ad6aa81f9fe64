import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { resize, toCities } from '../stories/data/cities.ts';
import { bulkContenders } from './bulkContenders.jsx';
import { contenders } from './contenders.jsx';

const TIMEOUT_MS = 120_000;

const root = createRoot(document.getElementById('root'));
let options;

// What `run.js` calls in the page.
window.bench = {
  async load({ name, size }) {
    if (name in bulkContenders) {
      // No two have the same label. The long text is the only case without a count of items.
      const length = name === 'pasteText' ? 0 : size;
      options = Array.from({ length }, (_, id) => ({ id, name: `Item ${id}` }));
      return;
    }
    // Through JSON, so that the strings are as flat as those that an app gets from a server.
    options = JSON.parse(
      JSON.stringify(resize(toCities(await (await fetch('/cities.json')).json()), size)),
    );
  },
  mount(name) {
    const Contender = contenders[name] ?? bulkContenders[name];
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
  /** Finds the longest time between frames, until there are `count` values, or else a message or text. */
  watchFrames(count) {
    const isDone = () =>
      count === undefined
        ? document.querySelector('[role="alert"]') || document.querySelector('input').value
        : document.querySelector('output').textContent === String(count);
    async function watch() {
      const start = performance.now();
      let [last, longest] = [start, 0];
      // The frame that shows the result ends only as the next one begins.
      for (let framesLeft = 3; framesLeft > 0; framesLeft -= isDone() ? 1 : 0) {
        await new Promise(requestAnimationFrame);
        const now = performance.now();
        [last, longest] = [now, Math.max(longest, now - last)];
        if (now - start > TIMEOUT_MS) {
          throw new Error('The action did not reach its result.');
        }
      }
      return longest;
    }
    window.bench.longestFrame = watch();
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
