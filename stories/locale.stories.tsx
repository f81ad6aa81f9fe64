import * as mui from '@mui/material/locale';
import { createTheme, ThemeProvider, type Theme } from '@mui/material/styles';
import type { Meta } from '@storybook/react-vite';
import { AutocompleteField } from 'mui-autocomplete-kit';
import { arSA, jaJP } from 'mui-autocomplete-kit/locale';
import { argTypesOf, type Story } from './controls';
import { countries } from './data/countries';

export default {
  title: 'Languages',
  component: AutocompleteField,
  argTypes: argTypesOf(AutocompleteField),
} satisfies Meta;

/** Right to left, in a virtual list. The kit's texts are model-translated. */
export const Arabic: Story = (args) => {
  const names = new Intl.DisplayNames('ar', { type: 'region' });
  return (
    <ThemeProvider theme={(outer: Theme) => createTheme(outer, mui.arSA, arSA)}>
      <AutocompleteField
        label="الدول"
        multiple
        options={countries}
        getOptionValue="code"
        getOptionLabel={({ code }) => names.of(code) ?? code}
        getOptionIcon="flag"
        showValueIcons
        defaultValue={['EG']}
        showSelectAll
        showCheckboxes
        showHint
        {...args}
      />
    </ThemeProvider>
  );
};
Arabic.parameters = { direction: 'rtl' };

/** Hiragana finds katakana: try どいつ. The Enter that ends a composition picks nothing. */
export const Japanese: Story = (args) => {
  const names = new Intl.DisplayNames('ja', { type: 'region' });
  return (
    <ThemeProvider theme={(outer: Theme) => createTheme(outer, mui.jaJP, jaJP)}>
      <AutocompleteField
        label="国"
        multiple
        options={countries.map(({ code }) => names.of(code) ?? code)}
        onCreate={(text) => text}
        delimiters={['、']}
        autoHighlight
        showSelectAll
        {...args}
      />
    </ThemeProvider>
  );
};
