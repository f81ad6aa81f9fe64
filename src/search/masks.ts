import { FIELD_BREAK } from './fold.js';
import { startsWord } from './rank.js';

/** Bit sets that describe a folded text, so that most options are judged without reading theirs. */
export interface Masks {
  letters: number;
  /** The letters that start a word. */
  initials: number;
  /** Those of `a` to `z` that start a text, with `ONE_LETTER` if some text has no other. */
  leads: number;
  /** Hashes of the pairs of neighbouring letters. */
  pairs: number;
}

const SPACE = 32;
const BREAK = FIELD_BREAK.charCodeAt(0);
const [A, Z] = [97, 122];

/** `a` to `z` have a bit each. All other characters share the remaining six. */
const bitOf = (code: number) => 1 << (code >= A && code <= Z ? code - A : 26 + (code % 6));

/** A bit that none of `a` to `z` has. */
export const ONE_LETTER = 1 << 26;

export const hasOwnBit = (text: string) => /^[a-z]$/.test(text);

export function masksOf(text: string): Masks {
  const masks = { letters: 0, initials: 0, leads: 0, pairs: 0 };
  for (let i = 0, previous = SPACE; i < text.length; i += 1) {
    const code = text.charCodeAt(i);
    if (code !== SPACE) {
      masks.letters |= bitOf(code);
      masks.initials |= startsWord(text, i) ? bitOf(code) : 0;
      masks.pairs |= previous === SPACE ? 0 : 1 << ((previous * 7 + code) % 32);
    }
    if (code >= A && code <= Z && (i === 0 || previous === BREAK)) {
      const isAlone = i + 1 === text.length || text.charCodeAt(i + 1) === BREAK;
      masks.leads |= bitOf(code) | (isAlone ? ONE_LETTER : 0);
    }
    previous = code;
  }
  return masks;
}
