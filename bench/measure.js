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

  const session = { page, cdp, call, mostRows: 0, idle: 0 };
  /** The cost of an action, less that of the measuring itself. */
  session.time = async (action) => {
    const before = await cpu();
    await action();
    session.mostRows = Math.max(session.mostRows, await call('settle'));
    return (await cpu()) - before - session.idle;
  };
  session.press = (key) => session.time(() => page.keyboard.press(key));
  session.heap = async () => {
    await cdp.send('HeapProfiler.collectGarbage');
    const { usedSize, backingStorageSize = 0 } = await cdp.send('Runtime.getHeapUsage');
    return (usedSize + backingStorageSize) / 1e6;
  };

  const idle = [];
  for (let i = 0; i < 15; i += 1) {
    idle.push(await session.time(() => {}));
  }
  session.idle = median(idle);
  return session;
}

async function typeAndErase(session, words) {
  const costs = [];
  for (const word of words) {
    for (const key of [...word, ...Array(word.length).fill('Backspace')]) {
      costs.push(await session.press(key));
    }
  }
  return costs;
}

/** Mounts a contender, opens it and lets it finish what it starts on focus. */
async function focus(session, name) {
  await session.call('mount', name);
  let cost = await session.time(() => session.page.click('input[role="combobox"]'));
  for (let slice = Infinity; slice > 5; cost += slice) {
    slice = await session.time(() => new Promise((resolve) => setTimeout(resolve, 200)));
  }
  if (session.mostRows === 0) {
    throw new Error(`${name} shows no rows.`);
  }
  return cost;
}

export async function measureTyping(session, name) {
  const heapBefore = await session.heap();
  const focusCost = await focus(session, name);
  await typeAndErase(session, WARM_UP_WORDS);
  const costs = await typeAndErase(session, WORDS);
  const result = { focus: focusCost, key: mean(costs), worstKey: Math.max(...costs) };

  if (name.startsWith('kit')) {
    const [arrows, ends] = [[], []];
    for (let i = 0; i < 30; i += 1) {
      arrows.push(await session.press('ArrowDown'));
    }
    for (let i = 0; i < 8; i += 1) {
      ends.push(await session.press('End'));
      await session.press('Home');
    }
    Object.assign(result, { arrow: mean(arrows), end: mean(ends) });
  }
  // With one letter typed, the most hits are held.
  await session.press('a');
  return { ...result, megabytes: (await session.heap()) - heapBefore, rows: session.mostRows };
}

export async function measureMount(session, name) {
  const costs = [];
  for (let i = 0; i < 40; i += 1) {
    costs.push(await session.time(() => session.call('mount', name)));
    await session.call('unmount');
  }
  return { mount: median(costs) };
}

export async function measureSelectAll(session, name) {
  await focus(session, name);
  const costs = [];
  for (let i = 0; i < 5; i += 1) {
    costs.push(await session.press('Shift+Enter'));
    await session.page.waitForSelector('[role="checkbox"][aria-checked="true"]');
    await session.press('Shift+Enter');
  }
  return { selectAll: median(costs) };
}
