import { zodResolver } from '@hookform/resolvers/zod';
import { AutocompleteField, AutocompletePicker } from 'mui-autocomplete-kit';
import { RhfAsyncAutocomplete, RhfAutocomplete, useRhfAutocomplete } from 'mui-autocomplete-kit/react-hook-form';
import { useForm, type Control } from 'react-hook-form';
import { expectTypeOf, it } from 'vitest';
import { z } from 'zod';
import { cities, searchCities, type City } from './fixtures';

declare const control: Control<{
  id: number | null;
  ids: number[];
  city?: City;
  text: string;
  rows: { id: number }[];
}>;

it('takes a path whose type fits the field', () => [
  <RhfAutocomplete control={control} name="id" options={cities} getOptionValue="id" required="Pick one" />,
  <RhfAutocomplete control={control} name="id" options={cities} getOptionValue={(c) => c.id} />,
  <RhfAutocomplete control={control} name="ids" options={cities} getOptionValue="id" multiple onChange={(_, v) => expectTypeOf(v).toEqualTypeOf<number[]>()} />,
  <RhfAutocomplete control={control} name="city" options={cities} rules={{ validate: (c) => c?.name !== '' }} />,
  <RhfAutocomplete control={control} name="text" options={cities} getOptionValue="code" freeSolo />,
  <RhfAutocomplete control={control} name="rows.0.id" options={cities} getOptionValue="id" />,
  <RhfAutocomplete name="anything" options={cities} getOptionLabel="name" />,
  <RhfAsyncAutocomplete control={control} name="ids" multiple loadOptions={searchCities} getOptionValue="id" />,
  <RhfAsyncAutocomplete control={control} name="city" loadOptions={async (query) => cities.slice(query.length)} getOptionLabel="name" />,
]);

it('refuses any other path', () => [
  // @ts-expect-error -- no such path
  <RhfAutocomplete control={control} name="idd" options={cities} getOptionValue="id" />,
  // @ts-expect-error -- objects into an id
  <RhfAutocomplete control={control} name="id" options={cities} />,
  // @ts-expect-error -- ids into an object
  <RhfAutocomplete control={control} name="city" options={cities} getOptionValue="id" />,
  // @ts-expect-error -- the wrong kind of id
  <RhfAutocomplete control={control} name="text" options={cities} getOptionValue={(c) => c.id} />,
  // @ts-expect-error -- one into a list
  <RhfAutocomplete control={control} name="ids" options={cities} getOptionValue="id" />,
  // @ts-expect-error -- a list into one
  <RhfAsyncAutocomplete control={control} name="id" multiple loadOptions={searchCities} getOptionValue="id" />,
  // @ts-expect-error -- free text into a number
  <RhfAutocomplete control={control} name="id" options={cities} getOptionValue="id" freeSolo />,
]);

it('goes by the input type of a resolver that transforms', () => {
  function Form() {
    const form = useForm({ resolver: zodResolver(z.object({ id: z.number().transform(String) })) });
    return [
      <RhfAutocomplete control={form.control} name="id" options={cities} getOptionValue="id" />,
      // @ts-expect-error -- that is the output type
      <RhfAutocomplete control={form.control} name="id" options={cities} getOptionValue="name" />,
    ];
  }
  return Form;
});

it('spreads the hook on a field that fits', () => {
  function Form() {
    const one = useRhfAutocomplete({ control, name: 'id' });
    const many = useRhfAutocomplete({ control, name: 'ids' });
    const untyped = useRhfAutocomplete({ name: 'anything' });
    return [
      <AutocompletePicker {...one} options={cities} getOptionValue="id" />,
      <AutocompleteField {...many} options={cities} getOptionValue="id" multiple />,
      <AutocompleteField {...untyped} options={cities} />,
      <AutocompleteField {...untyped} options={cities} multiple />,
      // @ts-expect-error -- a list into one
      <AutocompleteField {...one} options={cities} getOptionValue="id" multiple />,
      // @ts-expect-error -- objects into ids
      <AutocompleteField {...many} options={cities} multiple />,
    ];
  }
  return Form;
});
