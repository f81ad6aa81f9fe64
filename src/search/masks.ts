import { CASE_CODE, codeAt, isBreak, isGap, SHARED_CODE, startsWord } from './spelling.js';

/** Bit sets that describe a spelt text, so that most options are judged without reading theirs. */
export interface Masks {
  letters: number;
  /** Hashes of the pairs of letters that follow each other in a field. */
  pairs: number;
  /** Hashes of those pairs that start a word, with `HAS_CASE` and `HAS_KEYS`. */
  openings: number;
  /** The letters that start a word, outside the shared keys. */
  initials: number;
  /**
   * The initials that start a field. A bit that `initials` lacks says that only the text can rank
   * that letter: it may be a whole field, or it is only in a shared key.
   */
  leads: number;
}

export const A = 97;
const Z = 122;

/** A change of case starts a word. */
export const HAS_CASE = 1 << 30;
export const HAS_KEYS = 1 << 29;

/** `a` to `z` have a bit each. All other characters share the remaining six. */
const bitOf = (code: number) => 1 << (code >= A && code <= Z ? code - A : 26 + (code % 6));

export const hasOwnBit = (text: string) => /^[a-z]$/.test(text);

export function masksOf(text: string): Masks {
  const masks = { letters: 0, pairs: 0, openings: 0, initials: 0, leads: 0 };
  let own = 0;
  let alone = 0;
  for (let i = 0, previous = 0, wasInitial = false, isShared = false; i < text.length; i += 1) {
    const code = text.charCodeAt(i);
    if (isBreak(code)) {
      masks.openings |= HAS_KEYS;
      previous = 0;
      isShared = code === SHARED_CODE;
    } else if (isGap(code)) {
      masks.openings |= code === CASE_CODE ? HAS_CASE : 0;
    } else {
      const bit = bitOf(code);
      const pair = previous * 7 + code;
      masks.letters |= bit;
      masks.pairs |= previous && 1 << (pair % 32);
      masks.openings |= previous && wasInitial ? 1 << (pair % 29) : 0;
      wasInitial = startsWord(text, i);
      if (!isShared) {
        own |= bit;
        masks.initials |= wasInitial ? bit : 0;
        masks.leads |= previous ? 0 : bit;
        alone |= previous || codeAt(text, i + 1) >= A ? 0 : bit;
      }
      previous = code;
    }
  }
  masks.initials &= ~alone;
  masks.leads |= masks.letters & ~own;
  return masks;
}
