import type { Meta } from '@storybook/react-vite';
import { GroupedAutocomplete } from 'mui-autocomplete-kit';
import { argTypesOf, type Story } from './controls';
import { useCities } from './data/api';
import { countries } from './data/countries';

export default {
  title: 'Groups',
  component: GroupedAutocomplete,
  argTypes: argTypesOf(GroupedAutocomplete),
} satisfies Meta;

/** The options need no sorting. While you search, the group with the best match leads. */
export const CountriesByContinent: Story = (args) => (
  <GroupedAutocomplete
    label="Country"
    options={countries}
    getOptionLabel="name"
    getOptionValue="code"
    getOptionIcon="flag"
    showValueIcons
    groupBy="continent"
    {...args}
  />
);

/** 171,075 cities under sticky headings, in alphabetical order of country. */
export const CitiesByCountry: Story = (args) => {
  const cities = useCities();
  return (
    <GroupedAutocomplete
      label="City"
      options={cities}
      loading={!cities}
      getOptionLabel="name"
      groupBy="country"
      groupOrder={(a, b) => a.localeCompare(b)}
      {...args}
    />
  );
};
