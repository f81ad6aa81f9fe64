import { INPUT, untilIdle } from './measure.js';

const LABELS = 100;
const lines = (count, line) => Array.from({ length: count }, (_, i) => line(i)).join('\n');

// What each case pastes, if anything, and the number of values that it must end with. Without that
// number, it ends in a message or with text in the input.
const cases = {
  pasteLabels: (size) => ({
    text: lines(LABELS, (i) => `Item ${Math.floor(((i + 0.5) * size) / LABELS)}`),
    count: LABELS,
  }),
  pasteTags: (size) => ({ text: lines(size, (i) => `tag ${i}`), count: size }),
  selectAllNamed: (size) => ({ count: size }),
  // Short lines, so that it is their number that is refused, and not their length.
  pasteBullets: (size) => ({ text: lines(size, (i) => `- ${i}`) }),
  pasteText: (size) => ({ text: 'some text '.repeat(size / 10) }),
};

/** One paste or select-all: its CPU time, and the longest time on the clock without a paint. */
export async function measureBulk(tab, name, size) {
  const { page } = tab;
  const { text, count } = cases[name](size);
  await tab.call('mount', name);
  if (text === undefined) {
    await page.click(INPUT);
    await untilIdle(tab);
  } else {
    await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
    await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
    await page.focus(INPUT);
  }

  let noPaint;
  const bulk = await tab.time(async () => {
    await tab.call('watchFrames', count);
    await page.keyboard.press(text === undefined ? 'Shift+Enter' : 'ControlOrMeta+V');
    noPaint = await page.evaluate(() => window.bench.longestFrame);
  });
  return { bulk, noPaint };
}
