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
