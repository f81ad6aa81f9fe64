import { createFormat } from './format.js';
import { toLocalization } from './localization.js';

const { number, plural } = createFormat('it-IT');

/** Italian, model-translated. */
export const itIT = toLocalization({
  queryTooShort: (min) =>
    plural(min, { one: 'Digita almeno # carattere', other: 'Digita almeno # caratteri' }),
  queryTooLong: (max) =>
    `Testo troppo lungo per la ricerca. Usa al massimo ${number(max)} caratteri.`,
  tooManyMatches: (listed, total) =>
    `Visualizzati ${number(listed)} di ${number(total)}. Digita altre lettere per restringere l’elenco.`,
  nearMatches: 'Nessun risultato esatto. Questi sono simili.',
  groupCount: number,
  loadFailed: 'Impossibile caricare le opzioni.',
  retry: 'Riprova',
  loadMore: 'Carica altro',
  loadedCount: (loaded, total) => `${number(loaded)} di ${number(total)}`,
  createOption: (text) => `Aggiungi «${text}»`,
  creating: (text) => `Aggiunta di «${text}»…`,
  createFailed: (texts) => `Impossibile aggiungere «${texts}».`,
  addNew: 'Aggiungi un’opzione…',
  addNewFailed: 'Impossibile aggiungere l’opzione.',
  moreRefused: (count) => `E ${number(count)} in più.`,
  unknownText: (texts) => `Nessuna opzione si chiama «${texts}».`,
  ambiguousText: (texts) => `Più opzioni si chiamano «${texts}». Scegline una dall’elenco.`,
  disabledText: (texts) => `«${texts}» non è disponibile.`,
  pasteTooLarge: (items, length) =>
    `Non è stato incollato nulla: il limite è di ${number(items)} elementi e ${number(length)} caratteri.`,
  maxSelected: (max) =>
    plural(max, {
      one: 'Puoi selezionare solo # opzione.',
      other: 'Puoi selezionare fino a # opzioni.',
    }),
  moreTags: (count) => `+${number(count)}`,
  selectAll: 'Seleziona tutto',
  selectAllLoaded: 'Seleziona tutte le opzioni caricate',
  required: 'Questo campo è obbligatorio.',
  stillCreating: 'Attendi che la nuova opzione venga aggiunta, poi invia di nuovo.',
  search: 'Cerca',
  done: 'Fine',
  announceResults: (count) => plural(count, { one: '# risultato', other: '# risultati' }),
  announceMore: (count) =>
    plural(count, { one: 'Caricato # altro risultato', other: 'Caricati altri # risultati' }),
  announceLoading: 'Caricamento dei risultati',
  announceFailure: 'Caricamento non riuscito',
  announceAdded: (labels) => `Aggiunto: ${labels}`,
  announceRemoved: (labels) => `Rimosso: ${labels}`,
  announceCreated: (labels) => `Creato: ${labels}`,
  announceSelection: (labels) => `Selezione: ${labels}`,
  valueCount: (count) => plural(count, { one: '# valore', other: '# valori' }),
});
