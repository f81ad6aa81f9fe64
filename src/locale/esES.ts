import { createFormat } from './format.js';
import { toLocalization } from './localization.js';

const { number, plural } = createFormat('es-ES');

/** Spanish, model-translated. */
export const esES = toLocalization({
  queryTooShort: (min) =>
    plural(min, { one: 'Escribe al menos # carácter', other: 'Escribe al menos # caracteres' }),
  queryTooLong: (max) => `Demasiado largo para buscar. Usa como máximo ${number(max)} caracteres.`,
  tooManyMatches: (listed, total) =>
    `Se muestran ${number(listed)} de ${number(total)}. Escribe más letras para acotar la lista.`,
  nearMatches: 'No hay coincidencias exactas. Estas son parecidas.',
  groupCount: number,
  loadFailed: 'No se han podido cargar las opciones.',
  retry: 'Reintentar',
  loadMore: 'Cargar más',
  loadedCount: (loaded, total) => `${number(loaded)} de ${number(total)}`,
  createOption: (text) => `Añadir «${text}»`,
  creating: (text) => `Añadiendo «${text}»…`,
  createFailed: (texts) => `No se ha podido añadir «${texts}».`,
  addNew: 'Añadir otra opción…',
  addNewFailed: 'No se ha podido añadir la opción.',
  moreRefused: (count) => `Y ${number(count)} más.`,
  unknownText: (texts) => `Ninguna opción se llama «${texts}».`,
  ambiguousText: (texts) => `Varias opciones se llaman «${texts}». Elige una de la lista.`,
  disabledText: (texts) => `«${texts}» no está disponible.`,
  pasteTooLarge: (items, length) =>
    `No se ha pegado nada: el límite es de ${number(items)} elementos y ${number(length)} caracteres.`,
  maxSelected: (max) =>
    plural(max, {
      one: 'Solo puedes seleccionar # opción.',
      other: 'Puedes seleccionar hasta # opciones.',
    }),
  moreTags: (count) => `+${number(count)}`,
  selectAll: 'Seleccionar todo',
  selectAllLoaded: 'Seleccionar todo lo cargado',
  required: 'Este campo es obligatorio.',
  stillCreating: 'Espera a que se añada la nueva opción y vuelve a enviar.',
  search: 'Buscar',
  done: 'Hecho',
  announceResults: (count) => plural(count, { one: '# resultado', other: '# resultados' }),
  announceMore: (count) =>
    plural(count, {
      one: 'Se ha cargado # resultado más',
      other: 'Se han cargado # resultados más',
    }),
  announceLoading: 'Cargando resultados',
  announceFailure: 'Error al cargar',
  announceAdded: (labels) => `Se ha añadido: ${labels}`,
  announceRemoved: (labels) => `Se ha quitado: ${labels}`,
  announceCreated: (labels) => `Se ha creado: ${labels}`,
  announceSelection: (labels) => `Selección: ${labels}`,
  valueCount: (count) => plural(count, { one: '# valor', other: '# valores' }),
});
