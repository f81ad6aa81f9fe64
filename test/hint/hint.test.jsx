import { describe, expect, it } from 'vitest';
import { renderField } from '../support/field.jsx';

describe('showHint', () => {
  const options = ['New York', 'Zürich', 'Zug', 'Old Zurich'];
  const hint = () =>
    document.querySelector('.MuiAutocompleteField-hint[aria-hidden="true"]')?.lastChild.textContent;

  it.each([
    ['zur', 'ich'],
    ['NEW ', 'York'],
    ['york', undefined],
    ['zug', undefined],
  ])('after %j is %j', async (text, rest) => {
    const { field } = renderField({ options, showHint: true });
    await field.type(text);
    expect(hint()).toBe(rest);
  });

  it.each([
    ['{Tab}', ['Zürich']],
    ['{ArrowRight}', ['Zürich']],
    ['{ArrowLeft}{ArrowRight}', []],
    ['{Shift>}{Tab}{/Shift}', []],
    ['{Escape}{Tab}', []],
    ['{ArrowDown}{ArrowDown}{Tab}', ['Zug']],
    ['{End}{Tab}', []],
    ['{End}r{Tab}', ['Zürich']],
  ])('%s picks %j', async (keys, picked) => {
    const { field, user, values } = renderField({ options, showHint: true });
    await field.type('zu');
    await user.keyboard(keys);
    expect(values()).toEqual(picked);
  });
});
