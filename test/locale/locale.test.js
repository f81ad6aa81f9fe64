import * as locales from 'mui-autocomplete-kit/locale';
import { expect, it } from 'vitest';

const textsOf = (name) => locales[name].components.MuiAutocompleteField.defaultProps.localeText;
const TAKES_TEXT = /^(creat|unknown|ambiguous|disabled|announce(Added|Removed|Created|Selection))/;

it('has the fourteen languages', () => {
  expect(Object.keys(locales).sort().join(' ')).toBe(
    'arSA deDE enUS esES frFR itIT jaJP koKR nlNL plPL ptBR ruRU trTR zhCN',
  );
});

it.each(Object.keys(locales).filter((name) => name !== 'enUS'))(
  '%s translates every text',
  (name) => {
    for (const [key, english] of Object.entries(textsOf('enUS'))) {
      const say = (text) =>
        typeof text === 'function' ? text(TAKES_TEXT.test(key) ? '$& #' : 1234567, 7654321) : text;
      const translated = say(textsOf(name)[key]);
      expect(translated, key).not.toMatch(/undefined|NaN|1234567/);
      expect(translated.includes('$& #'), key).toBe(TAKES_TEXT.test(key));
      if (!['groupCount', 'moreTags'].includes(key)) {
        expect(translated, key).not.toBe(say(english));
      }
    }
  },
);

it.each([
  ['enUS', [0, 1, 1200], ['0 results', '1 result', '1,200 results']],
  ['deDE', [1, 1200], ['1 Ergebnis', '1.200 Ergebnisse']],
  ['plPL', [1, 22, 25], ['1 wynik', '22 wyniki', '25 wyników']],
  ['ruRU', [21, 3, 11], ['21 результат', '3 результата', '11 результатов']],
  ['arSA', [2, 3, 11], ['نتيجتان', '٣ نتائج', '١١ نتيجة']],
])('%s has its plurals and digits', (name, counts, phrases) => {
  expect(counts.map((count) => textsOf(name).announceResults(count))).toEqual(phrases);
});
