import fc from 'fast-check';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { createRowLayout } from '../../src/list/window/rowLayout.ts';
import { describeContent } from '../../src/utils/describeContent.ts';
import { createMapping } from '../../src/options/mapping.ts';
import { createTask, runInSlices } from '../../src/utils/task.ts';

describe('mapping', () => {
  it.each([
    ['a string', {}, 'a', 'a', 'a'],
    ['a number', {}, 0, '0', 0],
    ['id before value', {}, { label: 'A', id: 0, value: 'v' }, 'A', 0],
    ['value', {}, { label: 'A', value: false }, 'A', false],
    [
      'getOptionValue before id',
      { getOptionValue: 'code' },
      { label: 'A', id: 1, code: '' },
      'A',
      '',
    ],
    [
      'getOptionKey first',
      { getOptionValue: 'id', getOptionKey: (o) => o.k },
      { label: 7, id: 1, k: 2 },
      '7',
      2,
    ],
    ['a label that is not text', {}, { label: {}, id: 4 }, '4', 4],
  ])('%s', (_, props, option, label, key) => {
    const mapping = createMapping(props);
    expect([mapping.getLabel(option), mapping.getKey(option)]).toEqual([label, key]);
  });
});

describe('content', () => {
  it('is the same for a clone, whatever the order of its keys', () => {
    const option = { b: [1, { c: new Date(5) }], a: 'x', tags: new Set(['t']) };
    const { a, ...rest } = structuredClone(option);
    expect(describeContent({ a, ...rest, gone: undefined })).toBe(describeContent(option));
  });

  it.each([
    [{ a: 1 }, { a: '1' }],
    [{ a: { b: 1 } }, { a: { b: 2 } }],
    [{ a: new Date(1) }, { a: new Date(2) }],
    [{ a: new URL('https://a.example') }, { a: new URL('https://b.example') }],
    [{ a: 1n }, { a: 2n }],
  ])('tells %o from %o', (a, b) => {
    expect(describeContent(a)).not.toBe(describeContent(b));
  });

  it('ends on a dense graph, and still tells its nodes apart', () => {
    const nodes = Array.from({ length: 50 }, (_, name) => ({ links: [], name }));
    nodes.forEach((node) => node.links.push(...nodes));
    expect(new Set(nodes.map(describeContent)).size).toBe(50);
  });
});

describe('a task in slices', () => {
  afterEach(() => vi.useRealTimers());

  it('yields between slices and can be cancelled', () => {
    vi.useFakeTimers();
    let clock = 0;
    vi.spyOn(performance, 'now').mockImplementation(() => clock);
    const visit = vi.fn(() => (clock += 0.01));
    const cancel = runInSlices(createTask(100_000, visit));
    expect(visit).not.toHaveBeenCalled();
    vi.advanceTimersToNextTimer();
    expect(visit).toHaveBeenCalledTimes(1000);
    cancel();
    vi.runAllTimers();
    expect(visit).toHaveBeenCalledTimes(1000);
  });
});

it('lays out rows as adding up their heights would', () => {
  const section = fc.record({
    named: fc.boolean(),
    rows: fc.array(fc.constantFrom(36, 36, 20, 90), { minLength: 1 }),
  });
  const property = fc.property(fc.array(section, { minLength: 1 }), (parts) => {
    const sections = [];
    const measured = new Map();
    const offsets = [];
    let height = 0;
    for (const { named, rows } of parts) {
      sections.push({
        isGroup: named,
        start: offsets.length,
        end: offsets.length + rows.length,
      });
      height += named ? 48 : 0;
      for (const row of rows) {
        measured.set(offsets.length, row);
        offsets.push(height);
        height += row;
      }
    }
    const layout = createRowLayout(sections, offsets.length, { row: 36, heading: 48, measured });
    expect(layout.height).toBe(height);
    expect(offsets.map((_, index) => layout.offsetOf(index))).toEqual(offsets);
    expect(offsets.map((offset) => layout.indexAt(offset + 1))).toEqual(
      offsets.map((_, index) => index),
    );
  });
  fc.assert(property, { seed: 3 });
});
