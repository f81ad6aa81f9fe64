import { createFormat } from './format.js';
import { toLocalization } from './localization.js';

const { number, plural } = createFormat('ar-SA');

/** Arabic, model-translated. */
export const arSA = toLocalization({
  queryTooShort: (min) =>
    plural(min, {
      one: 'اكتب حرفًا واحدًا على الأقل',
      two: 'اكتب حرفين على الأقل',
      few: 'اكتب # أحرف على الأقل',
      many: 'اكتب # حرفًا على الأقل',
      other: 'اكتب # حرف على الأقل',
    }),
  queryTooLong: (max) => `النص أطول من أن يُبحث عنه. استخدم ${number(max)} حرف على الأكثر.`,
  tooManyMatches: (listed, total) =>
    `يُعرض ${number(listed)} من ${number(total)}. اكتب مزيدًا من الأحرف لتضييق القائمة.`,
  nearMatches: 'لا توجد نتائج مطابقة. هذه نتائج قريبة.',
  groupCount: number,
  loadFailed: 'تعذّر تحميل الخيارات.',
  retry: 'إعادة المحاولة',
  loadMore: 'تحميل المزيد',
  loadedCount: (loaded, total) => `${number(loaded)} من ${number(total)}`,
  createOption: (text) => `إضافة «${text}»`,
  creating: (text) => `جارٍ إضافة «${text}»…`,
  createFailed: (texts) => `تعذّرت إضافة «${texts}».`,
  addNew: 'إضافة خيار جديد…',
  addNewFailed: 'تعذّرت إضافة الخيار.',
  moreRefused: (count) => `عناصر أخرى: ${number(count)}.`,
  unknownText: (texts) => `لا يوجد خيار باسم «${texts}».`,
  ambiguousText: (texts) => `توجد عدة خيارات باسم «${texts}». اختر واحدًا من القائمة.`,
  disabledText: (texts) => `الخيار «${texts}» غير متاح.`,
  pasteTooLarge: (items, length) =>
    `لم يُلصق شيء: الحد الأقصى ${number(items)} عنصر و${number(length)} حرف.`,
  maxSelected: (max) =>
    plural(max, {
      one: 'يمكنك تحديد خيار واحد فقط.',
      two: 'يمكنك تحديد خيارين على الأكثر.',
      few: 'يمكنك تحديد # خيارات على الأكثر.',
      many: 'يمكنك تحديد # خيارًا على الأكثر.',
      other: 'يمكنك تحديد # خيار على الأكثر.',
    }),
  moreTags: (count) => `+${number(count)}`,
  selectAll: 'تحديد الكل',
  selectAllLoaded: 'تحديد كل ما تم تحميله',
  required: 'هذا الحقل مطلوب.',
  stillCreating: 'انتظر حتى يُضاف الخيار الجديد، ثم أرسل مرة أخرى.',
  search: 'بحث',
  done: 'تم',
  announceResults: (count) =>
    plural(count, {
      zero: 'لا توجد نتائج',
      one: 'نتيجة واحدة',
      two: 'نتيجتان',
      few: '# نتائج',
      other: '# نتيجة',
    }),
  announceMore: (count) =>
    plural(count, {
      one: 'تم تحميل نتيجة أخرى',
      two: 'تم تحميل نتيجتين أخريين',
      few: 'تم تحميل # نتائج أخرى',
      other: 'تم تحميل # نتيجة أخرى',
    }),
  announceLoading: 'جارٍ تحميل النتائج',
  announceFailure: 'فشل التحميل',
  announceAdded: (labels) => `تمت إضافة: ${labels}`,
  announceRemoved: (labels) => `تمت إزالة: ${labels}`,
  announceCreated: (labels) => `تم إنشاء: ${labels}`,
  announceSelection: (labels) => `المحدد: ${labels}`,
  valueCount: (count) =>
    plural(count, { one: 'قيمة واحدة', two: 'قيمتان', few: '# قيم', other: '# قيمة' }),
});
