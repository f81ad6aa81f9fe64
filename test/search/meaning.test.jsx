import { screen } from '@testing-library/react';
import { describe, expect, it } from 'vitest';
import { markedText, renderField } from '../support/field.jsx';
import cases from './cases.json';

async function list(options, query, props) {
  const { field, user } = renderField({ options, ...props });
  await field.open();
  await user.paste(query);
  return field.getOptions();
}

describe.each(['separators', 'ranking', 'halfTyped', 'typos', 'mustStay'])('%s', (kind) => {
  it.each(cases[kind])('$query puts $first first', async ({ options, query, props, first }) => {
    expect((await list(options, query, props))[0] ?? null).toBe(first);
  });
});

it.each([
  ['c++', ['C#', 'C', 'C++'], ['C++']],
  ['c#', ['C++', 'C', 'C#'], ['C#']],
  ['.net', ['Internet', 'ASP.NET', 'Netlify', '.NET'], ['.NET', 'ASP.NET']],
  ['newa', ['New Albany', 'Renew All', 'Newark'], ['Newark', 'New Albany']],
  [
    'red wine',
    ['Wine, red', 'Dry red table wine', 'Dry red wine'],
    ['Dry red wine', 'Wine, red', 'Dry red table wine'],
  ],
  ['parser', ['Sparser', 'XMLParser'], ['XMLParser', 'Sparser']],
])('%s lists only what it means, in order', async (query, options, rows) => {
  expect(await list(options, query)).toEqual(rows);
});

it.each([
  ['K1A 0B1', 'k1a0b', '[K1A 0B]1'],
  ['(415) 555-0134', '415555', '([415) 555]-0134'],
  ['0301234567', '030/123-45', '[03012345]67'],
  ['Hà Nội', 'hanoi', '[Hà Nội]'],
  ['userId', 'id', 'user[Id]'],
  ['서울역', '성', '[서울]역'],
  ['とうきょう', 'とうk', '[とう]きょう'],
  ['Switzerland', 'swtizer', '[Switzer]land'],
  ['São Paulo', 'sao pualo', '[São] [Paulo]'],
])('marks %s for %s', async (label, query, marked) => {
  await list([label], query, { typoTolerance: true });
  expect(markedText(screen.getByRole('option'))).toBe(marked);
});

it.each(['contains', 'wordStart', 'start', 'fuzzy'])(
  'crosses separators, keeps half-built input and forgives typos in %s',
  async (matchMode) => {
    const options = ['New York', '서울', 'Amsterdam'];
    const { field } = renderField({ options, matchMode, typoTolerance: true });
    for (const [i, query] of ['newyo', '성', 'amstre'].entries()) {
      await field.type(query);
      expect(field.getOptions()).toEqual([options[i]]);
    }
  },
);

it.each([
  ['광주', 'ㄱ 고 과 광 광ㅈ 광주'],
  ['의정부', 'ㅇ 으 의 읮 의저 의정 의정ㅂ 의정부'],
  ['닭갈비', 'ㄷ 다 달 닭 닭ㄱ 닭가 닭갈 닭갋 닭갈비'],
  ['きょうと', 'き きょ きょう きょうt きょうと'],
  ['まっちゃ', 'ま まｃ まっｃ まっｃｈ まっちゃ'],
])('keeps %s at each stage of composing it', async (label, stages) => {
  const { field, user, input } = renderField({ options: ['Other', label] });
  await field.open();
  for (const stage of stages.split(' ')) {
    await user.clear(input);
    await user.paste(stage);
    expect(field.getOptions(), stage).toEqual([label]);
  }
});
