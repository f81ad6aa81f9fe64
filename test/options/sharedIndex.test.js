import { expect, it, onTestFinished } from 'vitest';
import { acquireIndex } from '../../src/options/sharedIndex.ts';
import { parseQuery } from '../../src/search/query.ts';
import { createSearchIndex } from '../../src/search/searchIndex.ts';

const numbered = (count) => Array.from({ length: count }, (_, id) => `Item ${id}`);

function use(options, read = (option) => option) {
  const handle = acquireIndex(createSearchIndex, { options, read });
  const release = handle.share();
  onTestFinished(release);
  handle.task.finish();
  return { index: handle.get(), release };
}

it.each([10, 5000])('serves fields that read %i options alike with one index', (count) => {
  const options = numbered(count);
  expect(use(options).index).toBe(use(options).index);
});

it.each([10, 5000])('keeps a field apart that reads one of %i options otherwise', (count) => {
  const options = numbered(count);
  const plain = use(options);
  const renamed = use(options, (option) => (option === 'Item 7' ? 'Seven' : option));
  const find = ({ index }) => [...index.search(parseQuery('seven', 'contains')).ranked];
  expect([find(plain), find(renamed)]).toEqual([[], [7]]);
});

it('gives no index before it is sure of it', () => {
  const options = numbered(5000);
  use(options);
  expect(acquireIndex(createSearchIndex, { options, read: String }).get()).toBeUndefined();
});

it('lets go of an index with its last field', () => {
  const options = numbered(5000);
  const [first, second] = [use(options), use(options)];
  first.release();
  const third = use(options);
  expect(third.index).toBe(first.index);
  second.release();
  third.release();
  expect(use(options).index).not.toBe(first.index);
});
