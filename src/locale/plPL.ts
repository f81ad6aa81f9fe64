import { createFormat } from './format.js';
import { toLocalization } from './localization.js';

const { number, plural } = createFormat('pl-PL');

/** Polish, model-translated. */
export const plPL = toLocalization({
  queryTooShort: (min) =>
    plural(min, {
      one: 'Wpisz co najmniej # znak',
      few: 'Wpisz co najmniej # znaki',
      other: 'Wpisz co najmniej # znaków',
    }),
  queryTooLong: (max) => `Tekst jest za długi. Użyj najwyżej ${number(max)} znaków.`,
  tooManyMatches: (listed, total) =>
    `Wyświetlono ${number(listed)} z ${number(total)}. Wpisz więcej liter, aby zawęzić listę.`,
  nearMatches: 'Brak dokładnych wyników. Oto podobne.',
  groupCount: number,
  loadFailed: 'Nie udało się wczytać opcji.',
  retry: 'Spróbuj ponownie',
  loadMore: 'Wczytaj więcej',
  loadedCount: (loaded, total) => `${number(loaded)} z ${number(total)}`,
  createOption: (text) => `Dodaj „${text}”`,
  creating: (text) => `Dodawanie „${text}”…`,
  createFailed: (texts) => `Nie udało się dodać „${texts}”.`,
  addNew: 'Dodaj nową opcję…',
  addNewFailed: 'Nie udało się dodać opcji.',
  moreRefused: (count) => `I jeszcze ${number(count)}.`,
  unknownText: (texts) => `Brak opcji o nazwie „${texts}”.`,
  ambiguousText: (texts) => `Kilka opcji ma nazwę „${texts}”. Wybierz jedną z listy.`,
  disabledText: (texts) => `Opcja „${texts}” jest niedostępna.`,
  pasteTooLarge: (items, length) =>
    `Nic nie wklejono: limit to ${number(items)} elementów i ${number(length)} znaków.`,
  maxSelected: (max) =>
    plural(max, {
      one: 'Możesz wybrać tylko # opcję.',
      few: 'Możesz wybrać najwyżej # opcje.',
      other: 'Możesz wybrać najwyżej # opcji.',
    }),
  moreTags: (count) => `+${number(count)}`,
  selectAll: 'Zaznacz wszystko',
  selectAllLoaded: 'Zaznacz wszystkie wczytane',
  required: 'To pole jest wymagane.',
  stillCreating: 'Poczekaj na dodanie nowej opcji i wyślij ponownie.',
  search: 'Szukaj',
  done: 'Gotowe',
  announceResults: (count) =>
    plural(count, { one: '# wynik', few: '# wyniki', other: '# wyników' }),
  announceMore: (count) =>
    plural(count, {
      one: 'Wczytano jeszcze # wynik',
      few: 'Wczytano jeszcze # wyniki',
      other: 'Wczytano jeszcze # wyników',
    }),
  announceLoading: 'Wczytywanie wyników',
  announceFailure: 'Wczytywanie nie powiodło się',
  announceAdded: (labels) => `Dodano: ${labels}`,
  announceRemoved: (labels) => `Usunięto: ${labels}`,
  announceCreated: (labels) => `Utworzono: ${labels}`,
  announceSelection: (labels) => `Wybrano: ${labels}`,
  valueCount: (count) => plural(count, { one: '# wartość', other: '# wartości' }),
});
