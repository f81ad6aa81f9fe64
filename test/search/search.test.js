import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { FIELD_BREAK, fold, traceFold } from '../../src/search/fold.ts';
import { findMatchRanges } from '../../src/search/matchRanges.ts';
import { findQueryProblem, parseQuery } from '../../src/search/query.ts';
import { rankText } from '../../src/search/rank.ts';
import { NO_MATCH } from '../../src/search/ranks.ts';
import { createSearchIndex } from '../../src/search/searchIndex.ts';
import { normalizeFields } from '../../src/search/normalize.ts';
import cases from '../support/textCases.json';

const MODES = ['contains', 'wordStart', 'start', 'fuzzy'];
const indexOf = (labels) => createSearchIndex(labels, (label) => label);

function search(labels, text, mode = 'contains') {
  return Array.from(indexOf(labels).search(parseQuery(text, mode)).ranked, (at) => labels[at]);
}

function mark(label, text, mode = 'contains') {
  if (search([label], text, mode).length === 0) {
    return null;
  }
  return findMatchRanges(label, parseQuery(text, mode)).reduceRight(
    (out, [start, end]) => `${out.slice(0, start)}[${out.slice(start, end)}]${out.slice(end)}`,
    label,
  );
}

describe('matching', () => {
  it.each(cases.matches)('$label by $query', ({ label, query, marked }) => {
    expect(mark(label, query)).toBe(marked);
  });

  it.each([
    ['Strasse', 'straße', '[Strasse]'],
    ['½ cup', '1/2', '[½] cup'],
    ['1/2 cup', '½', '[1/2] cup'],
    ['GROẞ', 'gross', '[GROẞ]'],
    ['Straße', 'stras', '[Straß]e'],
    ['Œuvre', 'oeu', '[Œu]vre'],
    ['Þórshöfn', 'thors', '[Þórs]höfn'],
    ['Diyarbakır', 'DIYARBAKIR', '[Diyarbakır]'],
    ['Ħamrun', 'hamrun', '[Ħamrun]'],
    ['Gəncə', 'gence', '[Gəncə]'],
    ['oﬃce', 'office', '[oﬃce]'],
    ['Орёл', 'орел', '[Орёл]'],
    ['мой', 'мои', null],
    ['мои\u0306', 'МОЙ', '[мои\u0306]'],
    ['Muğla', 'mugla', '[Muğla]'],
    ['ᾠδή', 'ωδη', '[ᾠδή]'],
    ['שָׁלוֹם', 'שלום', '[שָׁלוֹם]'],
    ['مُحَمَّد', 'محمد', '[مُحَمَّد]'],
    ['أحمد', 'احمد', '[أحمد]'],
    ['القاهـــرة', 'القاهره', '[القاهـــرة]'],
    ['ایران', 'ايران', '[ایران]'],
    ['شارع ١٥', '15', 'شارع [١٥]'],
    ['दिल्ली', 'दाल', null],
    ['दिल्ली', 'द', '[दि]ल्ली'],
    ['ज़रा', 'जरा', '[ज़रा]'],
    ['ข้าว', 'ขาว', null],
    ['ｶﾞｽ', 'ガス', '[ｶﾞｽ]'],
    ['か\u3099き', 'がき', '[か\u3099き]'],
    ['がき', 'か', null],
    ['トウキョウ', 'とう', '[トウ]キョウ'],
    ['서울'.normalize('NFD'), '서', `[${'서'.normalize('NFD')}]${'울'.normalize('NFD')}`],
    ['O`Brien', 'o’b', '[O`B]rien'],
    ['O´Brien', "o'b", '[O´B]rien'],
    ['Hawaiʻi', 'hawaii', '[Hawaiʻi]'],
    ['The “Bell”', '"bell"', 'The [“Bell”]'],
    ['Aix–en—Provence', 'aix-en', '[Aix]–[en]—Provence'],
    ['New\u3000York', 'new york', '[New]\u3000[York]'],
    ['Ham\u00adburg', 'hamburg', '[Ham\u00adburg]'],
    ['👩‍👩‍👧 family', '👩', '[👩‍👩‍👧] family'],
    ['Baden-Baden', 'baden baden', '[Baden]-[Baden]'],
    ['Amersham Ham', 'ham', 'Amersham [Ham]'],
    ['constructor', 'constructor', '[constructor]'],
    ['a\\b', '\\', 'a[\\]b'],
  ])('%s by %s', (label, query, marked) => {
    expect(mark(label, query)).toBe(marked);
  });

  it.each([
    ['wordStart', 'West Ham', 'ham', 'West [Ham]'],
    ['wordStart', 'Amersham', 'ham', null],
    ['wordStart', 'Côte d’Ivoire', 'ivo', 'Côte d’[Ivo]ire'],
    ['wordStart', 'Новосибирск', 'сиб', null],
    ['start', 'West Ham', 'ham', null],
    ['start', 'West Ham', 'west h', '[West] [H]am'],
    ['start', 'West Ham', 'ham west', null],
    ['fuzzy', 'United States of America', 'usa', '[U]nited [S]tates of [A]merica'],
    ['fuzzy', 'Germany', 'gmy', '[G]er[m]an[y]'],
    ['fuzzy', 'Germany', 'ymg', null],
  ])('%s: %s by %s', (mode, label, query, marked) => {
    expect(mark(label, query, mode)).toBe(marked);
  });
});

