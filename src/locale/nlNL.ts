import { createFormat } from './format.js';
import { toLocalization } from './localization.js';

const { number, plural } = createFormat('nl-NL');

/** Dutch, model-translated. */
export const nlNL = toLocalization({
  queryTooShort: (min) =>
    plural(min, { one: 'Typ minstens # teken', other: 'Typ minstens # tekens' }),
  queryTooLong: (max) => `Te lang om te zoeken. Gebruik hoogstens ${number(max)} tekens.`,
  tooManyMatches: (listed, total) =>
    `${number(listed)} van ${number(total)} weergegeven. Typ meer letters om de lijst te verfijnen.`,
  nearMatches: 'Geen exacte resultaten. Deze lijken erop.',
  groupCount: number,
  loadFailed: 'De opties konden niet worden geladen.',
  retry: 'Opnieuw proberen',
  loadMore: 'Meer laden',
  loadedCount: (loaded, total) => `${number(loaded)} van ${number(total)}`,
  createOption: (text) => `‘${text}’ toevoegen`,
  creating: (text) => `‘${text}’ wordt toegevoegd…`,
  createFailed: (texts) => `‘${texts}’ kon niet worden toegevoegd.`,
  addNew: 'Nieuwe toevoegen…',
  addNewFailed: 'De optie kon niet worden toegevoegd.',
  moreRefused: (count) => `En nog ${number(count)}.`,
  unknownText: (texts) => `Er is geen optie met de naam ‘${texts}’.`,
  ambiguousText: (texts) => `Meerdere opties heten ‘${texts}’. Kies er een uit de lijst.`,
  disabledText: (texts) => `‘${texts}’ is niet beschikbaar.`,
  pasteTooLarge: (items, length) =>
    `Er is niets geplakt: de limiet is ${number(items)} items en ${number(length)} tekens.`,
  maxSelected: (max) =>
    plural(max, {
      one: 'Je kunt maar # optie selecteren.',
      other: 'Je kunt maximaal # opties selecteren.',
    }),
  moreTags: (count) => `+${number(count)}`,
  selectAll: 'Alles selecteren',
  selectAllLoaded: 'Alle geladen opties selecteren',
  required: 'Dit veld is verplicht.',
  stillCreating: 'Wacht tot de nieuwe optie is toegevoegd en verzend dan opnieuw.',
  search: 'Zoeken',
  done: 'Klaar',
  announceResults: (count) => plural(count, { one: '# resultaat', other: '# resultaten' }),
  announceMore: (count) =>
    plural(count, { one: 'Nog # resultaat geladen', other: 'Nog # resultaten geladen' }),
  announceLoading: 'Resultaten worden geladen',
  announceFailure: 'Laden mislukt',
  announceAdded: (labels) => `Toegevoegd: ${labels}`,
  announceRemoved: (labels) => `Verwijderd: ${labels}`,
  announceCreated: (labels) => `Aangemaakt: ${labels}`,
  announceSelection: (labels) => `Geselecteerd: ${labels}`,
  valueCount: (count) => plural(count, { one: '# waarde', other: '# waarden' }),
});
