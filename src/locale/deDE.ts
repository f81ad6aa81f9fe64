import { createFormat } from './format.js';
import { toLocalization } from './localization.js';

const { number, plural } = createFormat('de-DE');

/** German, model-translated. */
export const deDE = toLocalization({
  queryTooShort: (min) => `Mindestens ${number(min)} Zeichen eingeben`,
  queryTooLong: (max) => `Zu lang für die Suche. Höchstens ${number(max)} Zeichen verwenden.`,
  tooManyMatches: (listed, total) =>
    `${number(listed)} von ${number(total)} angezeigt. Geben Sie weitere Buchstaben ein, um die Liste einzugrenzen.`,
  nearMatches: 'Keine genauen Treffer. Diese sind ähnlich.',
  groupCount: number,
  loadFailed: 'Die Optionen konnten nicht geladen werden.',
  retry: 'Erneut versuchen',
  loadMore: 'Mehr laden',
  loadedCount: (loaded, total) => `${number(loaded)} von ${number(total)}`,
  createOption: (text) => `„${text}“ hinzufügen`,
  creating: (text) => `„${text}“ wird hinzugefügt…`,
  createFailed: (texts) => `„${texts}“ konnte nicht hinzugefügt werden.`,
  addNew: 'Neu hinzufügen…',
  addNewFailed: 'Die Option konnte nicht hinzugefügt werden.',
  moreRefused: (count) => `Weitere: ${number(count)}.`,
  unknownText: (texts) => `Keine Option heißt „${texts}“.`,
  ambiguousText: (texts) => `Mehrere Optionen heißen „${texts}“. Wählen Sie eine aus der Liste.`,
  disabledText: (texts) => `„${texts}“ ist nicht verfügbar.`,
  pasteTooLarge: (items, length) =>
    `Nichts eingefügt: Erlaubt sind höchstens ${number(items)} Einträge und ${number(length)} Zeichen.`,
  maxSelected: (max) =>
    plural(max, {
      one: 'Sie können nur # Option auswählen.',
      other: 'Sie können bis zu # Optionen auswählen.',
    }),
  moreTags: (count) => `+${number(count)}`,
  selectAll: 'Alle auswählen',
  selectAllLoaded: 'Alle geladenen auswählen',
  required: 'Dieses Feld ist erforderlich.',
  stillCreating: 'Warten Sie, bis die neue Option hinzugefügt ist, und senden Sie dann erneut.',
  search: 'Suchen',
  done: 'Fertig',
  announceResults: (count) => plural(count, { one: '# Ergebnis', other: '# Ergebnisse' }),
  announceMore: (count) =>
    plural(count, { one: '# weiteres Ergebnis geladen', other: '# weitere Ergebnisse geladen' }),
  announceLoading: 'Ergebnisse werden geladen',
  announceFailure: 'Laden fehlgeschlagen',
  announceAdded: (labels) => `Hinzugefügt: ${labels}`,
  announceRemoved: (labels) => `Entfernt: ${labels}`,
  announceCreated: (labels) => `Erstellt: ${labels}`,
  announceSelection: (labels) => `Ausgewählt: ${labels}`,
  valueCount: (count) => plural(count, { one: '# Wert', other: '# Werte' }),
});
