// When two texts name the same thing.
import { fold } from '../../../search/fold.js';
import { cleanText } from './splitText.js';

/** As a keyboard has them, and not as a word processor does. */
export const straighten = (text: string) =>
  text
    .replace(/[‘’ʼ´′]/g, "'")
    .replace(/[“”„]/g, '"')
    .replace(/\p{Dash}/gu, '-');

/** The same for texts that differ only in spaces, kinds of apostrophe or dash, and case. Accents count. */
export function labelKey(text: string, isCaseSensitive = false): string {
  const key = straighten(cleanText(text)).normalize().replace(/\s+/g, ' ');
  return isCaseSensitive ? key : key.toLowerCase();
}

/** `labelKey` without the accents. The search's folding would also drop the sign of "-5". */
export function plainKey(text: string, isCaseSensitive = false): string {
  const key = labelKey(text, isCaseSensitive);
  return isCaseSensitive
    ? key.normalize('NFD').replace(/[\u0300-\u036f]/g, '')
    : key.split('-').map(fold).join('-');
}

/** Looks up many texts by label in one walk over the options, which waits for the first question. */
export function findByLabel<Option>(
  options: readonly Option[],
  getLabel: (option: Option) => string,
  texts: string[],
  keyOf: (text: string) => string,
): (text: string) => Option[] {
  let found: Map<string, Option[]> | undefined;
  return (text) => {
    if (!found) {
      found = new Map(texts.map((each) => [keyOf(each), []]));
      for (const option of options) {
        if (option != null) {
          found.get(keyOf(getLabel(option)))?.push(option);
        }
      }
    }
    const all = found.get(keyOf(text)) ?? [];
    // Between "Polish" and "polish", the nearest spelling decides.
    const spelt = (spell: (text: string) => string) =>
      all.filter((option) => spell(getLabel(option)) === spell(text));
    return (
      [spelt(String), spelt((each) => labelKey(each, true))].find(({ length }) => length > 0) ?? all
    );
  };
}
