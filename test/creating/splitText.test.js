import fc from 'fast-check';
import { expect, it } from 'vitest';
import { joinItems, splitItems } from '../../src/features/creating/entries/splitText.ts';
import { cleanText, textKey } from '../../src/search/sameText.ts';

it.each([
  ['line ends', 'a\nb\r\nc\rd\u2028e\u0085f', [], ['a', 'b', 'c', 'd', 'e', 'f']],
  ['a spreadsheet range', '\ufeffa\t\tb\r\n\t\r\nc\t\r\n', [], ['a', 'b', 'c']],
  ['padding of a fixed-width export', 'a\0\0\nb', [], ['a', 'b']],
  ['odd spaces', '\u00a0New\u00a0York\u200b\n\u3000b ', [], ['New York', 'b']],
  ['a comma that is no delimiter', 'a, b\nc', [], ['a, b', 'c']],
  [
    'quoted cells',
    '\ufeff"a, b", "say ""hi""" ,"two\r\nlines",""',
    [','],
    ['a, b', 'say "hi"', 'two lines'],
  ],
  [
    'mail addresses',
    '"Doe, Jo" <jo@example.com>; al@example.com',
    [',', ';'],
    ['"Doe, Jo" <jo@example.com>', 'al@example.com'],
  ],
  [
    'mail names with no quotes',
    'Doe, Jo <j@x.org>, Al <a@x.org>,b@x.org, Ed <e@x.org>',
    [','],
    ['Doe, Jo <j@x.org>', 'Al <a@x.org>', 'b@x.org', 'Ed <e@x.org>'],
  ],
  ['emoji and Persian joiners', '👩‍💻\nمی‌خواهم\n\u200d', [], ['👩‍💻', 'می‌خواهم']],
  ['quotes that quote nothing', '5" nail\n"open\n7" nail', [], ['5" nail', '"open', '7" nail']],
  ['delimiters that look like a pattern', 'a.*b|c||d', ['.*', '|', '||', ''], ['a', 'b', 'c', 'd']],
  ['a space as delimiter', 'a\u00a0b  "c d"', [' '], ['a', 'b', 'c d']],
  ['quotes around a lone text', '"a"', [','], ['"a"']],
])('splits %s', (_, text, delimiters, items) => {
  expect(splitItems(text, delimiters)).toEqual(items);
});

it('compares labels without case and spaces, but with accents', () => {
  expect(textKey(' CAFE\u0301\u00a0 x')).toBe(textKey('café x'));
  expect(textKey('m²')).not.toBe(textKey('m2'));
  expect(textKey('cafe')).not.toBe(textKey('café'));
});

const noise = fc.string({ unit: fc.constantFrom(...'ab ,;"\t\n\r\u00a0\ufeff😀'), maxLength: 20 });
const delimiters = fc.subarray([',', ';', ' ', 'ab']);
const item = noise.map(cleanText).filter(Boolean);
const run = (property) => fc.assert(property, { seed: 5, numRuns: 1000 });

it('never loses a letter, or gives a blank or broken item', () => {
  const letters = (text) => text.replace(/[\s,;"]/g, '');
  run(
    fc.property(noise, (text) => {
      const items = splitItems(text, [',', ';']);
      expect(letters(items.join(''))).toBe(letters(text));
      expect(items.filter((each) => each === '' || each !== cleanText(each))).toEqual([]);
    }),
  );
});

it('reads what a spreadsheet writes', () => {
  run(
    fc.property(
      fc.array(item, { minLength: 2 }),
      fc.constantFrom('\n', '\r\n', '\r', '\t', ','),
      (items, separator) => {
        const text = items
          .map((each) => (/[",]/.test(each) ? `"${each.replaceAll('"', '""')}"` : each))
          .join(separator);
        expect(splitItems(text, [','])).toEqual(items);
      },
    ),
  );
});

it('reads back what it left in the input', () => {
  run(
    fc.property(fc.array(item), delimiters, (items, marks) => {
      expect(splitItems(joinItems(items, marks), marks)).toEqual(items);
    }),
  );
});
