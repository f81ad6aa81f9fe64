import { textKey } from '../../../search/sameText.js';

/**
 * Looks up texts by label, with one walk over the options that waits for the first question.
 * If the `texts` are known ahead, only their options are kept.
 */
export function findByLabel<Option>(
  options: readonly Option[],
  getLabel: (option: Option) => string,
  keyOf: (text: string) => string,
  texts?: string[],
): (text: string) => Option[] {
  let byKey: Map<string, Option[]> | undefined;

  function createIndex() {
    const index = new Map(texts?.map((text) => [keyOf(text), [] as Option[]]));
    for (const option of options) {
      if (option != null) {
        const key = keyOf(getLabel(option));
        if (!texts && !index.has(key)) {
          index.set(key, []);
        }
        index.get(key)?.push(option);
      }
    }
    return index;
  }

  return (text) => {
    const all = (byKey ??= createIndex()).get(keyOf(text)) ?? [];
    // Between "Polish" and "polish", the nearest spelling decides.
    const spelt = (spell: (text: string) => string) =>
      all.filter((option) => spell(getLabel(option)) === spell(text));
    return (
      [spelt(String), spelt((each) => textKey(each, true))].find(({ length }) => length > 0) ?? all
    );
  };
}
