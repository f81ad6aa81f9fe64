import { createFormat } from './format.js';
import { toLocalization } from './localization.js';

const { number, plural } = createFormat('ru-RU');

/** Russian, model-translated. */
export const ruRU = toLocalization({
  queryTooShort: (min) =>
    plural(min, {
      one: 'Введите хотя бы # символ',
      few: 'Введите хотя бы # символа',
      other: 'Введите хотя бы # символов',
    }),
  queryTooLong: (max) => `Слишком длинный запрос. Введите не более ${number(max)} символов.`,
  tooManyMatches: (listed, total) =>
    `Показано ${number(listed)} из ${number(total)}. Введите больше букв, чтобы сузить список.`,
  nearMatches: 'Точных совпадений нет. Показаны похожие.',
  groupCount: number,
  loadFailed: 'Не удалось загрузить варианты.',
  retry: 'Повторить',
  loadMore: 'Загрузить ещё',
  loadedCount: (loaded, total) => `${number(loaded)} из ${number(total)}`,
  createOption: (text) => `Добавить «${text}»`,
  creating: (text) => `Добавление «${text}»…`,
  createFailed: (texts) => `Не удалось добавить «${texts}».`,
  addNew: 'Добавить новый вариант…',
  addNewFailed: 'Не удалось добавить вариант.',
  moreRefused: (count) => `И ещё ${number(count)}.`,
  unknownText: (texts) => `Нет варианта с названием «${texts}».`,
  ambiguousText: (texts) =>
    `Есть несколько вариантов с названием «${texts}». Выберите один из списка.`,
  disabledText: (texts) => `Вариант «${texts}» недоступен.`,
  pasteTooLarge: (items, length) =>
    `Ничего не вставлено: допустимо не более ${number(items)} элементов и ${number(length)} символов.`,
  maxSelected: (max) =>
    plural(max, {
      one: 'Можно выбрать не более # варианта.',
      other: 'Можно выбрать не более # вариантов.',
    }),
  moreTags: (count) => `+${number(count)}`,
  selectAll: 'Выбрать все',
  selectAllLoaded: 'Выбрать все загруженные',
  required: 'Это обязательное поле.',
  stillCreating: 'Дождитесь добавления нового варианта и отправьте форму снова.',
  search: 'Поиск',
  done: 'Готово',
  announceResults: (count) =>
    plural(count, { one: '# результат', few: '# результата', other: '# результатов' }),
  announceMore: (count) =>
    plural(count, {
      one: 'Загружен ещё # результат',
      few: 'Загружено ещё # результата',
      other: 'Загружено ещё # результатов',
    }),
  announceLoading: 'Загрузка результатов',
  announceFailure: 'Ошибка загрузки',
  announceAdded: (labels) => `Добавлено: ${labels}`,
  announceRemoved: (labels) => `Удалено: ${labels}`,
  announceCreated: (labels) => `Создано: ${labels}`,
  announceSelection: (labels) => `Выбрано: ${labels}`,
  valueCount: (count) =>
    plural(count, { one: '# значение', few: '# значения', other: '# значений' }),
});
