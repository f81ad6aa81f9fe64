import { cleanText } from '../../../search/sameText.js';
import { isSameList } from '../../../utils/arrays.js';

export const MAX_PASTED_ITEMS = 10_000;
export const MAX_PASTED_LENGTH = 1_000_000;

export const LINE_ENDS = '\n\r\v\f\u0085\u2028\u2029';
const CELL_ENDS = [...LINE_ENDS, '\t'];
const BLANK = /[ \p{Cf}]/u;

// As a mail program writes a recipient: `Doe, Jo <jo@example.com>`, with or without quotes.
const WORDS = `[^,;@<>"“”„\\t${LINE_ENDS}]{1,80}`;
const QUOTED = `["“„][^"“”„\\t${LINE_ENDS}]{1,160}["”“] *`;
const RECIPIENT = new RegExp(`(?:${QUOTED}|${WORDS}(?:,${WORDS})?)?<[^<>\\s@]+@[^<>\\s]+>`, 'y');

export interface Cell {
  /** Cleaned, and without the quotes around it. */
  text: string;
  /** With those quotes. */
  raw: string;
  /** What stands between it and the cell before, if that is a delimiter within one line. */
  joiner?: string | undefined;
}

export interface SplitText {
  /** The cells that a separator ends, without the blank ones. */
  cells: Cell[];
  /** The last cell, which nothing ends. It may be blank. */
  last: Cell;
  /** Where the last cell starts. `0` means that the text has no separator. */
  lastStart: number;
}

interface SplitOptions {
  /** A quote that is still open then keeps the rest of the text together. */
  isTyping?: boolean;
  /** Stops early, once there are so many cells. */
  maxCells?: number;
}

/** Splits a list as people copy it from spreadsheets and mail: on line ends, tabs and delimiters. */
export function splitText(
  input: string,
  delimiters: readonly string[] = [],
  { isTyping = false, maxCells = Infinity }: SplitOptions = {},
): SplitText {
  const text = input.replace(/[\u00a0\u2007\u202f\ufeff]/g, ' ');
  const separators = [
    ...delimiters.filter(Boolean).sort((a, b) => b.length - a.length),
    ...CELL_ENDS,
  ];
  const firsts = new Set(separators.map((separator) => separator[0]));
  const separatorAt = (at: number) =>
    firsts.has(text[at])
      ? separators.find((separator) => text.startsWith(separator, at))
      : undefined;
  const hasRecipients = text.includes('>') && !delimiters.includes(' ');

  function skipBlanks(from: number) {
    let at = from;
    while (at < text.length && BLANK.test(text[at]!) && !separatorAt(at)) {
      at += 1;
    }
    return at;
  }

  function findClosingQuote(open: number) {
    let at = text.indexOf('"', open + 1);
    while (at !== -1 && text[at + 1] === '"') {
      at = text.indexOf('"', at + 2);
    }
    return at;
  }

  /** The text of a quoted cell, where the cell ends, and the separator there if it is not the usual. */
  function readCell(start: number): { unquoted?: string; end: number; separator?: string } {
    let end = skipBlanks(start);
    RECIPIENT.lastIndex = end;
    if (hasRecipients && RECIPIENT.test(text)) {
      end = skipBlanks(RECIPIENT.lastIndex);
      if (text[end] === ';' && !isTyping) {
        return { end, separator: ';' };
      }
    } else if (text[end] === '"') {
      const close = findClosingQuote(end);
      const quoted = close === -1 ? '' : text.slice(end + 1, close);
      const after = skipBlanks(close + 1);
      if (close === -1) {
        end = isTyping ? text.length : end;
      } else if (after === text.length || separatorAt(after)) {
        return { unquoted: quoted.replaceAll('""', '"'), end: after };
      } else if (!CELL_ENDS.some((separator) => quoted.includes(separator))) {
        // The quotes are part of the cell, and guard a delimiter between them.
        end = close;
      }
    }
    while (end < text.length && !separatorAt(end)) {
      end += 1;
    }
    return { end };
  }

  const cells: Cell[] = [];
  for (let start = 0, joiner: string | undefined; ;) {
    const { unquoted, end, separator = separatorAt(end) } = readCell(start);
    const raw = cleanText(text.slice(start, end));
    const cell = { text: unquoted === undefined ? raw : cleanText(unquoted), raw, joiner };
    if (!separator || cells.length >= maxCells) {
      return { cells, last: cell, lastStart: start };
    }
    if (cell.text !== '') {
      cells.push(cell);
    }
    start = end + separator.length;
    const endsRun = cell.text === '' || CELL_ENDS.some((each) => separator.includes(each));
    joiner = endsRun ? undefined : separator + (text[start] === ' ' ? ' ' : '');
  }
}

/** All the cells of a text that are not blank. Quotes are syntax only in a list, or around a separator. */
export function splitCells(text: string, delimiters: readonly string[] = []): Cell[] {
  const { cells, last, lastStart } = splitText(text, delimiters);
  const isLiteral =
    lastStart === 0 && !delimiters.some((delimiter) => delimiter && last.text.includes(delimiter));
  return (isLiteral ? [{ ...last, text: last.raw }] : [...cells, last]).filter((cell) => cell.text);
}

export const splitItems = (text: string, delimiters?: readonly string[]): string[] =>
  splitCells(text, delimiters).map((cell) => cell.text);

/** The reverse of `splitItems`, for what has to go back into the input. It adds no needless quotes. */
export function joinItems(items: string[], delimiters: readonly string[] = []): string {
  // An input drops line ends, but keeps tabs. Between recipients, a comma would join two names.
  const usable = delimiters.filter((each) => each && !/[\r\n]/.test(each));
  const hasRecipient = items.some((item) => item.endsWith('>'));
  const delimiter = hasRecipient && usable.includes(';') ? ';' : (usable[0] ?? '\t');
  const joiner =
    delimiter.trim() === delimiter && !delimiters.includes(' ') ? `${delimiter} ` : delimiter;
  const join = (needsQuotes: (item: string) => boolean) =>
    items
      .map((item) => (needsQuotes(item) ? `"${item.replaceAll('"', '""')}"` : item))
      .join(joiner);

  const looksLikeSyntax = (item: string) =>
    delimiters.some((each) => each && item.includes(each)) ||
    (items.length > 1 && item.startsWith('"'));
  const isMisread = (item: string) => splitItems(`${item}\t`, delimiters)[0] !== item;
  const sparing = join((item) => looksLikeSyntax(item) && isMisread(item));
  return isSameList(splitItems(sparing, delimiters), items.filter(Boolean))
    ? sparing
    : join(looksLikeSyntax);
}
