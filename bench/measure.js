// The measurements. Each runs in a fresh page and gives main-thread CPU time in milliseconds.
const WORDS = ['san francisco', 'berlin', 'springfield', 'tokyo', 'la paz'];
const WARM_UP_WORDS = ['new york', 'madrid'];

export const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;
export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

export async function openPage(browser, url, size) {
  const page = await browser.newPage({ viewport: { width: 1000, height: 800 } });
  page.setDefaultTimeout(120_000);
  page.on('pageerror', (error) => {
    throw error;
  });
  const cdp = await page.context().newCDPSession(page);
  await cdp.send('Performance.enable', { timeDomain: 'threadTicks' });
  await page.goto(url);
  await page.evaluate((count) => window.bench.load(count), size);
  await cdp.send('HeapProfiler.collectGarbage');

  const call = (name, argument) =>
    page.evaluate(([method, value]) => window.bench[method](value), [name, argument]);
  async function cpu() {
    const { metrics } = await cdp.send('Performance.getMetrics');
    return metrics.find(({ name }) => name === 'TaskDuration').value * 1000;
  }

  const tab = { page, cdp, call, mostRows: 0, idle: 0 };
  /** The cost of an action, less that of the measuring itself. */
  tab.time = async (action) => {
    const before = await cpu();
    await action();
    tab.mostRows = Math.max(tab.mostRows, await call('settle'));
    return (await cpu()) - before - tab.idle;
  };
  tab.press = (key) => tab.time(() => page.keyboard.press(key));
  tab.heap = async () => {
    await cdp.send('HeapProfiler.collectGarbage');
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

/** Mounts a contender, opens it and lets it finish what it starts on focus. */
async function focus(tab, name) {
  await tab.call('mount', name);
  let cost = await tab.time(() => tab.page.click('input[role="combobox"]'));
  for (let slice = Infinity; slice > 5; cost += slice) {
    slice = await tab.time(() => new Promise((resolve) => setTimeout(resolve, 200)));
  }
  if (tab.mostRows === 0) {
    throw new Error(`${name} shows no rows.`);
  }
  return cost;
}

export async function measureTyping(tab, name) {
  const heapBefore = await tab.heap();
  const focusCost = await focus(tab, name);
  await typeAndErase(tab, WARM_UP_WORDS);
  const costs = await typeAndErase(tab, WORDS);
  const result = { focus: focusCost, key: mean(costs), worstKey: Math.max(...costs) };

  if (name.startsWith('kit')) {
    const [arrows, ends] = [[], []];
    for (let i = 0; i < 30; i += 1) {
      arrows.push(await tab.press('ArrowDown'));
    }
    for (let i = 0; i < 8; i += 1) {
      ends.push(await tab.press('End'));
      await tab.press('Home');
    }
    Object.assign(result, { arrow: mean(arrows), end: mean(ends) });
  }
  // With one letter typed, the most hits are held.
  await tab.press('a');
  return { ...result, megabytes: (await tab.heap()) - heapBefore, rows: tab.mostRows };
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
