import type { AutocompleteProps } from '@mui/material/Autocomplete';
import { styled } from '@mui/material/styles';
import {
  AsyncAutocomplete,
  AutocompleteField,
  AutocompletePicker,
  CreatableAutocomplete,
  type AutocompleteFieldProps,
  type LoadOptions,
} from 'mui-autocomplete-kit';
import { RhfAsyncAutocomplete, RhfAutocomplete } from 'mui-autocomplete-kit/react-hook-form';
import type * as React from 'react';
import type { Control, FieldPath, FieldValues } from 'react-hook-form';
import { expectTypeOf, it } from 'vitest';
import { cities, city, type City } from './fixtures';

interface Props<Option, Value> {
  options: Option[];
  value: Value;
  set: (value: Value) => void;
}

type Named = { id: string; name: string; place: object };

it('works inside generic components', () => [
  <T,>({ options, value, set }: Props<T, T | null>) => <AutocompleteField options={options} value={value} onChange={(_, v) => set(v)} />,
  <T,>({ options, value, set }: Props<T, T[]>) => <AutocompletePicker multiple options={options} value={value} onChange={(_, v) => set(v)} />,
  <T extends string>({ options, value, set }: Props<T, T>) => (
    <AutocompleteField disableClearable options={options} value={value} onChange={(_, v) => set(v)} />
  ),
  <T extends Named>({ options, value, set }: Props<T, string | null>) => (
    <AutocompleteField options={options} getOptionLabel="name" getOptionValue="id" value={value} onChange={(_, v) => set(v)} />
  ),
  <T extends Named>({ options, value, set }: Props<T, string[]>) => (
    <AutocompleteField multiple options={options} getOptionValue={(o) => o.id} value={value} onChange={(_, v) => set(v)} />
  ),
  <T,>({ load, value, set }: Props<T, T | null> & { load: LoadOptions<T> }) => (
    <AsyncAutocomplete loadOptions={load} value={value} onChange={(_, v) => set(v)} />
  ),
  <T, Cursor>({ load }: { load: LoadOptions<T, Cursor> }) => <AsyncAutocomplete loadOptions={load} multiple />,
  <T,>({ options, value }: Props<T, readonly T[]>) => <AutocompleteField multiple options={options} value={value} />,
  <T,>({ options, create }: { options: T[]; create: (text: string) => Promise<T> }) => <CreatableAutocomplete options={options} onCreate={create} />,
  <T extends Named>({ options, control }: { options: T[]; control: Control<{ id: string | null }> }) => (
    <RhfAutocomplete control={control} name="id" options={options} getOptionValue="id" />
  ),
  <T, Multiple extends boolean>(props: AutocompleteFieldProps<T, Multiple>) => <AutocompleteField {...props} size="small" />,
]);

interface Bound<Values extends FieldValues> {
  control: Control<Values>;
  name: FieldPath<Values>;
}

it('binds to a form that is a type parameter', () => [
  <Values extends FieldValues>({ control, name }: Bound<Values>) => <RhfAutocomplete control={control} name={name} options={cities} getOptionValue="id" />,
  <Values extends FieldValues, T>({ control, name, load }: Bound<Values> & { load: LoadOptions<T> }) => (
    <RhfAsyncAutocomplete control={control} name={name} multiple loadOptions={load} />
  ),
]);

it('still checks them', () => [
  // @ts-expect-error -- misspelt
  <T extends Named>({ options }: Props<T, never>) => <AutocompleteField options={options} getOptionLabel="nmae" />,
  // @ts-expect-error -- not text
  <T extends Named>({ options }: Props<T, never>) => <AutocompleteField options={options} getOptionLabel="place" />,
  // @ts-expect-error -- the wrong kind of id
  <T extends Named>({ options }: Props<T, never>) => <AutocompleteField options={options} getOptionValue="id" value={1} />,
]);

it('takes what MUI’s component takes', () => {
  const renderInput = () => null;
  const text = '' as string | null;
  expectTypeOf<React.ComponentProps<typeof AutocompleteField>>().toHaveProperty('getOptionValue');
  return [
    (props: AutocompleteProps<City, false, false, false>) => <AutocompleteField {...props} label="City" showHint />,
    <T, M extends boolean, D extends boolean, F extends boolean>(props: Omit<AutocompleteProps<T, M, D, F>, 'renderInput'>) => (
      <AutocompleteField {...props} renderInput={renderInput} />
    ),
    (ref: React.RefObject<HTMLElement | null>) => <AutocompleteField ref={ref} options={cities} renderInput={renderInput} />,
    <AutocompleteField options={['a', 'b'] as const} value={text} renderInput={renderInput} />,
    (stub: { id: number } | null) => (
      <AutocompleteField options={cities} value={stub} isOptionEqualToValue={(a, b) => a.id === b.id} renderInput={renderInput} />
    ),
    // @ts-expect-error -- text without freeSolo
    <AutocompleteField options={cities} value="text" renderInput={renderInput} />,
    // @ts-expect-error -- an option with getOptionValue
    <AutocompleteField options={cities} getOptionValue={(c) => c.id} value={city} renderInput={renderInput} />,
  ];
});

it('takes MUI’s props once it is styled', () => {
  const One = styled(AutocompleteField<City>)({ width: 300 });
  const Many = styled(AutocompleteField<City, true, false, true>)({ width: 300 });
  return [
    (props: AutocompleteProps<City, false, false, false>) => <One {...props} label="City" />,
    (props: AutocompleteProps<City, true, false, true>) => <Many {...props} label="Cities" />,
    <One options={cities} getOptionLabel="name" onChange={(_, v) => expectTypeOf(v ?? null).toEqualTypeOf<City | null>()} />,
    // @ts-expect-error -- misspelt
    <One options={cities} getOptionLabel="nmae" />,
  ];
});
