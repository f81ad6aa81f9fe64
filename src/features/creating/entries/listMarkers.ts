import { cleanText } from '../../../search/sameText.js';
import { toItems, type Item } from './items.js';
import { LINE_ENDS, splitCells } from './splitText.js';

const LINE_END = new RegExp(`[${LINE_ENDS}]+`);
// Word's bullets are private-use characters, and "o" on the second level. "A. Smith" is a name.
const MARKER =
  /^[\s\p{Cf}]*(?:(?<bullet>[•◦▪▫‣⁃●○■□►▸➢✓☐\uf0a7\uf0b7\uf0d8])\s*|[-–—*·]\s+|(?:o|[a-z]\.|[ivx]+\.)\t\s*|\(?[a-z]\)\s+|\(?(?<number>\d{1,4})[.)]\s+)(?=\S)/iu;

export const startsWithMarker = (text: string) => MARKER.test(text);

interface Line {
  marker: RegExpExecArray | null;
  /** The first item with its marker, and the items without it. */
  whole: string;
  items: Item[];
}

/** Whether the numbers count up, from each heading on. A line may stand twice. */
function countsUp(lines: Line[]): boolean {
  const seen = new Set<string>();
  let last = -1;
  return lines.every(({ marker, whole }) => {
    const number = Number(marker?.groups!.number ?? NaN);
    if (Number.isNaN(number) || seen.has(whole)) {
      last = marker ? last : -1;
      return true;
    }
    seen.add(whole);
    const isHigher = number > last;
    last = number;
    return isHigher;
  });
}

/** Whether the markers are those of a list, and not part of the names: "1. Liga", "2. Liga". */
function isMarkedList(lines: Line[], marked: Line[]): boolean {
  const numbered = marked.filter(({ marker }) => marker!.groups!.number);
  const countDifferent = (read: (line: Line) => unknown) => new Set(numbered.map(read)).size;
  const differsOnlyByNumber =
    countDifferent(({ whole }) => whole) > 1 && countDifferent(({ items }) => items[0]?.text) === 1;
  // A lone marker needs to be on the last line, below a heading or a line that was copied without its own.
  const isEnough = marked.length > 1 || (lines.length <= 2 && lines.at(-1)!.marker !== null);
  return isEnough && countsUp(lines) && !differsOnlyByNumber;
}

/**
 * The items of a list from a document, if any line has a bullet or a number. "3. Liga" may be
 * either, so a marker stays if that makes a label, or if the markers do not look like a list's.
 */
export function readMarkedList(
  pasted: string,
  delimiters: readonly string[] | undefined,
  isLabel: (texts: string[]) => (text: string) => boolean,
): Item[] | undefined {
  const texts = pasted.split(LINE_END).filter((line) => cleanText(line) !== '');
  // A spreadsheet quotes a cell of several lines, and those lines are no items.
  const hasOpenQuote = (line: string) => /(^|\t)"(?:[^"]|"")*$/.test(line);
  if (!texts.some(startsWithMarker) || texts.some(hasOpenQuote)) {
    return undefined;
  }
  const lines = texts.map((text): Line => {
    const marker = MARKER.exec(text);
    const items = toItems(splitCells(text.slice(marker?.[0].length), delimiters));
    return { marker, items, whole: cleanText(`${marker?.[0] ?? ''}${items[0]?.text ?? ''}`) };
  });
  const marked = lines.filter(({ marker, items }) => marker && items.length > 0);
  const isKnown = isLabel(marked.flatMap(({ whole, items }) => [whole, items[0]!.text]));
  const isList = isMarkedList(lines, marked) && !marked.some(({ whole }) => isKnown(whole));

  return lines.flatMap(({ marker, whole, items }) => {
    const [first, ...more] = items;
    if (!marker || !first) {
      return items;
    }
    const isBare = isList || marker.groups!.bullet;
    const [text, other] = isBare ? [first.text, whole] : [whole, first.text];
    return [{ text, readings: [{ text: other, absorbs: [] }, ...first.readings!] }, ...more];
  });
}
