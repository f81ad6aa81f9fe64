import { createFormat } from './format.js';
import { toLocalization } from './localization.js';

const { number } = createFormat('ja-JP');

/** Japanese, model-translated. */
export const jaJP = toLocalization({
  queryTooShort: (min) => `${number(min)}文字以上入力してください`,
  queryTooLong: (max) => `長すぎるため検索できません。${number(max)}文字以内にしてください。`,
  tooManyMatches: (listed, total) =>
    `${number(total)}件中${number(listed)}件を表示しています。文字を追加して絞り込んでください。`,
  nearMatches: '一致する項目はありません。近い候補を表示しています。',
  groupCount: number,
  loadFailed: '選択肢を読み込めませんでした。',
  retry: '再試行',
  loadMore: 'さらに読み込む',
  loadedCount: (loaded, total) => `${number(total)}件中${number(loaded)}件`,
  createOption: (text) => `「${text}」を追加`,
  creating: (text) => `「${text}」を追加しています…`,
  createFailed: (texts) => `「${texts}」を追加できませんでした。`,
  addNew: '新しく追加…',
  addNewFailed: '選択肢を追加できませんでした。',
  moreRefused: (count) => `ほか${number(count)}件。`,
  unknownText: (texts) => `「${texts}」という選択肢はありません。`,
  ambiguousText: (texts) => `「${texts}」という選択肢が複数あります。リストから選んでください。`,
  disabledText: (texts) => `「${texts}」は選択できません。`,
  pasteTooLarge: (items, length) =>
    `貼り付けできませんでした。上限は${number(items)}件、${number(length)}文字です。`,
  maxSelected: (max) => `選択できるのは${number(max)}件までです。`,
  moreTags: (count) => `+${number(count)}`,
  selectAll: 'すべて選択',
  selectAllLoaded: '読み込み済みをすべて選択',
  required: 'この項目は必須です。',
  stillCreating: '新しい選択肢が追加されてから、もう一度送信してください。',
  search: '検索',
  done: '完了',
  announceResults: (count) => `${number(count)}件の結果`,
  announceMore: (count) => `さらに${number(count)}件の結果を読み込みました`,
  announceLoading: '結果を読み込んでいます',
  announceFailure: '読み込みに失敗しました',
  announceAdded: (labels) => `${labels}を追加しました`,
  announceRemoved: (labels) => `${labels}を削除しました`,
  announceCreated: (labels) => `${labels}を作成しました`,
  announceSelection: (labels) => `選択中：${labels}`,
  valueCount: (count) => `${number(count)}件の値`,
});
