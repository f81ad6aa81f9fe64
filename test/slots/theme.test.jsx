import { deDE } from '@mui/material/locale';
import { createTheme, ThemeProvider } from '@mui/material/styles';
import { screen } from '@testing-library/react';
import { autocompleteFieldClasses as classes } from 'mui-autocomplete-kit';
import { expect, it, vi } from 'vitest';
import { activeText, fruits, renderField } from '../support/field.jsx';

function renderThemed(props, components, ...fragments) {
  const theme = createTheme({ components }, ...fragments);
  return renderField(props, {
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
