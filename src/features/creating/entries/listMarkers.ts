import { cleanText, LINE_ENDS, splitItems } from './splitText.js';

/** An item of a list. With a bullet or a number before it, it has a second reading. */
export interface Item {
  text: string;
  /** A server may know an option by this one. */
  other?: string;
}

const LINE_END = new RegExp(`[${LINE_ENDS}]+`);
// Word's bullets are private-use characters, and "o" on the second level. "A. Smith" is a name.
const MARKER =
  /^\s*(?:[•◦▪▫‣⁃●○■□►▸➢✓☐\uf0a7\uf0b7\uf0d8]\s*|[-–—*·]\s+|(?:o|[a-z]\.|[ivx]+\.)\t\s*|\(?[a-z]\)\s+|\(?(\d{1,4})[.)]\s+)(?=\S)/i;

/**
 * The items of a list from a document, if each of its lines has a bullet or a number. "3. Liga" may
 * be either, so a marker stays if that makes a label, or if the numbers do not count up.
 */
export function readMarkedList(
  pasted: string,
  delimiters: readonly string[] | undefined,
  isLabel: (texts: string[]) => (text: string) => boolean,
): Item[] | undefined {
  const lines = pasted.split(LINE_END).filter((line) => cleanText(line) !== '');
  const markers = lines.map((line) => MARKER.exec(line)!);
  if (lines.length === 0 || !markers.every(Boolean)) {
    return undefined;
  }
  const rows = markers.map(({ 0: marker, input }) => {
    const [bare = '', ...more] = splitItems(input.slice(marker.length), delimiters);
    return { bare, whole: `${cleanText(marker)} ${bare}`, more };
  });

  const isKnown = isLabel(rows.flatMap(({ bare, whole }) => [bare, whole]));
  const numbers = markers.map((marker) => Number(marker[1])).filter((number) => number >= 0);
  const countsUp =
    numbers.length !== 1 && numbers.every((number, i) => i === 0 || number > numbers[i - 1]!);
  // Without their numbers, "1. Liga" and "2. Liga" would be one item.
  const isDistinct =
    numbers.length === 0 || new Set(rows.map(({ bare }) => bare)).size === rows.length;
  const isMarked = countsUp && isDistinct && !rows.some(({ whole }) => isKnown(whole));

  return rows.flatMap(({ bare, whole, more }) => {
    const isBare = !isKnown(whole) && (isMarked || isKnown(bare));
    const first = isBare ? { text: bare, other: whole } : { text: whole, other: bare };
    return [...(bare ? [first] : []), ...more.map((text) => ({ text }))];
  });
}
