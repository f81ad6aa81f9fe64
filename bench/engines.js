// Each engine indexes the names, and returns a search for the best five.
import uFuzzy from '@leeoniya/ufuzzy';
import Fuse from 'fuse.js';
import MiniSearch from 'minisearch';
import { findMatches } from '../src/search/findMatches.ts';
import { parseQuery } from '../src/search/query.ts';
import { createSearchIndex } from '../src/search/searchIndex.ts';

const FIVE = 5;
const plain = (text) => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

const createKit = (mode, typoTolerance) => (names) => {
  const index = createSearchIndex(names, String);
  index.task.finish();
  return (text) => {
    const [parsed, tolerant] = [false, typoTolerance].map((on) => parseQuery(text, mode, on));
    const { positions, near = [] } = findMatches(index, { text, parsed, tolerant });
    return [...positions.slice(0, FIVE), ...near.slice(0, FIVE)].map((at) => names[at]);
  };
};

export const engines = {
  kitTypos: createKit('contains', true),
  kit: createKit('contains', false),
  miniSearch(names) {
    const index = new MiniSearch({ fields: ['name'], processTerm: plain });
    index.addAll(names.map((name, id) => ({ id, name })));
    // One edit, and two from eight letters, as in the kit.
    const options = { prefix: true, fuzzy: 0.2, combineWith: 'AND' };
    return (text) =>
      index
        .search(text, options)
        .slice(0, FIVE)
        .map(({ id }) => names[id]);
  },
  uFuzzy(names) {
    const haystack = names.map(plain);
    // Its mode for one typo in each word, widened to the first letter.
    const engine = new uFuzzy({ intraMode: 1, intraSlice: [0, Infinity] });
    return (text) => {
      const [found, info, order] = engine.search(haystack, plain(text), 0, Infinity);
      const ranked = order?.map((at) => info.idx[at]) ?? found ?? [];
      return ranked.slice(0, FIVE).map((at) => names[at]);
    };
  },
  fuse(names) {
    const index = new Fuse(names, { ignoreDiacritics: true, threshold: 0.4 });
    return (text) => index.search(text, { limit: FIVE }).map(({ item }) => item);
  },
};
