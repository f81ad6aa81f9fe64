export const MAX_PASTED_ITEMS = 10_000;
export const MAX_PASTED_LENGTH = 1_000_000;

export const LINE_ENDS = '\n\r\v\f\u0085\u2028\u2029';
const BLANK = /[ \u200b\u2060]/;

/** Text as one line, with ordinary spaces and nothing invisible around it. */
export function cleanText(text: string): string {
  const line = text.replace(/\r\n|[\s\u0085]/g, (space) => (space === '\u3000' ? space : ' '));
  let [start, end] = [0, line.length];
  const isBlank = (at: number) => BLANK.test(line[at]!) || line[at] === '\u3000';
  while (start < end && isBlank(start)) {
    start += 1;
  }
  while (end > start && isBlank(end - 1)) {
    end -= 1;
  }
  return line.slice(start, end);
}

export interface SplitText {
  /** The cells that a separator ends: cleaned, unquoted, and without the blank ones. */
  cells: string[];
  /** The last cell, which nothing ends. It may be blank. */
  last: string;
  /** Where the last cell starts. `0` means that the text has no separator. */
  lastStart: number;
}

/**
 * Splits a list as people copy it from spreadsheets and mail: on line ends, tabs and delimiters.
 * With `isTyping`, a quote that is still open keeps the rest of the text together.
 */
export function splitText(
  input: string,
  delimiters: readonly string[] = [],
  isTyping = false,
): SplitText {
  const text = input.replace(/[\u00a0\u2007\u202f\ufeff]/g, ' ');
  const separators = [
    ...delimiters.filter(Boolean).sort((a, b) => b.length - a.length),
    ...LINE_ENDS,
    '\t',
  ];
  const firsts = new Set(separators.map((separator) => separator[0]));
  const separatorAt = (at: number) =>
    firsts.has(text[at])
      ? separators.find((separator) => text.startsWith(separator, at))
      : undefined;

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

  function readCell(start: number): [cell: string, end: number] {
    let end = skipBlanks(start);
    if (text[end] === '"') {
      const close = findClosingQuote(end);
      const quoted = close === -1 ? '' : text.slice(end + 1, close);
      const after = skipBlanks(close + 1);
      if (close === -1) {
        end = isTyping ? text.length : end;
      } else if (after === text.length || separatorAt(after)) {
        return [cleanText(quoted.replaceAll('""', '"')), after];
      } else if (![...LINE_ENDS, '\t'].some((separator) => quoted.includes(separator))) {
        // As in `"Doe, Jo" <jo@example.com>`: the quotes are part of the cell, and guard the comma.
        end = close;
      }
    }
    while (end < text.length && !separatorAt(end)) {
      end += 1;
    }
    return [cleanText(text.slice(start, end)), end];
  }

  const cells: string[] = [];
  for (let start = 0; ;) {
    const [cell, end] = readCell(start);
    if (end === text.length) {
      return { cells, last: cell, lastStart: start };
    }
    if (cell !== '') {
      cells.push(cell);
    }
    start = end + separatorAt(end)!.length;
  }
}

/** All the items of a text. Quotes are syntax only in a list, or around a separator. */
export function splitItems(text: string, delimiters: readonly string[] = []): string[] {
  const { cells, last, lastStart } = splitText(text, delimiters);
  const isLiteral =
    lastStart === 0 && !delimiters.some((delimiter) => delimiter && last.includes(delimiter));
  return (isLiteral ? [cleanText(text)] : [...cells, last]).filter(Boolean);
}

/** The reverse of `splitItems`, for what has to go back into the input. */
export function joinItems(items: string[], delimiters: readonly string[] = []): string {
  // An input drops line ends, but keeps tabs.
  const delimiter = delimiters.find((each) => each && !/[\r\n]/.test(each)) ?? '\t';
  const joiner =
    delimiter.trim() === delimiter && !delimiters.includes(' ') ? `${delimiter} ` : delimiter;
  const needsQuotes = (item: string) =>
    delimiters.some((each) => each && item.includes(each)) ||
    (items.length > 1 && item.startsWith('"'));
  return items
    .map((item) => (needsQuotes(item) ? `"${item.replaceAll('"', '""')}"` : item))
    .join(joiner);
}
