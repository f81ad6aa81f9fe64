/** Separates the texts of one option (label, search keys) inside one string. */
export const FIELD_BREAK = '\u001f';

// What belongs to the character before it: marks, Hangul vowels and finals, half-width voicing
// marks, skin tones and joined emoji.
const TAIL = String.raw`(?:[\p{M}\u1160-\u11ff\uff9e\uff9f\p{Emoji_Modifier}]|\u200d\p{Extended_Pictographic})`;
const CLUSTER = new RegExp(`[^]${TAIL}*`, 'gu');
const SPECIAL_CLUSTER = new RegExp(`[^]${TAIL}+|[^a-zA-Z0-9 ]`, 'gu');
/** Text for which lowering the case is all there is to do. */
export const PLAIN_WORDS = /^[A-Z]?[a-z\d]+(?: [A-Z]?[a-z\d]+)*$/;

// Marks that people leave out: accents, Hebrew, Arabic and Syriac vowel signs, the nukta.
// Indic and Thai vowels, kana voicing and the breve of "й" make another letter, so they stay.
const OPTIONAL_MARK =
  // eslint-disable-next-line no-misleading-character-class -- each mark is meant on its own
  /(?<!и)\u0306|(?!\u0306)(?=\p{M})[\u0300-\u036f\u0483-\u074a\u08d3-\u08ff\u093c\u09bc\u0a3c\u1ab0-\u1aff\u1dc0-\u1dff\u20d0-\u20ff\ufe20-\ufe2f]/gu;
const INVISIBLE = /[\p{Default_Ignorable_Code_Point}\u0640]/gu;
const APOSTROPHE = /[`´ʹʻʼʽʾʿ‘’‚‛′׳]/g;
const QUOTE = /[“”„‟«»״]/g;
const SPACE = /[\s\p{Dash}]/gu;
const KATAKANA = /[ァ-ヶ]/g;
const ARABIC_DIGIT = /[٠-٩۰-۹]/g;

// Characters that Unicode does not decompose, and what people type for them.
// prettier-ignore
const SUBSTITUTES: Record<string, string> = {
  æ: 'ae', œ: 'oe', þ: 'th', ø: 'o', ł: 'l', đ: 'd', ð: 'd', ħ: 'h', ŧ: 't', ŋ: 'n', ĸ: 'k',
  ə: 'e', ǝ: 'e', ɛ: 'e', ɔ: 'o', ɓ: 'b', ɗ: 'd', ɖ: 'd', ƒ: 'f', ƙ: 'k', ƴ: 'y', ɨ: 'i', ʉ: 'u',
  ς: 'σ', ґ: 'г', '⁄': '/',
  'ך': 'כ', 'ם': 'מ', 'ן': 'נ', 'ף': 'פ', 'ץ': 'צ',
  'ٱ': 'ا', 'ى': 'ي', 'ی': 'ي', 'ک': 'ك', 'ة': 'ه',
};

const MAX_CACHED_CLUSTERS = 20_000;
const foldedClusters = new Map<string, string>();

function foldCluster(cluster: string): string {
  let folded = foldedClusters.get(cluster);
  if (folded === undefined) {
    folded = cluster
      // First, because "´" would decompose into a space.
      .replace(APOSTROPHE, "'")
      .normalize('NFKD')
      // The round trip turns "ß" into "ss" and "ı" into "i". Marks go first: U+0345 would become "ι".
      .toLowerCase()
      .replace(OPTIONAL_MARK, '')
      .toUpperCase()
      .toLowerCase()
      .replace(INVISIBLE, '')
      .replace(APOSTROPHE, "'")
      .replace(QUOTE, '"')
      .replace(SPACE, ' ')
      .replace(KATAKANA, (kana) => String.fromCharCode(kana.charCodeAt(0) - 0x60))
      .replace(ARABIC_DIGIT, (digit) => String(digit.charCodeAt(0) % 16))
      .replace(/./gu, (letter) => SUBSTITUTES[letter] ?? letter)
      .normalize('NFC');
    if (foldedClusters.size < MAX_CACHED_CLUSTERS) {
      foldedClusters.set(cluster, folded);
    }
  }
  return folded;
}

/** Reduces text to what people type: the same string for "Zürich", "ZURICH" and "Ｚｕｒｉｃｈ". */
export function fold(text: string): string {
  if (PLAIN_WORDS.test(text)) {
    return text.toLowerCase();
  }
  return text.replace(SPECIAL_CLUSTER, foldCluster).toLowerCase().replace(/ {2,}/g, ' ').trim();
}

export interface TracedText {
  folded: string;
  /** The range of the original text that a code unit of `folded` came from. */
  originOf: (at: number) => readonly [start: number, end: number];
}

/** `fold` that maps offsets back to the original. `transform` gets each folded character and its origin. */
export function traceFold(
  text: string,
  transform: (folded: string, index: number) => string = String,
): TracedText {
  if (PLAIN_WORDS.test(text)) {
    return { folded: text.toLowerCase(), originOf: (at) => [at, at + 1] };
  }
  let folded = '';
  const origins: Array<[number, number]> = [];
  for (const { 0: cluster, index } of text.matchAll(CLUSTER)) {
    for (const unit of transform(foldCluster(cluster), index).split('')) {
      const isSpareSpace = unit === ' ' && (folded === '' || folded.endsWith(' '));
      if (!isSpareSpace) {
        folded += unit;
        origins.push([index, index + cluster.length]);
      }
    }
  }
  return { folded: folded.trimEnd(), originOf: (at) => origins[at]! };
}
