import { screen } from '@testing-library/react';
import { AutocompletePicker, HighlightedText } from 'mui-autocomplete-kit';
import { describe, expect, it } from 'vitest';
import { frames, renderReal, user } from '../support/browser.jsx';
import { fruits, markedText, numbered } from '../support/field.jsx';
import { createTranslator } from '../support/translator.js';

/** Presses each key on a page that has just been translated. */
async function press(...keys) {
  for (const key of keys) {
    createTranslator().translate();
    await user.keyboard(key);
  }
}

const renderOption = ({ key, ...props }, { label }) => (
  <li key={key} {...props}>
    <HighlightedText text={label} />
  </li>
);

describe('on a translated page', () => {
  it.each([
    ['a default row', {}, 1],
    ['a description', { getOptionDescription: 'label', searchKeys: ['label'] }, 2],
    ['HighlightedText', { renderOption }, 1],
  ])('%s follows the query, and can be translated again', async (_, props, times) => {
    renderReal({ options: [{ label: 'Lisbon' }], ...props });
    await press('{Tab}', '{ArrowDown}');
    for (const [key, marked] of [
      ['i', 'L[i]sbon'],
      ['s', 'L[is]bon'],
      ['bon', 'L[isbon]'],
      ['{Home}{Control>}a{/Control}l', '[L]isbon'],
      ['{Backspace}', 'Lisbon'],
    ]) {
      await press(key);
      expect(markedText(screen.getByRole('option'))).toBe(marked.repeat(times));
    }
    createTranslator().translate();
    expect(screen.getByRole('option').querySelector('font')).toHaveTextContent('Lisbon');
  });

  it('a picker’s button follows its value', async () => {
    const { update } = renderReal(
      { options: numbered(6), multiple: true, value: [], placeholder: 'Any' },
      { Component: AutocompletePicker },
    );
    for (const [count, text] of [
      [1, 'Item 0'],
      [4, 'Item 0, Item 1, Item 2 +1'],
      [5, 'Item 0, Item 1, Item 2 +2'],
      [2, 'Item 0, Item 1'],
      [0, 'Any'],
    ]) {
      createTranslator().translate();
      update({ value: numbered(count) });
      expect(screen.getByRole('button').textContent).toBe(text);
    }
  });

  it.each([
    ['one value', { renderValue: ({ label }) => label }, [fruits[0], fruits[1], null]],
    [
      'a summary',
      { multiple: true, renderValue: (all) => all.at(-1).label },
      [[fruits[0]], [fruits[0], fruits[1]], []],
    ],
    [
      'a list',
      { multiple: true, renderValue: (all) => all.map(({ label }) => label) },
      [[fruits[0]], [fruits[1]], []],
    ],
  ])('the bare text that renderValue gives for %s changes and goes', (_, props, values) => {
    const { update, input } = renderReal({ options: fruits, value: values[0], ...props });
    createTranslator().translate();
    update({ value: values[1] });
    expect(input.parentElement).toHaveTextContent(/^Banana/);
    createTranslator().translate();
    update({ value: values[2] });
    expect(input.parentElement).not.toHaveTextContent('Banana');
  });

  it('select-all, Retry and Done take a new text', async () => {
    const texts = (word) => ({ localeText: { selectAll: word, retry: word, done: word } });
    const { update } = renderReal(
      {
        ...{ options: fruits, multiple: true, showSelectAll: true, ...texts('old') },
        ...{ loadError: new Error(), onRetry() {}, presentation: 'sheet', open: true },
      },
      { Component: AutocompletePicker },
    );
    await frames();
    createTranslator().translate();
    update(texts('new'));
    expect(screen.getAllByText('new')).toHaveLength(3);
  });

  it('the hint, which continues the input, is left as it is', async () => {
    renderReal({ options: fruits, showHint: true });
    await press('{Tab}', 'ba', '{Shift}');
    expect(document.querySelector('.MuiAutocompleteField-hint').lastChild.innerHTML).toBe('nana');
  });
});
