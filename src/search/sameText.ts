// When two texts name the same thing, however they were typed, pasted, autofilled or looked up.
// Unlike the search's `fold`, accents and signs count: "-5" is not "5".
import { fold, PLAIN_WORDS } from './fold.js';

// NUL, direction marks, soft hyphens and zero-width spaces. Joiners stay, as they shape words and emoji.
const STRAY_MARK = /[\0\u00ad\u061c\u200b\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff]/g;
const LIGATURE = /[\ufb00-\ufb06]/g;
// Not all of NFKC, to which "m²" is "m2".
const OTHER_FORM = /[Ĳĳ\ufb13-\ufdff\ufe70-\ufefc\uff01-\uffee]+/g;
const INVISIBLE = /\p{Default_Ignorable_Code_Point}/gu;

const expand = (text: string) => text.normalize('NFKC');

/** Text as one line, less what copying adds to it. This is what the app and its server get. */
export function cleanText(text: string): string {
  if (PLAIN_WORDS.test(text)) {
    return text;
  }
  const line = text
    .replace(STRAY_MARK, '')
    .replace(LIGATURE, expand)
    .replace(/(?:[^\S\u3000]|\u0085)+/g, ' ')
    .trim()
    .normalize();
  return line.replace(INVISIBLE, '').trim() === '' ? '' : line;
}

/** As a keyboard has it: straight quotes, a plain hyphen, and letters of normal width. */
export const straighten = (text: string) =>
  text
    .replace(/[‘’ʼ´′]/g, "'")
    .replace(/[“”„]/g, '"')
    .replace(OTHER_FORM, expand)
    .replace(/\p{Dash}/gu, '-');

/** Equal for texts that are the same. */
export function textKey(text: string, isCaseSensitive = false): string {
  if (PLAIN_WORDS.test(text)) {
    return isCaseSensitive ? text : text.toLowerCase();
  }
  const key = straighten(cleanText(text)).replace(INVISIBLE, '').replace(/\s+/g, ' ').normalize();
  // The round trip turns "ß" into "ss" and "ı" into "i". "İ" leaves its dot behind.
  return isCaseSensitive
    ? key
    : key.toLowerCase().toUpperCase().toLowerCase().replaceAll('i\u0307', 'i').normalize();
}

/** `textKey` without the accents. */
export function accentlessKey(text: string, isCaseSensitive = false): string {
  const key = textKey(text, isCaseSensitive);
  return isCaseSensitive
    ? key.normalize('NFD').replace(/[\u0300-\u036f]/g, '')
    : key.split('-').map(fold).join('-');
}
