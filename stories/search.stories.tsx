import type { Meta } from '@storybook/react-vite';
import { AutocompleteField } from 'mui-autocomplete-kit';
import { argTypesOf, type Story } from './controls';
import { useCities } from './data/api';
import { countries, countryNames } from './data/countries';

export default {
  title: 'Search',
  component: AutocompleteField,
  argTypes: argTypesOf(AutocompleteField),
} satisfies Meta;

/** Case, accents, width and the kind of apostrophe or dash do not matter. */
export const AsPeopleType: Story = (args) => (
  <AutocompleteField
    label="Country, in its own language"
    helperText="Try “turkiye”, “ελλαδα” or “nam viet”"
    options={countries}
    getOptionKey="code"
    getOptionLabel="native"
    {...args}
  />
);

/** Acronyms, then letters in order, rank below the other matches. */
export const Fuzzy: Story = (args) => (
  <AutocompleteField
    label="Country"
    helperText="Try “uae” or “swtzr”"
    matchMode="fuzzy"
    options={countryNames}
    {...args}
  />
);

/**
 * 171,075 cities from GeoNames (CC BY 4.0). A swapped, missing, doubled or wrong letter is
 * forgiven, and spaces and commas are optional.
 */
export const TypoTolerance: Story = (args) => {
  const cities = useCities();
  return (
    <AutocompleteField
      label="City"
      helperText="Try “amstredam”, “riodejaniero” or “lisbn, portugal”"
      typoTolerance
      options={cities}
      loading={!cities}
      getOptionKey="id"
      getOptionLabel="name"
      getOptionDescription="country"
      searchKeys={['country']}
      {...args}
    />
  );
};

export const MinimumLength: Story = (args) => (
  <AutocompleteField label="Country" minQueryLength={2} options={countryNames} {...args} />
);
