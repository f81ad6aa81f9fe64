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
  unmount: () => flushSync(() => root.render(null)),
  /** Waits until what an action caused has been painted, and counts the rows. */
  async settle() {
    await new Promise(requestAnimationFrame);
    await new Promise(requestAnimationFrame);
    await new Promise((resolve) => setTimeout(resolve));
    return document.querySelectorAll('[role="option"]').length;
  },
};
