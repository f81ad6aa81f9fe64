import { deDE } from '@mui/material/locale';
import Popper from '@mui/material/Popper';
import { createTheme, ThemeProvider } from '@mui/material/styles';
import { screen, waitFor } from '@testing-library/react';
import { autocompleteFieldClasses as classes, AutocompletePicker } from 'mui-autocomplete-kit';
import * as React from 'react';
import { describe, expect, it, vi } from 'vitest';
import { activeText, fruits, renderField } from '../support/field.jsx';

function renderThemed({ Component, ...props }, components, ...fragments) {
  const theme = createTheme({ components }, ...fragments);
  return renderField(props, {
    Component,
    wrapper: ({ children }) => <ThemeProvider theme={theme}>{children}</ThemeProvider>,
  });
}

const part = (name) => document.querySelector(`.${name}`);

it('takes defaults from the prop, then the kit’s theme key, then MUI’s', async () => {
  const onHighlightChange = vi.fn();
  const { field, user, input, update } = renderThemed(
    { options: fruits },
    {
      MuiAutocompleteField: { defaultProps: { variant: 'filled', noOptionsText: 'Kit' } },
      MuiAutocomplete: {
        defaultProps: {
          autoHighlight: true,
          noOptionsText: 'MUI',
          groupBy: (o) => o.label[0],
          onHighlightChange,
          slotProps: { paper: { component: 'section' } },
        },
      },
    },
  );
  expect(input).toHaveClass('MuiFilledInput-input');
  await field.open();
  expect(activeText()).toBe('Apple');
  expect(screen.getAllByRole('group')).toHaveLength(3);
  expect(screen.getByRole('listbox').parentElement.tagName).toBe('SECTION');
  await user.keyboard('{ArrowDown}');
  expect(onHighlightChange).toHaveBeenCalledOnce();
  await field.type('zz');
  expect(screen.getByText('Kit')).toBeVisible();
  update({ noOptionsText: 'Prop' });
  expect(screen.getByText('Prop')).toBeVisible();
});

it('leaves MUI’s texts to MUI’s locale, and merges localeText key by key', async () => {
  const localeText = { queryTooShort: () => 'Themed', groupCount: () => 'themed count' };
  const { field } = renderThemed(
    {
      options: fruits,
      minQueryLength: 1,
      groupBy: () => 'G',
      showGroupCounts: true,
      localeText: { groupCount: (n) => `${n}×`, queryTooShort: undefined },
    },
    { MuiAutocompleteField: { defaultProps: { localeText } } },
    deDE,
  );
  await field.open();
  expect(screen.getByText('Themed')).toBeVisible();
  await field.type('ch');
  expect(screen.getByText('1×')).toBeVisible();
  await field.type('zz');
  expect(screen.getByText('Keine Optionen')).toBeVisible();
});

it('applies styleOverrides to each part, under both theme keys', async () => {
  const kitParts = [
    'root',
    'textField',
    'option',
    'optionIcon',
    'optionLabel',
    'optionDescription',
    'match',
    'groupHeader',
    'groupCount',
    'header',
    'footer',
  ];
  const muiParts = ['root', 'paper', 'listbox', 'option', 'groupLabel', 'groupUl'];
  const overrides = (names, property) =>
    Object.fromEntries(names.map((name, i) => [name, { [property]: i + 1 }]));
  const { field } = renderThemed(
    {
      options: fruits,
      groupBy: () => 'G',
      showGroupCounts: true,
      getOptionIcon: 'id',
      getOptionDescription: 'id',
      slotProps: { header: { children: 'h' }, footer: { children: 'f' } },
    },
    {
      MuiAutocompleteField: { styleOverrides: overrides(kitParts, 'order') },
      MuiAutocomplete: { styleOverrides: overrides(muiParts, 'flexGrow') },
    },
  );
  await field.type('ch');
  kitParts.forEach((name, i) => expect(part(classes[name]), name).toHaveStyle({ order: i + 1 }));
  muiParts.forEach((name, i) =>
    expect(part(`MuiAutocomplete-${name}`), name).toHaveStyle({ flexGrow: i + 1 }),
  );
});

it('applies variants by props and state, below sx', async () => {
  const { field, update } = renderThemed(
    { options: fruits, matchMode: 'fuzzy' },
    {
      MuiAutocompleteField: {
        variants: [{ props: { matchMode: 'fuzzy' }, style: { order: 1 } }],
        styleOverrides: {
          root: { variants: [{ props: { popupOpen: true }, style: { flexGrow: 2 } }] },
        },
      },
    },
  );
  expect(part(classes.root)).toHaveStyle({ order: 1 });
  expect(part(classes.root)).not.toHaveStyle({ flexGrow: 2 });
  await field.open();
  update({ sx: { order: 5 } });
  expect(part(classes.root)).toHaveStyle({ order: 5, flexGrow: 2 });
});

