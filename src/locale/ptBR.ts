import { createFormat } from './format.js';
import { toLocalization } from './localization.js';

const { number, plural } = createFormat('pt-BR');

/** Brazilian Portuguese, model-translated. */
export const ptBR = toLocalization({
  queryTooShort: (min) =>
    plural(min, { one: 'Digite pelo menos # caractere', other: 'Digite pelo menos # caracteres' }),
  queryTooLong: (max) =>
    `Texto longo demais para pesquisar. Use no máximo ${number(max)} caracteres.`,
  tooManyMatches: (listed, total) =>
    `Mostrando ${number(listed)} de ${number(total)}. Digite mais letras para refinar a lista.`,
  nearMatches: 'Nenhum resultado exato. Estes são parecidos.',
  groupCount: number,
  loadFailed: 'Não foi possível carregar as opções.',
  retry: 'Tentar novamente',
  loadMore: 'Carregar mais',
  loadedCount: (loaded, total) => `${number(loaded)} de ${number(total)}`,
  createOption: (text) => `Adicionar “${text}”`,
  creating: (text) => `Adicionando “${text}”…`,
  createFailed: (texts) => `Não foi possível adicionar “${texts}”.`,
  addNew: 'Adicionar nova opção…',
  addNewFailed: 'Não foi possível adicionar a opção.',
  moreRefused: (count) => `E mais ${number(count)}.`,
  unknownText: (texts) => `Nenhuma opção se chama “${texts}”.`,
  ambiguousText: (texts) => `Várias opções se chamam “${texts}”. Escolha uma na lista.`,
  disabledText: (texts) => `“${texts}” não está disponível.`,
  pasteTooLarge: (items, length) =>
    `Nada foi colado: o limite é de ${number(items)} itens e ${number(length)} caracteres.`,
  maxSelected: (max) =>
    plural(max, {
      one: 'Você só pode selecionar # opção.',
      other: 'Você pode selecionar até # opções.',
    }),
  moreTags: (count) => `+${number(count)}`,
  selectAll: 'Selecionar tudo',
  selectAllLoaded: 'Selecionar tudo o que foi carregado',
  required: 'Este campo é obrigatório.',
  stillCreating: 'Aguarde a nova opção ser adicionada e envie novamente.',
  search: 'Pesquisar',
  done: 'Concluído',
  announceResults: (count) => plural(count, { one: '# resultado', other: '# resultados' }),
  announceMore: (count) =>
    plural(count, { one: 'Mais # resultado carregado', other: 'Mais # resultados carregados' }),
  announceLoading: 'Carregando resultados',
  announceFailure: 'Falha ao carregar',
  announceAdded: (labels) => `Adicionado: ${labels}`,
  announceRemoved: (labels) => `Removido: ${labels}`,
  announceCreated: (labels) => `Criado: ${labels}`,
  announceSelection: (labels) => `Seleção: ${labels}`,
  valueCount: (count) => plural(count, { one: '# valor', other: '# valores' }),
});
