import { startsWord } from './rank.js';

/** Bit sets that describe a folded text, so that most options are judged without reading theirs. */
export interface Masks {
  letters: number;
  /** The letters that start a word. */
  initials: number;
  /** Hashes of the pairs of neighbouring letters. */
  pairs: number;
}

const SPACE = 32;
const [A, Z] = [97, 122];

/** `a` to `z` have a bit each. All other characters share the remaining six. */
const bitOf = (code: number) => 1 << (code >= A && code <= Z ? code - A : 26 + (code % 6));

export const hasOwnBit = (text: string) => /^[a-z]$/.test(text);

export function masksOf(text: string): Masks {
  const masks = { letters: 0, initials: 0, pairs: 0 };
  for (let i = 0, previous = SPACE; i < text.length; i += 1) {
    const code = text.charCodeAt(i);
    if (code !== SPACE) {
      masks.letters |= bitOf(code);
      masks.initials |= startsWord(text, i) ? bitOf(code) : 0;
      masks.pairs |= previous === SPACE ? 0 : 1 << ((previous * 7 + code) % 32);
    }
    previous = code;
  }
  return masks;
}
