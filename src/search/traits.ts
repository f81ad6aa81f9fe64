// A trait is a numbered fact about a text, such as "a word starts with b". The index has a bit set of
// options for each, so most options are ruled out 32 at a time, without reading their text.
import { placeOf } from './matchAt.js';
import { INSIDE, PREFIX, SHARED } from './ranks.js';
import { CASE_CODE, isBreak, isGap, SHARED_CODE } from './normalize.js';

export const A = 97;
const Z = 122;

/** The worst rank that a single letter can have. */
export const ANYWHERE = SHARED + INSIDE;

/** A letter would match with this rank. `a` to `z` have a trait each, and all others share six. */
export const letterTrait = (code: number, rank: number) =>
  rank * 4 + (code >= A && code <= Z ? code - A : 26 + (code % 6));

/** The option has been indexed. */
export const INDEXED = 256;
/** It has search keys, or a change of case that starts a word. */
export const HAS_BREAKS = 257;
/** From here on are hashes of the pairs of letters that follow each other in a field. */
export const PAIRS = 258;
const PAIR_HASHES = 67;

export function findTraits(text: string, add: (trait: number) => void): void {
  for (let i = 0, previous = 0, shared = 0; i < text.length; i += 1) {
    const code = text.charCodeAt(i);
    if (isBreak(code)) {
      add(HAS_BREAKS);
      previous = 0;
      shared = code === SHARED_CODE ? SHARED : 0;
    } else if (code === CASE_CODE) {
      add(HAS_BREAKS);
    } else if (!isGap(code)) {
      add(letterTrait(code, ANYWHERE));
      for (let place = placeOf(text, i, i + 1); place <= INSIDE; place += PREFIX) {
        add(letterTrait(code, shared + place));
      }
      if (previous) {
        add(PAIRS + ((previous * 26 + code) % PAIR_HASHES));
      }
      previous = code;
    }
  }
}
