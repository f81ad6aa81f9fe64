import { describe, expect, it } from 'vitest';
import { box, confirm, renderReal } from '../support/browser.jsx';
import { fruits } from '../support/field.jsx';

describe.each(['outlined', 'filled', 'standard'])('the hint of a %s field', (variant) => {
  it.each([
    { size: 'medium' },
    { size: 'small' },
    { multiple: true, defaultValue: [fruits[0]] },
    { direction: 'rtl' },
  ])('starts where the text ends: %j', async ({ direction, ...props }) => {
    const { field, input } = renderReal(
      { options: [fruits[0], { label: 'מיץ' }, fruits[1]], showHint: true, variant, ...props },
      { direction },
    );
    await field.open();
    await confirm(direction ? 'מי' : 'Ban');
    const style = getComputedStyle(input);
    const context = Object.assign(document.createElement('canvas').getContext('2d'), {
      font: style.font,
      letterSpacing: style.letterSpacing,
    });
    const width = context.measureText(input.value).width;
    const [frame, rest] = [
      box(input),
      box(document.querySelector('.MuiAutocompleteField-hint').lastChild),
    ];
    const padding = (side) => parseFloat(style[`padding${side}`]);

    const gap = direction
      ? frame.right - padding('Right') - width - rest.right
      : rest.left - frame.left - padding('Left') - width;
    const middle = (frame.top + padding('Top') + frame.bottom - padding('Bottom')) / 2;
    expect(Math.abs(gap)).toBeLessThan(1);
    expect(Math.abs((rest.top + rest.bottom) / 2 - middle)).toBeLessThanOrEqual(1);
  });
});

describe('the hint', () => {
  const aligned = (textAlign) => ({ sx: { '& input': { textAlign } } });

  async function showHint(text, props, more) {
    const options = [...fruits, { label: 'מיץ' }, { label: 'רחוב 26' }];
    const { field, input } = renderReal({ options, showHint: true, ...props }, more);
    await field.open();
    await confirm(text);
    const [typed, rest] = document.querySelector('.MuiAutocompleteField-hint').children;
    return { input, typed: box(typed), rest: box(rest), restElement: rest };
  }

  it('follows centred text', async () => {
    const { input, typed, rest } = await showHint('Ban', aligned('center'));
    const { paddingLeft, paddingRight } = getComputedStyle(input);
    const middle =
      (box(input).left + parseFloat(paddingLeft) + box(input).right - parseFloat(paddingRight)) / 2;
    expect((typed.left + typed.right) / 2).toBeCloseTo(middle, 0);
    expect(rest.left).toBeCloseTo(typed.right, 0);
  });

  it.each([
    ['Latin in a right-to-left field', 'Ban', 'right', {}, { direction: 'rtl' }],
    ['half a number in a right-to-left field', 'רחוב 2', 'right', {}, { direction: 'rtl' }],
    ['Hebrew in a left-to-right field', 'מי', 'left', {}],
    ['text that is aligned right', 'Ban', 'right', aligned('right')],
  ])('stands apart from %s', async (_, text, side, props, more) => {
    const { input, typed, rest, restElement } = await showHint(text, props, more);
    expect(Math.abs(typed[side] - box(input)[side])).toBeLessThan(6);
    expect(side === 'right' ? typed.left - rest.right : rest.left - typed.right).toBeCloseTo(16, 0);
    expect(getComputedStyle(restElement, '::before').content).toBe(`"${text}"`);
  });

  it.each([{ transform: 'scale(0.75)' }, { zoom: 1.5 }])(
    'keeps its place under %j',
    async (style) => {
      const { input } = await showHint('Ban', { style });
      const hint = box(document.querySelector('.MuiAutocompleteField-hint'));
      for (const side of ['left', 'top', 'right', 'bottom']) {
        expect(Math.abs(hint[side] - box(input)[side]), side).toBeLessThan(1);
      }
    },
  );
});
