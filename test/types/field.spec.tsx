import type { AutocompleteProps } from '@mui/material/Autocomplete';
import { createTheme } from '@mui/material/styles';
import TextField from '@mui/material/TextField';
import {
  AutocompleteField,
  AutocompletePicker,
  CreatableAutocomplete,
  GroupedAutocomplete,
  VirtualizedAutocomplete,
  type AutocompleteFieldProps,
  type AutocompleteFieldSlotComponentProps,
} from 'mui-autocomplete-kit';
import { deDE } from 'mui-autocomplete-kit/locale';
import type {} from 'mui-autocomplete-kit/themeAugmentation';
import { expectTypeOf, it } from 'vitest';
import { cities, city, type City } from './fixtures';

it('infers what onChange is given', () => [
  <AutocompleteField options={cities} onChange={(_, v) => expectTypeOf(v ?? null).toEqualTypeOf<City | null>()} />,
  <AutocompleteField options={cities} multiple onChange={(_, v) => expectTypeOf(v).toEqualTypeOf<City[]>()} />,
  <AutocompleteField options={cities} disableClearable onChange={(_, v) => expectTypeOf(v).toEqualTypeOf<City>()} />,
  <AutocompleteField options={cities} freeSolo onChange={(_, v) => [v satisfies City | string | null, [city, 'text', null] satisfies (typeof v)[]]} />,
  <AutocompleteField options={['a']} onChange={(_, v) => expectTypeOf(v).toEqualTypeOf<string | null>()} />,
  <AutocompleteField options={cities} onChange={(_, v) => expectTypeOf(v).toEqualTypeOf<number | null>()} getOptionValue="id" />,
  <AutocompleteField
    options={cities}
    getOptionValue={(c) => c.code}
    multiple
    value={['a']}
    onChange={(_, v) => expectTypeOf(v).toEqualTypeOf<('a' | 'b')[]>()}
  />,
  <AutocompleteField
    options={cities}
    value={1}
    getOptionValue={(c) => c.id}
    freeSolo
    onChange={(_, v) => expectTypeOf(v).toEqualTypeOf<number | string | null>()}
  />,
  <AutocompleteField options={cities} getOptionValue="id" onChange={(_, _v, _r, details) => expectTypeOf(details?.option).toEqualTypeOf<City | undefined>()} />,
  <AutocompleteField options={cities as City[] | undefined} getOptionLabel={(c) => c.name} />,
  <VirtualizedAutocomplete options={cities} getOptionValue="id" multiple onChange={(_, v) => expectTypeOf(v).toEqualTypeOf<number[]>()} />,
  <AutocompletePicker options={cities} getOptionValue="id" presentation="sheet" onChange={(_, v) => expectTypeOf(v).toEqualTypeOf<number | null>()} />,
]);

it('checks what value is given', () => [
  // @ts-expect-error -- an id without getOptionValue
  <AutocompleteField options={cities} value={1} />,
  // @ts-expect-error -- an option with getOptionValue
  <AutocompleteField options={cities} getOptionValue="id" value={city} />,
  // @ts-expect-error -- the wrong kind of id
  <AutocompleteField options={cities} getOptionValue={(c) => c.id} defaultValue="1" />,
  // @ts-expect-error -- one value with multiple
  <AutocompleteField options={cities} multiple value={city} />,
  // @ts-expect-error -- many values without multiple
  <AutocompleteField options={cities} value={cities} />,
  // @ts-expect-error -- null with disableClearable
  <AutocompleteField options={cities} disableClearable value={null} />,
  // @ts-expect-error -- text without freeSolo
  <AutocompleteField options={cities} value="text" />,
]);

it('takes a readonly array as the value', () => {
  const some: readonly City[] = cities;
  return [
    <AutocompleteField options={cities} multiple value={some} onChange={(_, v) => expectTypeOf(v).toEqualTypeOf<City[]>()} />,
    <AutocompleteField options={cities} multiple getOptionValue="id" defaultValue={[1, 2] as const} />,
    <AutocompleteField options={cities} multiple freeSolo getOptionValue={(c) => c.id} value={[1, 'text'] as const} />,
    <AutocompletePicker options={cities} multiple defaultValue={some} />,
    <CreatableAutocomplete options={['a']} multiple value={['b'] as const} />,
    // @ts-expect-error -- many values without multiple
    <AutocompleteField options={cities} value={some} />,
    // @ts-expect-error -- text without freeSolo
    <AutocompleteField options={cities} multiple getOptionValue="id" value={[1, 'text'] as const} />,
  ];
});

