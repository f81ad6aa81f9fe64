import Box from '@mui/material/Box';
import type { Meta } from '@storybook/react-vite';
import { AutocompleteField, AutocompletePicker, useAsyncOptions } from 'mui-autocomplete-kit';
import { argTypesOf, type Story } from './controls';
import { searchCities } from './data/api';
import { countries } from './data/countries';

export default {
  title: 'Picker and inline list',
  component: AutocompletePicker,
  argTypes: argTypesOf(AutocompletePicker),
} satisfies Meta;

/** A popover on a desktop, and a sheet on a phone. */
export const LabelPicker: Story = (args) => {
  const labels = [
    { label: 'bug', color: '#d73a4a', about: 'Something is broken' },
    { label: 'docs', color: '#0075ca', about: 'The manual needs work' },
    { label: 'feature', color: '#2da44e', about: 'Something new' },
    { label: 'question', color: '#a855f7', about: 'More detail is needed' },
  ];
  return (
    <AutocompletePicker
      label="Labels"
      placeholder="None yet"
      multiple
      options={labels}
      getOptionValue="label"
      getOptionDescription="about"
      getOptionIcon={({ color }) => (
        <Box sx={{ width: 14, height: 14, borderRadius: '50%', bgcolor: color }} />
      )}
      showValueIcons
      defaultValue={['bug']}
      showCheckboxes
      autoHighlight
      onCreate={(label) => ({ label, color: '#6e7781', about: '' })}
      {...args}
    />
  );
};

export const PhoneSheet: Story = (args) => (
  <AutocompletePicker
    label="Country"
    placeholder="Choose a country"
    presentation="sheet"
    options={countries}
    getOptionLabel="name"
    getOptionValue="code"
    getOptionIcon="flag"
    showValueIcons
    groupBy="continent"
    {...args}
  />
);

/** It takes the field's props, so `useAsyncOptions` spreads on it. */
export const RemotePicker: Story = (args) => {
  const remote = useAsyncOptions({ loadOptions: searchCities });
  return (
    <AutocompletePicker
      label="City"
      placeholder="Choose a city"
      getOptionLabel="name"
      getOptionDescription="country"
      {...remote}
      {...args}
    />
  );
};

/** `inline` keeps the list under the input, in the page's flow. */
export const InlineList: Story = (args) => (
  <AutocompleteField
    label="Countries"
    inline
    multiple
    showCheckboxes
    options={countries}
    getOptionLabel="name"
    getOptionValue="code"
    {...args}
  />
);
