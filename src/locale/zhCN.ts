import { createFormat } from './format.js';
import { toLocalization } from './localization.js';

const { number } = createFormat('zh-CN');

/** Simplified Chinese, model-translated. */
export const zhCN = toLocalization({
  queryTooShort: (min) => `请至少输入 ${number(min)} 个字符`,
  queryTooLong: (max) => `内容过长，无法搜索。最多可输入 ${number(max)} 个字符。`,
  tooManyMatches: (listed, total) =>
    `共 ${number(total)} 项，已显示 ${number(listed)} 项。请输入更多字符以缩小范围。`,
  nearMatches: '没有完全匹配的结果，以下是相近的结果。',
  groupCount: number,
  loadFailed: '无法加载选项。',
  retry: '重试',
  loadMore: '加载更多',
  loadedCount: (loaded, total) => `已加载 ${number(loaded)} 项，共 ${number(total)} 项`,
  createOption: (text) => `添加“${text}”`,
  creating: (text) => `正在添加“${text}”…`,
  createFailed: (texts) => `无法添加“${texts}”。`,
  addNew: '添加新选项…',
  addNewFailed: '无法添加该选项。',
  moreRefused: (count) => `另有 ${number(count)} 项。`,
  unknownText: (texts) => `没有名为“${texts}”的选项。`,
  ambiguousText: (texts) => `有多个名为“${texts}”的选项，请从列表中选择一个。`,
  disabledText: (texts) => `“${texts}”不可用。`,
  pasteTooLarge: (items, length) =>
    `未粘贴任何内容：上限为 ${number(items)} 项、${number(length)} 个字符。`,
  maxSelected: (max) => `最多可选择 ${number(max)} 项。`,
  moreTags: (count) => `+${number(count)}`,
  selectAll: '全选',
  selectAllLoaded: '全选已加载的选项',
  required: '此项为必填项。',
  stillCreating: '请等待新选项添加完成后再次提交。',
  search: '搜索',
  done: '完成',
  announceResults: (count) => `${number(count)} 个结果`,
  announceMore: (count) => `又加载了 ${number(count)} 个结果`,
  announceLoading: '正在加载结果',
  announceFailure: '加载失败',
  announceAdded: (labels) => `已添加：${labels}`,
  announceRemoved: (labels) => `已移除：${labels}`,
  announceCreated: (labels) => `已创建：${labels}`,
  announceSelection: (labels) => `已选择：${labels}`,
  valueCount: (count) => `${number(count)} 个值`,
});
