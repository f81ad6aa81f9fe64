import { CASE_CODE, codeAt, isBreak, isGap, SHARED_CODE, startsWord } from './spelling.js';

/** Bit sets that describe a spelt text, so that most options are judged without reading theirs. */
export interface Masks {
  letters: number;
  /** Hashes of the pairs of letters that follow each other in a field. */
  pairs: number;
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

/** In `leads`, a bit that none of `a` to `z` has: the text has a change of case or a shared key. */
export const IRREGULAR = 1 << 26;

/** `a` to `z` have a bit each. All other characters share the remaining six. */
const bitOf = (code: number) => 1 << (code >= A && code <= Z ? code - A : 26 + (code % 6));

export const hasOwnBit = (text: string) => /^[a-z]$/.test(text);

export function masksOf(text: string): Masks {
  let [letters, pairs, initials, leads, own, alone] = [0, 0, 0, 0, 0, 0];
  for (let i = 0, previous = 0, isShared = false; i < text.length; i += 1) {
    const code = text.charCodeAt(i);
    leads |= code === CASE_CODE || code === SHARED_CODE ? IRREGULAR : 0;
    if (isBreak(code)) {
      previous = 0;
      isShared = code === SHARED_CODE;
    } else if (!isGap(code)) {
      const bit = bitOf(code);
      letters |= bit;
      pairs |= previous && 1 << ((previous * 7 + code) % 32);
      if (!isShared) {
        own |= bit;
        initials |= startsWord(text, i) ? bit : 0;
        leads |= previous ? 0 : bit;
        alone |= previous || codeAt(text, i + 1) >= A ? 0 : bit;
      }
      previous = code;
    }
  }
  return { letters, pairs, initials: initials & ~alone, leads: leads | (letters & ~own) };
}
