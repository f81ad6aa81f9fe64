// The measurements. Each runs in a fresh page and gives main-thread CPU time in milliseconds.
import { setTimeout as pause } from 'node:timers/promises';

export const INPUT = 'input[role="combobox"]';
const WORDS = ['san francisco', 'berlin', 'springfield', 'tokyo', 'la paz'];
const MISTYPED_WORDS = ['sna francisco', 'berlni', 'sprngfield', 'tokkyo', 'la pas'];
const SHORT_WORDS = ['rome', 'oslo', 'lima'];
const WARM_UP_WORDS = ['new york', 'madrid'];

export const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;
export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

export async function openPage(browser, url, run) {
  const page = await browser.newPage({ viewport: { width: 1000, height: 800 } });
  page.setDefaultTimeout(120_000);
  page.on('pageerror', (error) => {
    throw error;
  });
  const cdp = await page.context().newCDPSession(page);
  await cdp.send('Performance.enable', { timeDomain: 'threadTicks' });
  await page.goto(url);
  await page.evaluate((given) => window.bench.load(given), run);
  const collectGarbage = () => cdp.send('HeapProfiler.collectGarbage');
  await collectGarbage();

  const call = (name, argument) =>
    page.evaluate(([method, value]) => window.bench[method](value), [name, argument]);
  async function cpu() {
    const { metrics } = await cdp.send('Performance.getMetrics');
    return metrics.find(({ name }) => name === 'TaskDuration').value * 1000;
  }

  const tab = { page, call, mostRows: 0, idle: 0 };
  /** The cost of an action, less that of the measuring itself. */
  tab.time = async (action) => {
    const before = await cpu();
    await action();
    tab.mostRows = Math.max(tab.mostRows, await call('settle'));
    return (await cpu()) - before - tab.idle;
  };
  tab.press = (key) => tab.time(() => page.keyboard.press(key));
  tab.heap = async () => {
    await collectGarbage();
    const { usedSize, backingStorageSize = 0 } = await cdp.send('Runtime.getHeapUsage');
    return (usedSize + backingStorageSize) / 1e6;
  };

  const idle = [];
  for (let i = 0; i < 15; i += 1) {
    idle.push(await tab.time(() => {}));
  }
  tab.idle = median(idle);
  return tab;
}

async function typeAndErase(tab, words) {
  const costs = [];
  for (const word of words) {
    for (const key of [...word, ...Array(word.length).fill('Backspace')]) {
      costs.push(await tab.press(key));
    }
  }
  return costs;
}

/** The cost of what goes on after an action. */
export async function untilIdle(tab, pauseMs = 200) {
  let cost = 0;
  for (let slice = Infinity; slice > 5; cost += slice) {
    slice = await tab.time(() => pause(pauseMs));
  }
  return cost;
}

/** Mounts a contender, opens it and lets it finish what it starts on focus. */
async function focus(tab, name) {
  await tab.call('mount', name);
  const cost = (await tab.time(() => tab.page.click(INPUT))) + (await untilIdle(tab));
  if (tab.mostRows === 0) {
    throw new Error(`${name} shows no rows.`);
  }
  return cost;
}

export async function measureKeystroke(tab, name) {
  const focusCost = await focus(tab, name);
  await typeAndErase(tab, WARM_UP_WORDS);
  const costs = await typeAndErase(tab, WORDS);
  return { focus: focusCost, key: mean(costs), worstKey: Math.max(...costs), rows: tab.mostRows };
}

/** The keystroke, and then the keys that move in the list, and the memory that all this took. */
export async function measureSession(tab, name) {
  const heapBefore = await tab.heap();
  const typing = await measureKeystroke(tab, name);
  const [arrows, ends] = [[], []];
  for (let i = 0; i < 30; i += 1) {
    arrows.push(await tab.press('ArrowDown'));
  }
  for (let i = 0; i < 8; i += 1) {
    ends.push(await tab.press('End'));
    await tab.press('Home');
  }
  // With one letter typed, the most hits are held.
  await tab.press('a');
  const megabytes = (await tab.heap()) - heapBefore;
  return { ...typing, arrow: mean(arrows), end: mean(ends), megabytes, rows: tab.mostRows };
}

/**
 * The comparison with the peers, as anyone would make it: a few short words with no warm-up,
 * and with the cost of idle frames left in. Both work against the faster contender.
 */
export async function measureShortWords(tab, name) {
  await focus(tab, name);
  return { shortKey: mean(await typeAndErase(tab, SHORT_WORDS)) + tab.idle };
}

/** Words with a typo, which are what makes the search for near matches run. */
export async function measureTypos(tab, name) {
  await focus(tab, name);
  await typeAndErase(tab, [...WARM_UP_WORDS, 'mardid']);
  return { typoKey: mean(await typeAndErase(tab, MISTYPED_WORDS)) };
}

export async function measureMount(tab, name) {
  const costs = [];
  for (let i = 0; i < 40; i += 1) {
    costs.push(await tab.time(() => tab.call('mount', name)));
    await tab.call('unmount');
  }
  return { mount: median(costs) };
}

export async function measureSelectAll(tab, name) {
  await focus(tab, name);
  const costs = [];
  for (let i = 0; i < 5; i += 1) {
    costs.push(await tab.press('Shift+Enter'));
    await tab.page.waitForSelector('[role="checkbox"][aria-checked="true"]');
    await tab.press('Shift+Enter');
  }
  return { selectAll: median(costs) };
}

// Longer than any work is put off, so that it counts too.
const LONG_PAUSE_MS = 600;

export async function measurePage(tab, name) {
  const [mounts, renders] = [[], []];
  const render = () => tab.time(() => tab.call('mount', name));
  for (let i = 0; i < 5; i += 1) {
    await tab.call('unmount');
    await tab.call('renew');
    await tab.call('settle');
    mounts.push((await render()) + (await untilIdle(tab, LONG_PAUSE_MS)));
    renders.push((await render()) + (await untilIdle(tab, LONG_PAUSE_MS)));
  }
  return { mount: median(mounts), render: median(renders) };
}

/** Searches in each field in turn, and leaves the last one with its hits. */
export async function measureMemory(tab, name) {
  const before = await tab.heap();
  await tab.call('mount', name);
  for (const [index, input] of (await tab.page.locator(INPUT).all()).entries()) {
    await input.focus();
    await tab.press('aneiorlstu'[index]);
    await untilIdle(tab);
    await tab.page.waitForSelector('[role="option"]');
  }
  return { megabytes: (await tab.heap()) - before };
}

/** The first key, in time on the clock: that is what a user waits for. */
async function timeFirstKey(tab, name, wait) {
  await tab.call('mount', name);
  await tab.call('watchKey');
  await tab.call('settle');
  await tab.page.focus(INPUT);
  await wait(tab);
  await tab.page.keyboard.press('s');
  return tab.page.evaluate(() => window.bench.keyTime);
}

export const measureEarlyKey = async (tab, name) => ({
  earlyKey: await timeFirstKey(tab, name, () => pause(30)),
});

export const measureWarmKey = async (tab, name) => ({
  warmKey: await timeFirstKey(tab, name, untilIdle),
});
