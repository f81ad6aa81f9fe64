import { fold, traceFold, type TracedText } from './fold.js';
import { endOf, matchAt, rankOf } from './matchAt.js';
import type { ParsedQuery } from './query.js';
import { findLetters } from './rank.js';
import { NO_MATCH, PLACE, WORST_PLACE } from './ranks.js';
import { traceNormalized } from './normalize.js';

export type Range = [start: number, end: number];

const toOriginal = ({ originOf }: TracedText, start: number, end: number): Range => [
  originOf(start)[0],
  originOf(end - 1)[1],
];

/** The best occurrence of a term, outside the other terms' ranges if possible. */
function findTerm(
  normalized: TracedText,
  term: string,
  { words, terms, mode }: ParsedQuery,
  taken: Range[],
): Range | undefined {
  const { folded } = normalized;
  const { typos } = terms.find(({ text }) => text === term)!;
  // Only the first word of a query is at the start.
  const worst = WORST_PLACE[mode === 'start' && words.length > 1 ? 'wordStart' : mode];
  let best: Range | undefined;
  let bestScore = Infinity;
  for (let at = 0; at < folded.length; at += 1) {
    if (typos === 0 && folded[at] !== term[0]) {
      continue;
    }
    const match = matchAt(folded, at, term, typos);
    const rank = rankOf(match);
    if (rank < NO_MATCH && (rank & PLACE) <= worst) {
      const range = toOriginal(normalized, at, endOf(match));
      const overlaps = taken.some(([start, end]) => start < range[1] && range[0] < end);
      const score = rank + (overlaps ? NO_MATCH : 0);
      if (score < bestScore) {
        [best, bestScore] = [range, score];
      }
    }
  }
  return best;
}

function findScatteredWord(text: TracedText, word: string): Range[] {
  const found = findLetters(text.folded, word, true) ?? findLetters(text.folded, word, false);
  return found?.map((at) => toOriginal(text, at, at + 1)) ?? [];
}

/** Sorts ranges and joins those that touch. */
export function mergeRanges(ranges: Range[]): Range[] {
  const merged: Range[] = [];
  for (const [start, end] of [...ranges].sort((a, b) => a[0] - b[0])) {
    const last = merged.at(-1);
    if (last && start <= last[1]) {
      last[1] = Math.max(last[1], end);
    } else {
      merged.push([start, end]);
    }
  }
  return merged;
}

/**
 * The parts of the original text that the query matches, in order and never inside a character.
 * A word that is absent marks nothing, since it may have matched another field.
 */
export function findMatchRanges(text: string, query: ParsedQuery): Range[] {
  const { phrase, words, mode, typos } = query;
  const normalized = traceNormalized(text);
  const ranges: Range[] = [];
  // Longest first, so that a short word does not take the only place of a longer one.
  for (const word of [...words].sort((a, b) => b.length - a.length)) {
    const range = findTerm(normalized, word, query, ranges);
    // The text may be split in other places than the query.
    const whole = !range && findTerm(normalized, phrase, query, []);
    if (whole) {
      return [whole];
    }
    if (range) {
      ranges.push(range);
    } else if (mode === 'fuzzy' && typos === 0) {
      ranges.push(...findScatteredWord(normalized, word));
    }
  }
  return mergeRanges(ranges);
}

/** The rest of a label after the typed text, or `undefined` if the label does not start with it. */
export function findRest(label: string, typed: string): string | undefined {
  // The extra letter keeps a trailing space, which folding would trim.
  const start = fold(`${typed}x`).slice(0, -1);
  const { folded, originOf } = traceFold(label);
  return start !== '' && folded.startsWith(start)
    ? label.slice(originOf(start.length - 1)[1])
    : undefined;
}

// Scripts that write no spaces have no word starts to go by.
const UNSPACED =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}\p{sc=Tibetan}ー]/u;

/** Whether some of the texts match the query, but each of them only from the middle of a word. */
export function isOnlyInsideWords(texts: string[], query: ParsedQuery): boolean {
  // In an address, such as "mary.ann@example.com", these marks do not start a word.
  const wordPart = query.phrase.includes('@') ? /[\p{L}\p{M}\p{N}._+-]$/u : /[\p{L}\p{M}\p{N}]$/u;
  const isInside = (text: string, start: number) =>
    wordPart.test(text.slice(0, start)) &&
    /^[\p{L}\p{N}]/u.test(text.slice(start)) &&
    !UNSPACED.test(text.slice(start - 1, start + 1));
  const verdicts = texts.flatMap((text) => {
    const ranges = findMatchRanges(text, query);
    return ranges.length > 0 ? ranges.some(([start]) => isInside(text, start)) : [];
  });
  return verdicts.length > 0 && verdicts.every(Boolean);
}
