import { screen } from '@testing-library/react';
import { describe, expect, it } from 'vitest';
import { emulateTouch, isChromium, renderReal, tap, user } from '../support/browser.jsx';
import { fruits } from '../support/field.jsx';

const UNDO = '{Control>}z{/Control}';
const ALL = ['Apple', 'Banana', 'Cherry'];

const wrapper = ({ children }) => (
  <>
    {children}
    <textarea style={{ marginTop: 200 }} />
  </>
);
const renderChips = (props) =>
  renderReal({ multiple: true, options: fruits, defaultValue: fruits, ...props }, { wrapper });
const chip = (name) => screen.getByRole('button', { name });
const deleteIcon = (name) => chip(name).querySelector('.MuiChip-deleteIcon');
const clickChip = (name) => user.click(chip(name).querySelector('.MuiChip-label'));

describe('a click on a chip', () => {
  it.each([
    ['Backspace', {}],
    ['Delete', {}],
    ['Backspace', { singleLine: true }],
    ['Backspace', { showSelectAll: true, openOnFocus: true }],
    ['Backspace', { editableChips: true, freeSolo: true }],
  ])('makes %s remove that chip: %j', async (key, props) => {
    const { field, input } = renderChips(props);
    await clickChip('Banana');
    await user.keyboard(`{${key}}`);
    expect(field.getSelection()).toEqual(['Apple', 'Cherry']);
    expect(input).toHaveFocus();
    await clickChip('Apple');
    await user.keyboard(`{${key}}`);
    expect(field.getSelection()).toEqual(['Cherry']);
  });

  it('shows which chip has the focus', async () => {
    renderChips();
    await user.click(screen.getByRole('textbox'));
    await clickChip('Banana');
    expect(ALL.map((name) => getComputedStyle(chip(name)).outlineStyle)).toEqual([
      'none',
      'solid',
      'none',
    ]);
  });

  it('removes no other chip in place of a fixed one', async () => {
    const { values } = renderChips({ getOptionFixed: ({ id }) => id === 1 });
    await user.click(screen.getByText('Apple'));
    await user.keyboard('{Backspace}');
    expect(values()).toEqual([]);
  });

  it('lets the arrow keys go on from that chip, and typing go to the input', async () => {
    const { input } = renderChips();
    await clickChip('Banana');
    await user.keyboard('{ArrowLeft}');
    expect(chip('Apple')).toHaveFocus();
    await user.keyboard('ch');
    expect(input).toHaveValue('ch');
  });

  it('leaves typed text alone', async () => {
    const { input, values } = renderChips();
    await user.keyboard('{Tab}ch');
    await clickChip('Apple');
    expect([input.value, values()]).toEqual(['ch', []]);
    expect(input).toHaveFocus();
  });

  it('leaves the focus where the chip’s own handler sends it', async () => {
    const onClick = () => setTimeout(() => screen.getByRole('textbox').focus());
    renderChips({ slotProps: { chip: { onClick } } });
    await clickChip('Apple');
    expect(screen.getByRole('textbox')).toHaveFocus();
  });
});

describe('undo after a removal with the mouse', () => {
  async function clickClear() {
    // With no pointer that can hover, MUI shows the button only on focus. A headless browser may
    // report none, as Chromium does once it has emulated touch.
    await user[matchMedia('(pointer: fine)').matches ? 'hover' : 'click'](
      screen.getByRole('combobox'),
    );
    await user.click(screen.getByTitle('Clear'));
  }

  it.each([
    ['a chip’s icon', {}, () => user.click(deleteIcon('Banana')), ALL],
    ['Clear', {}, clickClear, ALL],
    ['Clear on one value', { multiple: false, defaultValue: fruits[0] }, clickClear, ['Apple']],
    [
      'the icon of a single chip',
      { multiple: false, defaultValue: fruits[0], renderValue: 'chip' },
      () => user.click(deleteIcon('Apple')),
      ['Apple'],
    ],
  ])('takes back %s, and never another field’s text', async (_, props, remove, selection) => {
    const { field, values } = renderChips(props);
    await user.click(screen.getByRole('textbox'));
    await user.keyboard('Hello');
    await remove();
    expect(values()).toHaveLength(1);
    await user.keyboard(UNDO);
    expect(field.getSelection()).toEqual(selection);
    await user.keyboard(UNDO);
    expect(screen.getByRole('textbox')).toHaveValue('Hello');
  });

  it('does not make the next Backspace act on a chip that had the focus', async () => {
    const { field, input } = renderChips();
    await clickChip('Banana');
    await user.click(deleteIcon('Apple'));
    expect(input).toHaveFocus();
    await user.keyboard(UNDO);
    expect(field.getSelection()).toEqual(ALL);
  });

  it.runIf(isChromium)('does not raise a phone’s keyboard for a tap', async () => {
    await emulateTouch();
    const { field, input } = renderChips();
    await tap(deleteIcon('Banana'));
    expect(field.getSelection()).toEqual(['Apple', 'Cherry']);
    expect(input).not.toHaveFocus();
  });
});

describe('Left and Right', () => {
  it.each([
    [{}],
    [{ freeSolo: true }],
    [{ multiple: false, defaultValue: fruits[0], renderValue: 'chip' }],
  ])('move the caret while there is text: %j', async (props) => {
    const { input, values } = renderChips(props);
    await user.keyboard('{Tab}ab{ArrowLeft}{ArrowRight}c');
    expect(input).toHaveValue('abc');
    await user.keyboard(`${'{ArrowLeft}'.repeat(5)}x{ArrowRight}{Backspace}`);
    expect([input.value, values()]).toEqual(['xbc', []]);
  });

  it('still take the hint beside chips', async () => {
    const { field } = renderChips({ defaultValue: [fruits[0]], showHint: true });
    await user.keyboard('{Tab}ba{ArrowRight}');
    expect(field.getSelection()).toEqual(['Apple', 'Banana']);
  });

  it('walk the chips while there is none, past a disabled one', async () => {
    const slotProps = { chip: ({ index }) => ({ 'aria-disabled': index === 1 }) };
    const { input } = renderChips({ slotProps });
    await user.keyboard('{Tab}{ArrowLeft}{ArrowLeft}');
    expect(chip('Apple')).toHaveFocus();
    await user.keyboard('{ArrowRight}');
    expect(chip('Cherry')).toHaveFocus();
    await user.keyboard('{ArrowRight}');
    expect(input).toHaveFocus();
  });
});