it('checks accessor names', () => [
  <AutocompleteField options={cities} getOptionLabel="name" getOptionDisabled="closed" searchKeys={['aliases', (c) => c.place.lat]} />,
  // @ts-expect-error -- misspelt
  <AutocompleteField options={cities} getOptionLabel="nmae" />,
  // @ts-expect-error -- misspelt
  <AutocompleteField options={cities} getOptionValue="ID" />,
  // @ts-expect-error -- misspelt
  <AutocompleteField options={cities} searchKeys={['county']} />,
  // @ts-expect-error -- not text
  <AutocompleteField options={cities} getOptionLabel="place" />,
  // @ts-expect-error -- not a flag
  <AutocompleteField options={cities} getOptionFixed="name" />,
  // @ts-expect-error -- strings have no properties to name
  <AutocompleteField options={['a']} getOptionLabel="length" />,
]);

it('narrows the thin components', () => [
  <GroupedAutocomplete options={cities} groupBy="country" />,
  <GroupedAutocomplete options={cities} groupBy={(c) => c.name[0]} />,
  // @ts-expect-error -- groupBy is required
  <GroupedAutocomplete options={cities} />,
  <CreatableAutocomplete options={['a']} />,
  <CreatableAutocomplete options={cities} onCreate={async (name) => (name ? { ...city, name } : null)} />,
  // @ts-expect-error -- onCreate is required for objects
  <CreatableAutocomplete options={cities} />,
  // @ts-expect-error -- it must return an option
  <CreatableAutocomplete options={cities} onCreate={(name) => ({ name })} />,
]);

it('takes MUI’s props and recipes as they are', () => {
  type Missing = Exclude<keyof AutocompleteProps<City, false, false, false>, keyof AutocompleteFieldProps<City>>;
  expectTypeOf<Missing>().toBeNever();
  return (
    <AutocompleteField
      freeSolo
      options={cities}
      getOptionLabel={(option) => (typeof option === 'string' ? option : option.name)}
      filterOptions={(options, { inputValue }) => options.filter(({ name }) => name === inputValue)}
      renderInput={(params) => <TextField {...params} label="City" />}
      renderOption={({ key, ...props }, option, _, ownerState) => (
        <li key={key} {...props}>
          {ownerState.getOptionLabel(option)}
        </li>
      )}
      sx={{ width: 300 }}
    />
  );
});

it('types slots by the option', () => {
  const Row = ({ ownerState, ...props }: AutocompleteFieldSlotComponentProps<'option', City>) => <li {...props}>{ownerState.option.name}</li>;
  return [
    <AutocompleteField
      options={cities}
      slots={{ option: Row, header: 'div' }}
      slotProps={{
        option: ({ option }) => ({ title: option.country, 'data-id': option.id }),
        paper: ({ query }) => ({ elevation: query.length }),
        textField: { color: 'secondary' },
        chip: ({ option, index, focused }) => ({ title: `${expectTypeOf(option?.name).toEqualTypeOf<string | undefined>()} ${index.toFixed()} ${focused}` }),
      }}
    />,
    // @ts-expect-error -- a row for another kind of option
    <AutocompleteField options={['a']} slots={{ option: Row }} />,
    // @ts-expect-error -- no such slot
    <AutocompleteField options={cities} slotProps={{ heder: {} }} />,
  ];
});

it('augments the theme', () => {
  createTheme(
    {
      components: {
        MuiAutocompleteField: {
          defaultProps: {
            matchMode: 'fuzzy',
            getOptionLabel: 'name',
            localeText: { retry: 'Again' },
          },
          styleOverrides: { match: ({ theme }) => ({ color: theme.palette.primary.main }) },
          variants: [{ props: { inline: true, focused: true }, style: { margin: 0 } }],
        },
      },
    },
    deDE,
  );
  // @ts-expect-error -- no such part
  createTheme({ components: { MuiAutocompleteField: { styleOverrides: { mach: {} } } } });
  // @ts-expect-error -- no such mode
  createTheme({ components: { MuiAutocompleteField: { defaultProps: { matchMode: 'exact' } } } });
});
