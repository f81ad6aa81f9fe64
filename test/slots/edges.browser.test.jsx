import Dialog from '@mui/material/Dialog';
import { screen } from '@testing-library/react';
import { AutocompletePicker } from 'mui-autocomplete-kit';
import { expect, it, vi } from 'vitest';
import { openByKey, renderReal, user } from '../support/browser.jsx';
import { fruits } from '../support/field.jsx';

const slotProps = {
  header: { children: <input aria-label="Note" /> },
  footer: {
    children: (
      <>
        <button disabled>Off</button>
        <button hidden>Unseen</button>
        <button>Manage</button>
      </>
    ),
  },
};
const props = { options: fruits, slotProps };
const note = () => screen.getByRole('textbox', { name: 'Note' });
const button = (name) => screen.getByRole('button', { name });
const isOpen = () => screen.queryByRole('listbox') !== null;
const wrapper = ({ children }) => (
  <>
    {children}
    <button>Next</button>
    <button>Last</button>
  </>
);

it.each([
  ['a page', { wrapper }],
  ['a dialog', { wrapper: ({ children }) => <Dialog open>{children}</Dialog> }],
  ['a picker', { Component: AutocompletePicker }],
])('goes through the header and footer and back, in %s', async (_, more) => {
  const onBlur = vi.fn();
  const { field, values } = await openByKey({ ...props, onBlur, autoSelect: true }, more);
  const input = field.getInput();
  await user.keyboard('an{ArrowDown}{Tab}hi');
  expect(note()).toHaveValue('hi');
  await user.tab();
  expect(button('Manage')).toHaveFocus();
  await user.tab({ shift: true });
  await user.tab({ shift: true });
  expect(input).toHaveFocus();
  await user.keyboard('{Tab}{Tab}{Escape}');
  expect(input).toHaveFocus();
  expect([input.value, isOpen(), values(), onBlur.mock.calls]).toEqual(['an', true, [], []]);
});

it.each([
  ['Tab', () => user.keyboard('{Tab}{Tab}'), 'Next'],
  ['a click', () => user.click(button('Last'), { position: { x: 2, y: 2 } }), 'Last'],
])('is left as the input is, by %s', async (_, leave, name) => {
  const onBlur = vi.fn();
  const { input } = await openByKey(
    { ...props, onBlur, sx: { width: 200, alignSelf: 'end' } },
    { wrapper },
  );
  await user.keyboard('an{Tab}');
  await leave();
  expect(button(name)).toHaveFocus();
  expect([input.value, isOpen(), onBlur.mock.calls.length]).toEqual(['', false, 1]);
});

it('takes a click in an input there, and gives the focus back after a pick', async () => {
  const { input, values } = await openByKey({ ...props, openOnFocus: true });
  await user.click(note());
  await user.keyboard('hi');
  expect(note()).toHaveValue('hi');
  await user.click(screen.getByRole('option', { name: 'Cherry' }));
  expect([values(), isOpen()]).toEqual([[fruits[2]], false]);
  expect(input).toHaveFocus();
});

it('gives the focus back when a button there takes itself away', async () => {
  const Footer = ({ ownerState }) =>
    ownerState.label === 'Field' && <button onClick={() => update({ label: 'Other' })}>Go</button>;
  const { input, update } = await openByKey({ options: fruits, slots: { footer: Footer } });
  await user.keyboard('{Tab}{Enter}');
  expect(input).toHaveFocus();
});

it('leaves Tab alone when nothing there takes the focus', async () => {
  renderReal({ options: fruits, slotProps: { footer: { children: 'Text' } } }, { wrapper });
  await user.keyboard('{Tab}{ArrowDown}{Tab}');
  expect([document.activeElement, isOpen()]).toEqual([button('Next'), false]);
});

it('tells the app of the focus only once it comes to the input of an inline list', async () => {
  const [onFocus, onBlur] = [vi.fn(), vi.fn()];
  const { input } = renderReal({ ...props, inline: true, onFocus, onBlur }, { wrapper });
  await user.click(note());
  await user.click(button('Last'));
  await user.click(note());
  await user.tab({ shift: true });
  expect(input).toHaveFocus();
  expect([onFocus.mock.calls.length, onBlur.mock.calls.length]).toEqual([1, 0]);
});