describe('ranking', () => {
  it.each(cases.ranking)('orders the matches of $query', ({ labels, query, order }) => {
    expect(search(labels, query)).toEqual(order);
  });

  it('ranks a query of several words as a whole', () => {
    const labels = ['Renew Yorkshire', 'York, New', 'New York City', 'New York'];
    expect(search(labels, 'new york')).toEqual(labels.toReversed());
  });

  it('puts acronyms, then scattered letters, below the rest', () => {
    const labels = ['Russia', 'Up Side Away', 'Jerusalem', 'USA'];
    expect(search(labels, 'usa', 'fuzzy')).toEqual(labels.toReversed());
  });

  it('lets words match different fields, but no word span two', () => {
    const labels = [`Germany${FIELD_BREAK}Berlin`];
    expect(search(labels, 'berl germ')).toEqual(labels);
    expect(search(labels, 'anyber', 'fuzzy')).toEqual([]);
  });
});

it('counts the length of a query in characters', () => {
  expect(findQueryProblem('😀', 2)).toBe('tooShort');
  expect(findQueryProblem('e\u0301', 2)).toBe('tooShort');
  expect(findQueryProblem('😀'.repeat(500), 0)).toBeUndefined();
  expect(findQueryProblem('a'.repeat(501), 0)).toBe('tooLong');
});

describe('properties', () => {
  const pieces = [
    ..."aabsSeß é-–'’İıΣςЙиかがｶﾞ서.(ﬁ™😀",
    '\u0301',
    '\u0306',
    '\u3099',
    '\u00ad',
    '\u200d',
    '\u1161',
  ];
  const text = (maxLength) =>
    fc.oneof(
      fc.string({ unit: fc.constantFrom(...pieces), maxLength }),
      fc.string({ unit: 'binary', maxLength }),
    );
  const mode = fc.constantFrom(...MODES);
  const listed = ({ ranked, inOptionOrder }) => [ranked.join(), inOptionOrder.join()];
  const run = (property) => fc.assert(property, { seed: 2, numRuns: 1500 });

  it('folds the same with and without a trace', () => {
    run(fc.property(text(12), (label) => traceFold(label).folded === fold(label)));
  });

  it('gives every match ordered, disjoint ranges of whole characters', () => {
    let matches = 0;
    run(
      fc.property(text(12), fc.nat(8), fc.nat(5), mode, (label, from, length, matchMode) => {
        const typed = [...label].slice(from, from + length + 1).join('');
        const query = parseQuery(typed, matchMode);
        if (query.phrase === '' || search([label], typed, matchMode).length === 0) {
          return;
        }
        matches += 1;
        const edges = findMatchRanges(label, query).flat();
        expect(edges.length).toBeGreaterThan(0);
        expect(edges.every((edge, i) => edge > (edges[i - 1] ?? -1) && edge <= label.length)).toBe(
          true,
        );
        expect(edges.every((edge) => label.slice(0, edge).isWellFormed())).toBe(true);
      }),
    );
    expect(matches).toBeGreaterThan(200);
  });

  it('finds through the index what ranking each text finds', () => {
    run(
      fc.property(
        fc.array(text(8), { maxLength: 20 }),
        text(3),
        mode,
        (labels, typed, matchMode) => {
          const query = parseQuery(typed, matchMode);
          const ranked = labels
            .map((label) => [label, rankText(normalizeFields(label), query)])
            .filter(([, rank]) => rank !== NO_MATCH);
          expect(search(labels, typed, matchMode)).toEqual(
            ranked.sort((a, b) => a[1] - b[1]).map(([label]) => label),
          );
        },
      ),
    );
  });

  it('narrows and widens to what a fresh search finds', () => {
    run(
      fc.property(
        fc.array(text(8), { maxLength: 20 }),
        text(5),
        mode,
        (labels, typed, matchMode) => {
          const index = indexOf(labels);
          const steps = [...typed].map((_, i, all) => all.slice(0, i + 1).join(''));
          for (const step of [...steps, ...steps.toReversed()]) {
            const query = parseQuery(step, matchMode);
            expect(listed(index.search(query))).toEqual(listed(indexOf(labels).search(query)));
          }
        },
      ),
    );
  });
});

it('gives complete results when a key comes before the index is built', () => {
  const labels = Array.from({ length: 5000 }, (_, i) => `Row ${i}`);
  const index = indexOf(labels);
  expect(index.task.advance(10)).toBe(true);
  expect([...index.search(parseQuery('4999', 'contains')).ranked]).toEqual([4999]);
});
