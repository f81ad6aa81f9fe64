import Box from '@mui/material/Box';
import type { Meta } from '@storybook/react-vite';
import { AutocompleteField } from 'mui-autocomplete-kit';
import { argTypesOf, type Story } from './controls';
import { useCities } from './data/api';
import { countries, countryNames } from './data/countries';

export default {
  title: 'Many values',
  component: AutocompleteField,
  argTypes: argTypesOf(AutocompleteField),
} satisfies Meta;

/** Shift+Enter toggles all the matches, and Alt+Enter the active row's group. */
export const SelectAll: Story = (args) => (
  <AutocompleteField
    label="Markets"
    multiple
    options={countries}
    getOptionLabel="name"
    getOptionValue="code"
    groupBy="continent"
    defaultValue={['AL']}
    showGroupCounts
    showCheckboxes
    showSelectAll
    selectableGroups
    keepQueryOnSelect
    maxVisibleTags={5}
    {...args}
  />
);

export const AtMostThree: Story = (args) => (
  <AutocompleteField
    label="Shortlist"
    multiple
    options={countryNames}
    defaultValue={['Albania', 'Kenya', 'Nepal']}
    maxSelected={3}
    {...args}
  />
);

export const FixedValues: Story = (args) => (
  <AutocompleteField
    label="Ships to"
    helperText="The home market cannot be removed"
    multiple
    options={countryNames}
    defaultValue={['Ireland', 'Norway']}
    getOptionFixed={(name) => name === 'Ireland'}
    {...args}
  />
);

/** Select all 171,075 cities: only the last few are chips. */
export const HugeSelection: Story = (args) => {
  const cities = useCities();
  return (
    <AutocompleteField
      label="Cities"
      multiple
      options={cities}
      loading={!cities}
      getOptionLabel="name"
      getOptionValue="id"
      showSelectAll
      showCheckboxes
      maxVisibleTags={3}
      {...args}
    />
  );
};

/** Drag the corner. Click the count, or press Left, to reach the other chips. */
export const SingleLine: Story = (args) => (
  <Box sx={{ resize: 'horizontal', overflow: 'hidden', minWidth: 220, maxWidth: 1, pt: 1, pb: 2 }}>
    <AutocompleteField
      label="Countries"
      multiple
      singleLine
      showValueIcons
      options={countries}
      getOptionLabel="name"
      getOptionValue="code"
      getOptionIcon="flag"
      defaultValue={['FJ', 'PE', 'NO', 'KE', 'JP', 'CA']}
      {...args}
    />
  </Box>
);

export const EditableChips: Story = (args) => (
  <AutocompleteField
    label="Keywords"
    helperText="Double-click a chip, or press F2 on it"
    multiple
    freeSolo
    editableChips
    options={['design', 'research']}
    defaultValue={['desing', 'frontend']}
    {...args}
  />
);

export const NoneOfThese: Story = (args) => (
  <AutocompleteField
    label="Allergies"
    multiple
    disableCloseOnSelect
    showCheckboxes
    options={['Eggs', 'Gluten', 'Milk', 'Nuts', 'None of these']}
    defaultValue={['Milk']}
    getOptionExclusive={(allergy) => allergy === 'None of these'}
    {...args}
  />
);
