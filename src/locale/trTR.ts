import { createFormat } from './format.js';
import { toLocalization } from './localization.js';

const { number } = createFormat('tr-TR');

/** Turkish, model-translated. */
export const trTR = toLocalization({
  queryTooShort: (min) => `En az ${number(min)} karakter yazın`,
  queryTooLong: (max) => `Arama için çok uzun. En fazla ${number(max)} karakter kullanın.`,
  tooManyMatches: (listed, total) =>
    `${number(total)} sonuçtan ${number(listed)} tanesi gösteriliyor. Listeyi daraltmak için daha fazla harf yazın.`,
  nearMatches: 'Tam eşleşme yok. Benzerleri gösteriliyor.',
  groupCount: number,
  loadFailed: 'Seçenekler yüklenemedi.',
  retry: 'Yeniden dene',
  loadMore: 'Daha fazla yükle',
  loadedCount: (loaded, total) => `${number(loaded)} / ${number(total)}`,
  createOption: (text) => `“${text}” ekle`,
  creating: (text) => `“${text}” ekleniyor…`,
  createFailed: (texts) => `“${texts}” eklenemedi.`,
  addNew: 'Yeni ekle…',
  addNewFailed: 'Seçenek eklenemedi.',
  moreRefused: (count) => `Ve ${number(count)} tane daha.`,
  unknownText: (texts) => `“${texts}” adlı bir seçenek yok.`,
  ambiguousText: (texts) => `“${texts}” adlı birden fazla seçenek var. Listeden birini seçin.`,
  disabledText: (texts) => `“${texts}” kullanılamıyor.`,
  pasteTooLarge: (items, length) =>
    `Hiçbir şey yapıştırılmadı: sınır ${number(items)} öğe ve ${number(length)} karakterdir.`,
  maxSelected: (max) => `En fazla ${number(max)} seçenek seçebilirsiniz.`,
  moreTags: (count) => `+${number(count)}`,
  selectAll: 'Tümünü seç',
  selectAllLoaded: 'Yüklenenlerin tümünü seç',
  required: 'Bu alan zorunludur.',
  stillCreating: 'Yeni seçeneğin eklenmesini bekleyip yeniden gönderin.',
  search: 'Ara',
  done: 'Bitti',
  announceResults: (count) => `${number(count)} sonuç`,
  announceMore: (count) => `${number(count)} sonuç daha yüklendi`,
  announceLoading: 'Sonuçlar yükleniyor',
  announceFailure: 'Yükleme başarısız oldu',
  announceAdded: (labels) => `Eklendi: ${labels}`,
  announceRemoved: (labels) => `Kaldırıldı: ${labels}`,
  announceCreated: (labels) => `Oluşturuldu: ${labels}`,
  announceSelection: (labels) => `Seçili: ${labels}`,
  valueCount: (count) => `${number(count)} değer`,
});
