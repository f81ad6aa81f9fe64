import Menu from '@mui/material/Menu';
import MenuItem from '@mui/material/MenuItem';
import { screen, waitFor } from '@testing-library/react';
import { AutocompletePicker } from 'mui-autocomplete-kit';
import { describe, expect, it, vi } from 'vitest';
import { compose, isChromium, renderReal, user } from '../support/browser.jsx';
import { fruits } from '../support/field.jsx';

/** Renders a field in an element with that role. `heard` gives the keys that reached the element. */
async function renderIn(role, props, more) {
  const keys = [];
  const wrapper = ({ children }) => (
    <div role={role} onKeyDown={({ key }) => /^(Shift|Control)$/.test(key) || keys.push(key)}>
      {children}
    </div>
  );
  const view = renderReal({ options: fruits, ...props }, { wrapper, ...more });
  await user.tab();
  return { ...view, heard: () => keys.splice(0) };
}

describe('a field inside a widget', () => {
  it.each(['menu', 'menubar', 'listbox', 'grid', 'treegrid', 'tree', 'tablist'])(
    'keeps the keys that it uses from a %s',
    async (role) => {
      const { heard, values } = await renderIn(role);
      await user.keyboard('{ArrowDown}{Escape}a {Backspace}{Home}{ArrowRight}{PageDown}{Enter}');
      expect(values()).toEqual([fruits[1]]);
      expect(heard()).toEqual([]);
    },
  );

  it('passes on an Enter, Escape, Tab or shortcut that it has no use for', async () => {
    const { heard } = await renderIn('grid');
    await user.keyboard('{Enter}{Escape}{F2}{Control>}ai{/Control}{ArrowDown}{Enter}{Tab}');
    expect(heard()).toEqual(['Enter', 'Escape', 'F2', 'i', 'Enter', 'Tab']);
  });

  it('passes on the Escape of an inline list', async () => {
    const { heard } = await renderIn('grid', { inline: true });
    await user.keyboard('{ArrowDown}{Escape}');
    expect(heard()).toEqual(['Escape']);
  });

  it.runIf(isChromium)(
    'keeps the Tab that takes a hint, and the Enter that ends a composition',
    async () => {
      const { heard, values } = await renderIn('grid', { showHint: true });
      await user.keyboard('ba{Tab}');
      await compose('な');
      await user.keyboard('{Enter}');
      expect(values()).toEqual([fruits[1]]);
      expect(heard()).toEqual([]);
    },
  );

  it('keeps the keys that open a picker, and those inside it', async () => {
    const { heard, values } = await renderIn('grid', {}, { Component: AutocompletePicker });
    for (const key of ['{Enter}', ' ', '{ArrowDown}']) {
      await user.keyboard(key);
      await screen.findByRole('listbox');
      await user.keyboard('{Tab}{Escape}');
      await waitFor(() => expect(screen.queryByRole('dialog')).toBeNull());
    }
    await user.keyboard('{Enter}ch{ArrowDown}{Enter}');
    await user.keyboard('{ArrowRight}');
    expect(values()).toEqual([fruits[2]]);
    expect(heard()).toEqual(['ArrowRight']);
  });

  it.each([
    ['field', undefined, 'combobox'],
    ['picker', AutocompletePicker, 'button'],
  ])('lets no Menu take the letters or the focus from a %s', async (_, Component, role) => {
    const onClose = vi.fn();
    const wrapper = ({ children }) => (
      <Menu open anchorEl={document.body} onClose={onClose} transitionDuration={0}>
        <MenuItem>Back</MenuItem>
        <li role="none">{children}</li>
        <MenuItem>Archive</MenuItem>
      </Menu>
    );
    const { values } = renderReal({ options: fruits }, { wrapper, Component });
    await user.click(screen.getByRole(role));
    await user.keyboard('ba');
    expect(screen.getByRole('combobox')).toHaveValue('ba');
    await user.keyboard('{ArrowDown}{Enter}');
    expect(values()).toEqual([fruits[1]]);
    expect(onClose).not.toHaveBeenCalled();
  });
});

it('selects text with Shift+Home and Shift+End while the list is open', async () => {
  const { input } = await renderIn('group');
  await user.keyboard('ana{ArrowLeft}{Shift>}{Home}{/Shift}');
  expect([input.selectionStart, input.selectionEnd]).toEqual([0, 2]);
  await user.keyboard('{Shift>}{End}{/Shift}');
  expect([input.selectionStart, input.selectionEnd]).toEqual([2, 3]);
  expect(screen.getByRole('option')).not.toHaveClass('Mui-focused');
});

it('lets keys bubble elsewhere', async () => {
  const { heard } = await renderIn('group');
  await user.keyboard('a{ArrowDown}{Enter}');
  expect(heard()).toEqual(['a', 'ArrowDown', 'Enter']);
});
