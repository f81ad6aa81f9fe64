import { labelKey } from './splitText.js';

/** Looks up many texts by label in one walk over the options. */
export function findByLabel<Option>(
  options: readonly Option[],
  getLabel: (option: Option) => string,
  texts: string[],
): (text: string) => Option[] {
  const found = new Map<string, Option[]>(texts.map((text) => [labelKey(text), []]));
  for (const option of options) {
    if (option != null) {
      found.get(labelKey(getLabel(option)))?.push(option);
    }
  }
  return (text) => {
    const all = found.get(labelKey(text)) ?? [];
    // Between "Polish" and "polish", the case decides.
    const sameCase = all.filter((option) => getLabel(option) === text);
    return sameCase.length > 0 ? sameCase : all;
  };
}
