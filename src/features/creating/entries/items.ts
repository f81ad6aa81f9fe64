// The items of a list. What looks like its syntax may be part of a label, so each has more readings.
import { cleanText } from '../../../search/sameText.js';
import type { Cell } from './splitText.js';

/** Another text that an item may mean, together with the `absorbs` items after it. */
export interface Reading {
  text: string;
  absorbs: string[];
}

export interface Item {
  text: string;
  /** One of them counts in place of `text` if it is a label. */
  readings?: Reading[];
  /** Whether a reading of an earlier item would absorb it. */
  isPart?: boolean;
}

/** A label may have up to this many delimiters in it, as in "Paris, Texas, USA". */
const MAX_ABSORBED = 3;

export function toItems(cells: Cell[]): Item[] {
  return cells.map((cell, index) => {
    const readings: Reading[] = cell.raw === cell.text ? [] : [{ text: cell.raw, absorbs: [] }];
    let joined: Reading = { text: cell.raw, absorbs: [] };
    for (const { joiner, raw, text } of cells.slice(index + 1, index + 1 + MAX_ABSORBED)) {
      if (joiner === undefined) {
        break;
      }
      joined = { text: cleanText(joined.text + joiner + raw), absorbs: [...joined.absorbs, text] };
      readings.push(joined);
    }
    return { text: cell.text, readings, isPart: cell.joiner !== undefined };
  });
}

/** All the texts that items may mean. */
export const listReadings = (items: Item[]) =>
  items.flatMap(({ text, readings = [] }) => [text, ...readings.map((each) => each.text)]);

/** The longest reading that is a label, or else the text as it stands. */
export function chooseReading(
  { text, readings = [] }: Item,
  isLabel: (text: string) => boolean,
): Reading {
  const own = { text, absorbs: [] };
  return readings.length === 0
    ? own
    : ([own, ...readings]
        .sort((a, b) => b.text.length - a.text.length)
        .find((each) => isLabel(each.text)) ?? own);
}
