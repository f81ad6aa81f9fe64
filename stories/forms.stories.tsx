import { zodResolver } from '@hookform/resolvers/zod';
import Button from '@mui/material/Button';
import Stack from '@mui/material/Stack';
import type { Meta } from '@storybook/react-vite';
import { AutocompleteField } from 'mui-autocomplete-kit';
import { RhfAsyncAutocomplete, RhfAutocomplete } from 'mui-autocomplete-kit/react-hook-form';
import * as React from 'react';
import { useFieldArray, useForm, useWatch } from 'react-hook-form';
import { z } from 'zod';
import { argTypesOf, type Story } from './controls';
import { citiesById, createCity, pause, searchCities } from './data/api';
import { countries, countryNames } from './data/countries';
import { DemoForm } from './DemoForm';

export default {
  title: 'Forms',
  component: RhfAutocomplete,
  argTypes: argTypesOf(RhfAutocomplete),
} satisfies Meta;

/** Remote, paged, grouped, virtual, creatable and bound to a form, all in one field. */
export const Showcase: Story = (args) => {
  const form = useForm({ defaultValues: { cityIds: [5] } });
  return (
    <DemoForm form={form}>
      <RhfAsyncAutocomplete
        control={form.control}
        name="cityIds"
        label="Cities"
        multiple
        required
        loadOptions={searchCities}
        resolveOptions={citiesById}
        onCreate={createCity}
        getOptionLabel="name"
        getOptionValue="id"
        groupBy="country"
        {...args}
      />
    </DemoForm>
  );
};

export const Validation: Story = (args) => {
  const schema = z.object({
    home: z.string({ error: 'Say where you live' }),
    visited: z.array(z.string()).min(2, 'Pick at least two'),
  });
  const form = useForm({ resolver: zodResolver(schema), defaultValues: { visited: [] } });
  const byCode = {
    options: countries,
    getOptionLabel: 'name',
    getOptionValue: 'code',
    ...args,
  } as const;
  return (
    <DemoForm form={form}>
      <RhfAutocomplete control={form.control} name="home" label="Home" required {...byCode} />
      <RhfAutocomplete control={form.control} name="visited" label="Visited" multiple {...byCode} />
    </DemoForm>
  );
};

/** `onChange` runs only when the user acts, so loading the record keeps the city. */
export const CountryThenCity: Story = (args) => {
  const form = useForm<{ country: string | null; cityId: number | null }>({
    defaultValues: () => pause().then(() => ({ country: 'Andorra', cityId: 5 })),
  });
  const country = useWatch({ control: form.control, name: 'country' });
  return (
    <DemoForm form={form}>
      <RhfAutocomplete
        control={form.control}
        name="country"
        label="Country"
        options={countryNames}
        onChange={() => form.setValue('cityId', null)}
      />
      <RhfAsyncAutocomplete
        control={form.control}
        name="cityId"
        label="City"
        required
        sourceKey={country}
        loadOptions={(query, { cursor }: { cursor?: number }) =>
          searchCities(query, { cursor, country })
        }
        resolveOptions={citiesById}
        getOptionLabel="name"
        getOptionValue="id"
        {...args}
      />
    </DemoForm>
  );
};

export const FieldArray: Story = (args) => {
  const form = useForm({ defaultValues: { legs: [{ country: 'Spain' }, { country: 'Morocco' }] } });
  const { fields, append, remove, swap } = useFieldArray({ control: form.control, name: 'legs' });
  return (
    <DemoForm form={form}>
      {fields.map(({ id }, index) => (
        <Stack key={id} direction="row" sx={{ alignItems: 'center' }}>
          <RhfAutocomplete
            control={form.control}
            name={`legs.${index}.country`}
            label={`Leg ${index + 1}`}
            required
            options={countryNames}
            fullWidth
            {...args}
          />
          <Button disabled={index === 0} onClick={() => swap(index, index - 1)}>
            Up
          </Button>
          <Button onClick={() => remove(index)}>Remove</Button>
        </Stack>
      ))}
      <Button variant="outlined" onClick={() => append({ country: '' })}>
        Add a leg
      </Button>
    </DemoForm>
  );
};

/** With `name`, `FormData` holds the ids. No form library is involved. */
export const NativeForm: Story = (args) => {
  const [sent, action] = React.useActionState(
    (_: string[] | undefined, data: FormData) => data.getAll('country').map(String),
    undefined,
  );
  return (
    <Stack component="form" spacing={2} action={action}>
      <AutocompleteField
        label="Countries"
        name="country"
        required
        multiple
        options={countries}
        getOptionLabel="name"
        getOptionValue="code"
        // React resets the form after its action.
        defaultValue={sent ?? ['CA']}
        {...args}
      />
      <Stack direction="row" spacing={1} useFlexGap>
        <Button type="submit" variant="contained">
          Submit
        </Button>
        <Button type="reset">Reset</Button>
      </Stack>
      <output>
        <code>{JSON.stringify(sent)}</code>
      </output>
    </Stack>
  );
};
