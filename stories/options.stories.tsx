import Typography from '@mui/material/Typography';
import type { Meta } from '@storybook/react-vite';
import { AutocompleteField } from 'mui-autocomplete-kit';
import * as React from 'react';
import { argTypesOf, type Story } from './controls';
import { useCities } from './data/api';
import { countries, countryNames } from './data/countries';

export default {
  title: 'Options and values',
  component: AutocompleteField,
  argTypes: argTypesOf(AutocompleteField),
} satisfies Meta;

/** 252 countries, found by name, native name or dial code. */
export const CountryPicker: Story = (args) => (
  <AutocompleteField
    label="Country"
    options={countries}
    getOptionKey="code"
    getOptionLabel="name"
    getOptionIcon="flag"
    showValueIcons
    getOptionDescription={(country) => `${country.dial} · ${country.native}`}
    searchKeys={['native', 'dial']}
    {...args}
  />
);

/** The least that a field needs, over 171,075 cities. */
export const Cities: Story = (args) => {
  const cities = useCities();
  return (
    <AutocompleteField
      label="City"
      options={cities}
      loading={!cities}
      getOptionLabel="name"
      {...args}
    />
  );
};

/** With `getOptionValue`, the value is the id and not the object. */
export const IdsAsValues: Story = (args) => {
  const [code, setCode] = React.useState<string | null>('JP');
  return (
    <>
      <AutocompleteField
        label="Country"
        options={countries}
        getOptionLabel="name"
        getOptionValue="code"
        value={code}
        onChange={(_, next) => setCode(next)}
        {...args}
      />
      <Typography>
        Value: <code>{JSON.stringify(code)}</code>
      </Typography>
    </>
  );
};

export const ManyValues: Story = (args) => (
  <AutocompleteField
    label="Countries"
    multiple
    options={countries}
    getOptionLabel="name"
    getOptionValue="code"
    getOptionIcon="flag"
    showValueIcons
    defaultValue={['BR', 'NZ']}
    {...args}
  />
);

/** With `freeSolo`, Enter takes any text. */
export const FreeText: Story = (args) => (
  <AutocompleteField
    label="Destination"
    helperText="A country, or anywhere else"
    freeSolo
    options={countryNames}
    {...args}
  />
);

export const SizesAndVariants: Story = (args) => (
  <>
    {(['outlined', 'filled', 'standard'] as const).map((variant) =>
      (['medium', 'small'] as const).map((size) => (
        <AutocompleteField
          key={variant + size}
          label={`${variant}, ${size}`}
          variant={variant}
          size={size}
          options={countryNames}
          defaultValue="Iceland"
          {...args}
        />
      )),
    )}
  </>
);

export const DisabledAndReadOnly: Story = (args) => (
  <>
    <AutocompleteField
      label="Only Europe"
      options={countries}
      getOptionKey="code"
      getOptionLabel="name"
      getOptionDisabled={(country) => country.continent !== 'Europe'}
      {...args}
    />
    <AutocompleteField label="Disabled" disabled options={countryNames} value="Peru" {...args} />
    <AutocompleteField
      label="Read-only"
      readOnly
      multiple
      options={countryNames}
      value={['Chile', 'Peru']}
      {...args}
    />
  </>
);

/** The app takes two seconds to follow. `optimistic` shows each pick at once, and builds on it. */
export const LaggingValue: Story = (args) => {
  const [saved, setSaved] = React.useState(['Fiji']);
  return (
    <AutocompleteField
      label="Countries"
      helperText={`Saved: ${saved.join(', ') || 'none'}`}
      multiple
      optimistic
      disableCloseOnSelect
      options={countryNames}
      value={saved}
      onChange={(_, next) => setTimeout(setSaved, 2000, next)}
      {...args}
    />
  );
};

/** "Anywhere" stays first whatever you type. A disabled row says why. */
export const PinnedRowAndTooltips: Story = (args) => (
  <AutocompleteField
    label="Ships from"
    autoHighlight
    options={['Anywhere', ...countryNames]}
    getOptionPinned={(name) => name === 'Anywhere'}
    getOptionDisabled={(name) => name === 'Aland' || name === 'Antarctica'}
    getOptionTooltip={(name) => (name === 'Aland' || name === 'Antarctica') && 'No warehouse here'}
    {...args}
  />
);
