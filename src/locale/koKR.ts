import { createFormat } from './format.js';
import { toLocalization } from './localization.js';

const { number } = createFormat('ko-KR');

/** Korean, model-translated. */
export const koKR = toLocalization({
  queryTooShort: (min) => `${number(min)}자 이상 입력하세요`,
  queryTooLong: (max) => `너무 길어 검색할 수 없습니다. ${number(max)}자 이내로 입력하세요.`,
  tooManyMatches: (listed, total) =>
    `${number(total)}개 중 ${number(listed)}개를 표시합니다. 글자를 더 입력해 목록을 좁히세요.`,
  nearMatches: '일치하는 항목이 없어 비슷한 항목을 표시합니다.',
  groupCount: number,
  loadFailed: '옵션을 불러오지 못했습니다.',
  retry: '다시 시도',
  loadMore: '더 불러오기',
  loadedCount: (loaded, total) => `${number(total)}개 중 ${number(loaded)}개`,
  createOption: (text) => `“${text}” 추가`,
  creating: (text) => `“${text}” 추가 중…`,
  createFailed: (texts) => `“${texts}” 항목을 추가하지 못했습니다.`,
  addNew: '새로 추가…',
  addNewFailed: '항목을 추가하지 못했습니다.',
  moreRefused: (count) => `외 ${number(count)}개.`,
  unknownText: (texts) => `“${texts}” 옵션이 없습니다.`,
  ambiguousText: (texts) => `“${texts}” 옵션이 여러 개 있습니다. 목록에서 하나를 선택하세요.`,
  disabledText: (texts) => `“${texts}” 옵션은 선택할 수 없습니다.`,
  pasteTooLarge: (items, length) =>
    `붙여넣지 못했습니다. 최대 ${number(items)}개 항목, ${number(length)}자까지 가능합니다.`,
  maxSelected: (max) => `최대 ${number(max)}개까지 선택할 수 있습니다.`,
  moreTags: (count) => `+${number(count)}`,
  selectAll: '모두 선택',
  selectAllLoaded: '불러온 항목 모두 선택',
  required: '필수 항목입니다.',
  stillCreating: '새 옵션이 추가된 후 다시 제출하세요.',
  search: '검색',
  done: '완료',
  announceResults: (count) => `결과 ${number(count)}개`,
  announceMore: (count) => `결과 ${number(count)}개를 더 불러왔습니다`,
  announceLoading: '결과를 불러오는 중',
  announceFailure: '불러오기 실패',
  announceAdded: (labels) => `추가됨: ${labels}`,
  announceRemoved: (labels) => `삭제됨: ${labels}`,
  announceCreated: (labels) => `생성됨: ${labels}`,
  announceSelection: (labels) => `선택됨: ${labels}`,
  valueCount: (count) => `값 ${number(count)}개`,
});
