// The text that is searched: folded, with its word breaks made plain and its Hangul taken apart.
import { FIELD_BREAK, fold, PLAIN_WORDS, traceFold, type TracedText } from './fold.js';

/** In a query, comes before letters that an input method has yet to convert. */
export const UNFINISHED = '\u001c';
/** Inserted where a change of case starts a word. */
const CASE_BREAK = '\u001d';
/** `FIELD_BREAK` before a key that other options have too. */
export const SHARED_BREAK = '\u001e';

export const UNFINISHED_CODE = 0x1c;
export const CASE_CODE = 0x1d;
export const SHARED_CODE = 0x1e;
const FIELD_CODE = 0x1f;
export const SPACE_CODE = 0x20;
const DOT_CODE = 0x2e;

/** `charCodeAt`, except that beyond either end of the text it returns a field break. */
export const codeAt = (text: string, at: number) =>
  at >= 0 && at < text.length ? text.charCodeAt(at) : FIELD_CODE;

export const isBreak = (code: number) => code === FIELD_CODE || code === SHARED_CODE;

/** Whether a code only separates words. The dot is not made a space, since ".net" asks for it. */
export const isGap = (code: number) =>
  code === SPACE_CODE || code === DOT_CODE || code === CASE_CODE;

const ENDS_IN_WORD = /[\p{L}\p{N}\p{M}]$/u;

export function startsWord(text: string, at: number): boolean {
  const code = codeAt(text, at - 1);
  return code < 128
    ? !((code >= 97 && code <= 122) || (code >= 48 && code <= 57))
    : !ENDS_IN_WORD.test(text.slice(Math.max(0, at - 2), at));
}

// Folding has made spaces of the dashes.
const SEPARATOR = /[,/'&_·・、。،\p{Ps}\p{Pe}]/gu;
const CASE_CHANGE = /\p{Lu}(?:(?<=\p{Ll}\p{M}*.)|(?<=[\p{Lu}\d].)(?=\p{Ll}))/gu;

// The keys that type U+116A to U+1174, the vowels from ㅘ to ㅢ, and U+11A8 on, the final consonants.
const VOWEL_KEYS = 'ㅗㅏ ㅗㅐ ㅗㅣ ㅛ ㅜ ㅜㅓ ㅜㅔ ㅜㅣ ㅠ ㅡ ㅡㅣ';
const FINAL_KEYS =
  'ㄱ ㄲ ㄱㅅ ㄴ ㄴㅈ ㄴㅎ ㄷ ㄹ ㄹㄱ ㄹㅁ ㄹㅂ ㄹㅅ ㄹㅌ ㄹㅍ ㄹㅎ ㅁ ㅂ ㅂㅅ ㅅ ㅆ ㅇ ㅈ ㅊ ㅋ ㅌ ㅍ ㅎ';
const VOWELS = VOWEL_KEYS.normalize('NFKD').split(' ');
const FINALS = FINAL_KEYS.normalize('NFKD').split(' ');

/** Hangul as the keys that type it, so that each stage of typing a word is a prefix of it. */
const toKeys = (syllables: string) =>
  syllables.normalize('NFD').replace(/./g, (letter) => {
    const code = letter.charCodeAt(0);
    return VOWELS[code - 0x116a] ?? FINALS[code - 0x11a8] ?? letter;
  });

/** Turns separators into spaces, and Hangul into its keys. */
export const normalizeFolded = (folded: string) =>
  folded.replace(SEPARATOR, ' ').replace(/[가-힣]+/g, toKeys);

const normalize = (text: string) =>
  PLAIN_WORDS.test(text)
    ? text.toLowerCase()
    : normalizeFolded(fold(text.replace(CASE_CHANGE, `${CASE_BREAK}$&`)));

/** Normalizes the label and the keys of one option, which are joined by `FIELD_BREAK`. */
export function normalizeFields(fields: string, isShared?: (key: string) => boolean): string {
  if (!fields.includes(FIELD_BREAK)) {
    return normalize(fields);
  }
  return fields
    .split(FIELD_BREAK)
    .map((text, i) => (i ? (isShared?.(text) ? SHARED_BREAK : FIELD_BREAK) : '') + normalize(text))
    .join('');
}

/** Normalizes one text, and maps its offsets back to the original. */
export function traceNormalized(text: string): TracedText {
  let changes: number[] | undefined;
  return traceFold(text, (folded, index) => {
    changes ??= Array.from(text.matchAll(CASE_CHANGE), (change) => change.index);
    const isPlain = folded.length === 1 && folded >= 'a' && folded <= 'z';
    return (
      (changes.includes(index) ? CASE_BREAK : '') + (isPlain ? folded : normalizeFolded(folded))
    );
  });
}
