import { screen, waitFor } from '@testing-library/react';
import { describe, expect, it, vi } from 'vitest';
import { compose, confirm, frames, isChromium, renderReal, user } from '../support/browser.jsx';

const options = ['なごや', 'なら', '서울', 'Lisbon'];
const selected = ({ value, selectionStart, selectionEnd }) =>
  value.slice(selectionStart, selectionEnd);

async function focusField(props) {
  const view = renderReal({ options, autoComplete: true, autoHighlight: true, ...props });
  await user.tab();
  return view;
}

describe.runIf(isChromium)('inline completion with an input method', () => {
  it.each([
    ['Japanese', ['な', 'なg', 'なご'], 'なごや'],
    ['Korean', ['ㅅ', '서'], '서울'],
    ['Android', ['L', 'Li', 'Lis'], 'Lisbon'],
  ])('filters while a %s keyboard composes, and completes after', async (_, steps, label) => {
    const { input } = await focusField();
    for (const text of steps) {
      await compose(text);
      expect(input).toHaveValue(text);
    }
    expect(screen.getByRole('option')).toHaveTextContent(label);
    await confirm(steps.at(-1));
    await waitFor(() => expect(input).toHaveValue(label));
    expect(selected(input)).toBe(label.slice(steps.at(-1).length));
  });

  it('leaves alone a syllable that starts as the last one ends', async () => {
    const { input } = await focusField();
    await compose('서');
    await Promise.all([confirm('서'), compose('ㅇ')]);
    await compose('우');
    expect(input).toHaveValue('서우');
  });

  it('completes again after a click has picked in mid-composition', async () => {
    const { input } = await focusField();
    await compose('な');
    await user.click(screen.getByRole('option', { name: 'なら' }));
    expect(input).toHaveValue('なら');
    await user.keyboard('{Control>}a{/Control}Li');
    await waitFor(() => expect(selected(input)).toBe('sbon'));
  });

  it('hears a composition that spells just what was completed', async () => {
    const { input, update } = await focusField();
    await confirm('なご');
    await waitFor(() => expect(selected(input)).toBe('や'));
    await compose('や');
    update({ helperText: 'Any render would bring back a text that the field had missed.' });
    await frames();
    expect(input).toHaveValue('なごや');
  });
});

it('does not take a completion for typing when the user leaves', async () => {
  const onInputChange = vi.fn();
  const { input } = await focusField({ onInputChange });
  await user.keyboard('Li');
  await waitFor(() => expect(input).toHaveValue('Lisbon'));
  await user.click(document.body);
  const typed = onInputChange.mock.calls.filter((call) => call[2] === 'input');
  expect(typed.map((call) => call[1])).toEqual(['L', 'Li']);
});
