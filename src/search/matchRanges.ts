import { fold, traceFold, type TracedText } from './fold.js';
import type { ParsedQuery } from './query.js';
import { findLetters, NO_MATCH, rankAt, WORST_RANK } from './rank.js';

export type Range = [start: number, end: number];

function toOriginal({ originOf }: TracedText, at: number, length: number): Range {
  return [originOf(at)[0], originOf(at + length - 1)[1]];
}

/** The best occurrence of a word, away from the ranges that other words took if possible. */
function findWord(
  spellings: TracedText[],
  word: string,
  worstRank: number,
  taken: Range[],
): Range | undefined {
  let best: Range | undefined;
  let bestScore = Infinity;
  spellings.forEach((spelling) => {
    const { folded } = spelling;
    for (let at = folded.indexOf(word); at !== -1; at = folded.indexOf(word, at + 1)) {
      const rank = rankAt(folded, at, word.length);
      const range = toOriginal(spelling, at, word.length);
      const overlaps = taken.some(([start, end]) => start < range[1] && range[0] < end);
      const score = rank + (overlaps ? NO_MATCH : 0);
      if (rank <= worstRank && score < bestScore) {
        [best, bestScore] = [range, score];
      }
    }
  });
  return best;
}

function findScatteredWord(text: TracedText, word: string): Range[] {
  const found = findLetters(text.folded, word, true) ?? findLetters(text.folded, word, false);
  return found?.map((at) => toOriginal(text, at, 1)) ?? [];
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
export function findMatchRanges(text: string, { phrase, words, mode }: ParsedQuery): Range[] {
  if (words.length === 0) {
    return [];
  }
  const traced = traceFold(text);
  let spellings = traced.folded.includes("'") ? [traced, traceFold(text, true)] : [traced];
  if (mode === 'start') {
    spellings = spellings.filter(({ folded }) => folded.startsWith(phrase));
  }
  const worstRank = WORST_RANK[mode === 'start' ? 'wordStart' : mode];
  const ranges: Range[] = [];
  // Longest first, so that a short word does not take the only place of a longer one.
  for (const word of [...words].sort((a, b) => b.length - a.length)) {
    const range = findWord(spellings, word, worstRank, ranges);
    if (range) {
      ranges.push(range);
    } else if (mode === 'fuzzy') {
      ranges.push(...findScatteredWord(traced, word));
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
