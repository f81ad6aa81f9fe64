import { render, screen, waitFor } from '@testing-library/react';
import { AutocompletePicker, CreatableAutocomplete } from 'mui-autocomplete-kit';
import { describe, expect, it, vi } from 'vitest';
import { cdp } from 'vitest/browser';
import {
  box,
  compose,
  confirm,
  isChromium,
  listbox,
  renderReal,
  setViewport,
  user,
} from '../support/browser.jsx';
import { fruits, numbered } from '../support/field.jsx';

describe.runIf(isChromium)('an IME', () => {
  const props = { options: ['トウキョウ', 'キョウト'], multiple: true, delimiters: ['、'] };

  it('filters while composing, and its Enter commits nothing', async () => {
    const { field, input, values } = renderReal(props, { Component: CreatableAutocomplete });
    await user.tab();
    await compose('とう');
    expect(field.getOptions()).toEqual(['トウキョウ', 'Add "とう"']);
    await cdp().send('Input.dispatchKeyEvent', {
      type: 'rawKeyDown',
      key: 'Enter',
      windowsVirtualKeyCode: 13,
    });
    await confirm('とう');
    expect([values(), input.value]).toEqual([[], 'とう']);
    await user.keyboard('{Enter}');
    expect(values()).toEqual([['トウキョウ']]);
  });

  it('commits at a delimiter only once the composition ends', async () => {
    const { input, values } = renderReal(props, { Component: CreatableAutocomplete });
    await user.tab();
    await compose('なら、');
    expect(values()).toEqual([]);
    await confirm('奈良、');
    expect([values(), input.value]).toEqual([[['奈良']], '']);
  });
});

it('takes a list from the real clipboard', async () => {
  const source = render(
    <textarea aria-label="Sheet" defaultValue={'Cherry\tKiwi\nApple\tLime\n'} />,
  );
  await user.click(source.getByRole('textbox'));
  source.getByRole('textbox').select();
  await user.copy();
  const { field, input } = renderReal({ options: fruits, multiple: true });
  await field.open();
  await user.paste();
  expect([field.getSelection(), input.value]).toEqual([['Cherry', 'Apple'], 'Kiwi\tLime']);
});

it('follows a link in the footer without closing first', async () => {
  const onClick = vi.fn((event) => event.preventDefault());
  const { field, input } = renderReal({
    options: fruits,
    slotProps: {
      footer: {
        children: (
          <a href="#all" onClick={onClick}>
            All
          </a>
        ),
      },
    },
  });
  await field.open();
  await user.click(screen.getByRole('link'));
  expect(onClick).toHaveBeenCalledOnce();
  expect(input).toHaveFocus();
  expect(listbox()).toBeVisible();
});

it('does not make an inline list a Tab stop', async () => {
  renderReal(
    { options: numbered(99), inline: true },
    {
      wrapper: ({ children }) => (
        <>
          {children}
          <button>Next</button>
        </>
      ),
    },
  );
  await user.tab();
  await user.tab();
  expect(screen.getByText('Next')).toHaveFocus();
  expect(box(screen.getByText('Next')).top).toBeGreaterThan(box(listbox()).bottom);
});

describe.each([
  ['a popover on a desktop', [1000, 800], false],
  ['a sheet on a phone', [375, 700], true],
])('a picker opens %s', (_, viewport, isSheet) => {
  it('with the focus in the search box, and gives it back', async () => {
    await setViewport(...viewport);
    const { field } = renderReal({ options: numbered(5000) }, { Component: AutocompletePicker });
    await field.open();
    expect(field.getInput()).toHaveFocus();
    await waitFor(() => expect(box(listbox()).bottom > viewport[1] - 2).toBe(isSheet));
    await user.keyboard('item 4999{ArrowDown}{Enter}');
    expect(screen.getByRole('button', { name: 'Field Item 4999' })).toHaveFocus();
    await user.keyboard('{Enter}');
    expect(field.getInput()).toHaveFocus();
    await (isSheet
      ? user.click(screen.getByRole('button', { name: 'Done' }))
      : user.keyboard('{Escape}'));
    expect(screen.getByRole('button', { name: 'Field Item 4999' })).toHaveFocus();
  });
});

it('keeps the search box of a picker still near the bottom of the window', async () => {
  const { field } = renderReal(
    { options: numbered(50), sx: { pt: '560px' } },
    { Component: AutocompletePicker },
  );
  await field.open();
  const paper = screen.getByRole('dialog');
  const top = paper.offsetTop;
  await field.type('item 49');
  expect([field.getOptions(), paper.offsetTop]).toEqual([['Item 49'], top]);
});

it('moves the hint with the input when the window narrows', async () => {
  const options = numbered(9);
  const { field, input } = renderReal({
    options,
    multiple: true,
    showHint: true,
    sx: { width: '90vw' },
    defaultValue: options.slice(0, 6),
  });
  await field.type('it');
  await setViewport(360, 640);
  const hint = document.querySelector('.MuiAutocompleteField-hint');
  await waitFor(() =>
    expect(Math.hypot(box(hint).x - box(input).x, box(hint).y - box(input).y)).toBeLessThan(1),
  );
});

it('closes a picker on the Enter that commits free text', async () => {
  const { field, values } = renderReal(
    { options: [], freeSolo: true },
    { Component: AutocompletePicker },
  );
  await field.open();
  await user.keyboard('kiwi{Enter}');
  expect(values()).toEqual(['kiwi']);
  expect(screen.getByRole('button', { name: 'Field kiwi', expanded: false })).toHaveFocus();
});

it('takes the focus to the input of an inline list that is clicked', async () => {
  const { input, values } = renderReal({ options: fruits, inline: true, multiple: true });
  await user.click(screen.getByRole('option', { name: 'Banana' }));
  expect(input).toHaveFocus();
  await user.keyboard('{ArrowDown}{Enter}');
  expect(values().at(-1)).toEqual([fruits[1], fruits[2]]);
});
