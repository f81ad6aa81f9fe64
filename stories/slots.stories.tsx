import Button from '@mui/material/Button';
import { createTheme, ThemeProvider, type Theme } from '@mui/material/styles';
import Typography from '@mui/material/Typography';
import type { Meta } from '@storybook/react-vite';
import { AutocompleteField, HighlightedText } from 'mui-autocomplete-kit';
import type {} from 'mui-autocomplete-kit/themeAugmentation';
import * as React from 'react';
import { argTypesOf, type Story } from './controls';
import { countries, countryNames } from './data/countries';

export default {
  title: 'Customizing',
  component: AutocompleteField,
  argTypes: argTypesOf(AutocompleteField),
} satisfies Meta;

/** A button in the header or footer works by pointer and by Tab, and the popup stays open. */
export const CustomSlots: Story = (args) => {
  const [isNative, setIsNative] = React.useState(false);
  return (
    <AutocompleteField
      label="Country"
      options={countries}
      getOptionValue="code"
      getOptionLabel={isNative ? 'native' : 'name'}
      slotProps={{
        header: ({ query }) => ({
          children: (
            <Typography variant="body2">
              {query ? `Matches for “${query}”` : 'All countries'}
            </Typography>
          ),
        }),
        footer: {
          children: (
            <Button size="small" onClick={() => setIsNative(!isNative)}>
              Show {isNative ? 'English' : 'native'} names
            </Button>
          ),
        },
        option: ({ option }) => ({ title: option.continent }),
        noOptions: ({ query }) => ({ children: `No country is called “${query}”` }),
      }}
      {...args}
    />
  );
};

/** `HighlightedText` marks the field's query in rows of your own. */
export const CustomRows: Story = (args) => (
  <AutocompleteField
    label="Dial code"
    options={countries}
    getOptionKey="code"
    getOptionLabel="name"
    searchKeys={['dial']}
    renderOption={({ key, ...props }, country) => (
      <li key={key} {...props}>
        <HighlightedText text={country.name} />
        <Typography color="textSecondary" dir="ltr" sx={{ marginInlineStart: 'auto' }}>
          <HighlightedText text={country.dial} />
        </Typography>
      </li>
    )}
    {...args}
  />
);

export const Theming: Story = (args) => {
  const withBrand = (outer: Theme) =>
    createTheme(outer, {
      components: {
        MuiAutocompleteField: {
          defaultProps: { size: 'small', autoHighlight: true },
          styleOverrides: {
            option: { margin: '2px 8px', borderRadius: 8 },
            match: { color: outer.palette.secondary.main },
          },
        },
        MuiAutocomplete: { styleOverrides: { paper: { marginTop: 4, borderRadius: 12 } } },
      },
    });
  return (
    <ThemeProvider theme={withBrand}>
      <AutocompleteField label="Country" options={countryNames} {...args} />
    </ThemeProvider>
  );
};

export const AChipPerOption: Story = (args) => {
  const statuses = [
    { label: 'Open', color: 'primary' },
    { label: 'Blocked', color: 'error' },
    { label: 'Done', color: 'success' },
  ] as const;
  return (
    <AutocompleteField
      label="Status"
      multiple
      options={statuses}
      getOptionValue="label"
      defaultValue={['Open', 'Done']}
      slotProps={{ chip: ({ option }) => ({ color: option?.color }) }}
      {...args}
    />
  );
};
AChipPerOption.storyName = 'A Chip per Option';
