import { screen, within } from '@testing-library/react';
import { expect, it } from 'vitest';
import { box, expectNoViolations, frames, renderReal, user } from '../support/browser.jsx';
import { numbered } from '../support/field.jsx';

const ids = (count) => [...Array(count).keys()];
const line = { multiple: true, singleLine: true, options: numbered(80), getOptionValue: 'id' };
const frame = () => box(document.querySelector('.MuiAutocomplete-inputRoot'));
const counter = () =>
  document.querySelector('.MuiAutocomplete-root .MuiAutocompleteField-tagCount');

/** The labels of the chips whose two ends can be seen. */
const seen = () =>
  [...document.querySelectorAll('.MuiAutocomplete-root .MuiChip-root')]
    .filter((chip) => {
      const { left, right, top, height } = box(chip);
      return [left + 3, right - 3].every((x) =>
        chip.contains(document.elementFromPoint(x, top + height / 2)),
      );
    })
    .map((chip) => chip.textContent);

const expectCounted = (total) =>
  expect
    .poll(() => [seen().length > 0, seen().length + Number(counter()?.textContent ?? 0)])
    .toEqual([true, total]);

it.each(
  ['outlined', 'filled', 'standard'].flatMap((variant) => [
    [variant, 'medium'],
    [variant, 'small'],
  ]),
)('keeps the height of an empty field: %s, %s', async (variant, size) => {
  const { update, input } = renderReal({ ...line, variant, size, value: [] });
  const { height } = frame();
  update({ value: ids(70) });
  await frames();
  await expectCounted(70);
  expect([frame().height, seen()[0]]).toEqual([height, 'Item 0']);
  await user.tab();
  expect([frame().height, seen().at(-1)]).toEqual([height, 'Item 69']);
  expect(box(input).width).toBeGreaterThanOrEqual(64);
  await user.keyboard('a longer text to type');
  await frames();
  expect([frame().height, input.scrollWidth <= input.clientWidth + 1]).toEqual([height, true]);
  await expectCounted(70);
});

it.each(['ltr', 'rtl'])('follows its width in a table cell: %s', async (direction) => {
  const wrapper = ({ children }) => (
    <table style={{ width: 280 }}>
      <tbody>
        <tr>
          <td>{children}</td>
        </tr>
      </tbody>
    </table>
  );
  renderReal({ ...line, value: ids(4) }, { wrapper, direction });
  const table = document.querySelector('table');
  for (const [width, count] of [
    [280, 1],
    [560, 4],
    [400, 2],
    [280, 1],
  ]) {
    table.style.width = `${width}px`;
    await expect.poll(() => seen().length).toBe(count);
    expect(box(table).width).toBe(width);
    await expectCounted(4);
  }
});

it('cuts a long chip short, and keeps the count in view', async () => {
  renderReal({
    ...line,
    options: [{ id: 0, label: 'Long '.repeat(40) }, ...numbered(3).slice(1)],
    value: ids(3),
  });
  await frames();
  await expectCounted(3);
  expect(box(counter()).right).toBeLessThan(frame().right - 60);
});

it('brings each chip into view for the keyboard, and removes only what is seen', async () => {
  const { values } = renderReal({ ...line, defaultValue: ids(54) });
  await user.keyboard('{Tab}{Backspace}');
  expect(seen().at(-1)).toBe('Item 52');
  await user.keyboard('{ArrowLeft}'.repeat(52));
  expect(document.activeElement).toHaveTextContent(/^Item 1$/);
  expect(seen()).toContain('Item 1');
  await user.keyboard('{Delete}');
  expect(values()).toEqual([ids(53), ids(53).toSpliced(1, 1)]);
});

it('shows all the chips in the popup on a click on the count', async () => {
  const { values, input } = renderReal({ ...line, defaultValue: ids(60) });
  await frames();
  await user.click(counter());
  await expectNoViolations();
  const popup = within(document.querySelector('.MuiAutocomplete-paper'));
  await user.click(popup.getByText('+10'));
  await user.click(popup.getByRole('button', { name: 'Item 55' }).querySelector('svg'));
  expect(values()).toEqual([ids(60).toSpliced(55, 1)]);
  expect(input).toHaveFocus();
  expect(screen.getByRole('listbox')).toBeVisible();
});

it('without it, takes text that outgrows the input to a new line, and back', async () => {
  const { input } = renderReal({ ...line, singleLine: false, value: ids(3) });
  const { top } = box(input);
  await user.keyboard('{Tab}a');
  expect(box(input).top).toBe(top);
  await user.keyboard(' text that needs more room');
  expect(box(input).top).toBeGreaterThan(top + 20);
  expect(input.scrollWidth).toBeLessThanOrEqual(input.clientWidth);
  await user.keyboard('{Control>}a{/Control}b');
  expect(box(input).top).toBe(top);
});