describe.each(['MuiAutocomplete', 'MuiAutocompleteField'])('the slotProps of %s', (themeKey) => {
  const SLOTS = `root textField chip clearIndicator popupIndicator popper paper listbox option
    groupHeader header footer`.split(/\s+/);
  const FORMS = { object: (props) => props, function: (props) => () => props, absent: () => {} };
  const forEachSlot = (form, getProps) =>
    Object.fromEntries(SLOTS.map((slot) => [slot, FORMS[form](getProps(slot))]));

  it.each([
    ['object', 'absent'],
    ['object', 'object'],
    ['object', 'function'],
    ['function', 'absent'],
    ['function', 'object'],
    ['function', 'function'],
  ])('reach every slot (theme: %s, field: %s)', async (themeForm, ownForm) => {
    const slotProps = forEachSlot(themeForm, (slot) => ({ 'data-slot': slot, lang: 'en' }));
    const { field, values } = renderThemed(
      {
        options: fruits,
        multiple: true,
        defaultValue: [fruits[0]],
        groupBy: () => 'G',
        slots: { header: 'header', footer: 'footer' },
        slotProps: forEachSlot(ownForm, () => ({ lang: 'fr' })),
      },
      { [themeKey]: { defaultProps: { slotProps } } },
    );
    await field.type('ch');
    const langOf = (slot) => [slot, document.querySelector(`[data-slot="${slot}"]`)?.lang];
    expect(SLOTS.map(langOf)).toEqual(
      SLOTS.map((slot) => [slot, ownForm === 'absent' ? 'en' : 'fr']),
    );
    await field.select('Cherry');
    expect(values()).toEqual([[fruits[0], fruits[2]]]);
  });

  it('merge with the field’s in the parts of a slot too', () => {
    const textField = (htmlInput) => ({ textField: { slotProps: { htmlInput } } });
    const { input } = renderThemed(
      { options: fruits, slotProps: textField(({ query }) => ({ 'data-query': query })) },
      { [themeKey]: { defaultProps: { slotProps: textField({ maxLength: 5 }) } } },
    );
    expect(input).toHaveAttribute('maxlength', '5');
    expect(input).toHaveAttribute('data-query', '');
  });

  it('add up classes and styles with mergeClassNameAndStyle', async () => {
    const paper = { className: 'themed', style: { order: 1, flexGrow: 1 } };
    const { field } = renderThemed(
      { options: fruits, slotProps: { paper: () => ({ className: 'own', style: { order: 2 } }) } },
      { mergeClassNameAndStyle: true, [themeKey]: { defaultProps: { slotProps: { paper } } } },
    );
    await field.open();
    expect(part('themed.own')).toHaveStyle({ order: 2, flexGrow: 1 });
  });

  it('reach a picker’s list', async () => {
    const slotProps = { paper: { square: true }, popper: { className: 'themed' } };
    const { field, values } = renderThemed(
      { Component: AutocompletePicker, options: fruits },
      { [themeKey]: { defaultProps: { slotProps } } },
    );
    await field.open();
    expect(part('themed .MuiPaper-root')).not.toHaveClass('MuiPaper-rounded');
    await field.select('Cherry');
    expect(values()).toEqual([fruits[2]]);
  });
});

describe.each([
  ['the default popper', undefined],
  ['a popper of the app’s', React.forwardRef((props, ref) => <Popper {...props} ref={ref} />)],
])('the modifiers of %s', (_, popper) => {
  async function openWith(modifiers) {
    const popperRef = React.createRef();
    const { field } = renderThemed(
      { options: fruits, slots: { popper }, slotProps: { popper: { popperRef, modifiers } } },
      { MuiPopper: { defaultProps: { modifiers: [modifier('themed')] } } },
    );
    await field.open();
    await waitFor(() => expect(popperRef.current).toBeTruthy());
    return popperRef.current.state.orderedModifiers.map(({ name }) => name);
  }
  const modifier = (name) => ({ name, enabled: true, phase: 'main', fn() {} });

  it('are the theme’s for MuiPopper, beside the kit’s', async () => {
    expect(await openWith()).toEqual(expect.arrayContaining(['themed', 'fitViewport']));
  });

  it('are the field’s own in place of the theme’s, as in MUI', async () => {
    const names = await openWith([modifier('own')]);
    expect(names).toEqual(expect.arrayContaining(['own', 'fitViewport']));
    expect(names).not.toContain('themed');
  });
});
