import type { Meta } from '@storybook/react-vite';
import { VirtualizedAutocomplete } from 'mui-autocomplete-kit';
import { argTypesOf, type Story } from './controls';
import { useCities } from './data/api';

export default {
  title: 'Long lists',
  component: VirtualizedAutocomplete,
  argTypes: argTypesOf(VirtualizedAutocomplete),
} satisfies Meta;

/** 171,075 cities from GeoNames (CC BY 4.0). Home, End, PageUp and PageDown reach them all. */
export const AllCities: Story = (args) => {
  const cities = useCities();
  return (
    <VirtualizedAutocomplete
      label="City"
      options={cities}
      loading={!cities}
      getOptionLabel="name"
      getOptionDescription="country"
      searchKeys={['country']}
      {...args}
    />
  );
};

/** Each row is as tall as its content. */
export const WrappingRows: Story = (args) => {
  const cities = useCities(20_000);
  return (
    <VirtualizedAutocomplete
      label="City"
      options={cities}
      loading={!cities}
      getOptionLabel={(city) => `${city.name}, ${city.country}`}
      rowHeight="auto"
      sx={{ width: 220 }}
      {...args}
    />
  );
};

/** All are searched, and the first 250,000 matches are listed. */
export const AMillionOptions: Story = (args) => {
  const cities = useCities(1_000_000);
  return (
    <VirtualizedAutocomplete
      label="City"
      options={cities}
      loading={!cities}
      getOptionLabel="name"
      {...args}
    />
  );
};
AMillionOptions.storyName = 'A Million Options';
