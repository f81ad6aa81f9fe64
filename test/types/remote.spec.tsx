import {
  AsyncAutocomplete,
  AutocompleteField,
  useAsyncOptions,
  type AutocompleteFieldProps,
  type IdAccessor,
  type OptionsDemand,
  type OptionsPage,
} from 'mui-autocomplete-kit';
import { expectTypeOf, it } from 'vitest';
import { cities, searchCities, type City } from './fixtures';

declare function load(query: string): Promise<City[]>;
declare function byId(ids: number[]): Promise<City[]>;
declare function create(name: string): Promise<City>;
declare function setId(event: unknown, id: number | null): void;

it('infers the option from loadOptions', () => [
  <AsyncAutocomplete loadOptions={searchCities} getOptionLabel="name" onChange={(_, v) => expectTypeOf(v ?? null).toEqualTypeOf<City | null>()} />,
  <AsyncAutocomplete
    loadOptions={async (query) => cities.filter(({ name }) => name === query)}
    getOptionLabel="name"
    getOptionValue="id"
    multiple
    value={[1]}
    resolveOptions={async (ids) => (expectTypeOf(ids).toEqualTypeOf<number[]>(), cities)}
    onChange={(_, v) => expectTypeOf(v).toEqualTypeOf<number[]>()}
  />,
  <AsyncAutocomplete loadOptions={(query, { signal, cursor }) => searchCities(query, { signal, cursor })} getOptionLabel="name" />,
  <AsyncAutocomplete loadOptions={async (_, { cursor = 0 }) => ({ options: cities, nextCursor: cursor + 1 })} getOptionLabel="name" />,
  <AsyncAutocomplete loadOptions={(query) => load(query)} getOptionValue={(c) => c.id} value={1} onChange={setId} resolveOptions={byId} onCreate={create} />,
  // @ts-expect-error -- the wrong kind of id
  <AsyncAutocomplete loadOptions={(query) => load(query)} getOptionValue="name" resolveOptions={byId} />,
  // @ts-expect-error -- misspelt, with an inline loader
  <AsyncAutocomplete loadOptions={(query) => load(query)} getOptionLabel="nmae" />,
  // @ts-expect-error -- misspelt
  <AsyncAutocomplete loadOptions={searchCities} getOptionLabel="nmae" />,
  // @ts-expect-error -- the wrong shape
  <AsyncAutocomplete loadOptions={async () => ({ items: cities })} />,
  // @ts-expect-error -- the loader gives the options
  <AsyncAutocomplete loadOptions={searchCities} options={cities} />,
]);

it('spreads the hook on a field', () => {
  function Field() {
    const remote = useAsyncOptions({ loadOptions: searchCities });
    return <AutocompleteField {...remote} getOptionValue="id" onChange={(_, v) => expectTypeOf(v).toEqualTypeOf<number | null>()} />;
  }
  return Field;
});

it('gives onResolveError the ids, and takes a readonly value', () => (
  <AsyncAutocomplete
    loadOptions={load}
    getOptionValue="id"
    multiple
    value={[1] as const}
    onResolveError={(_, ids) => expectTypeOf(ids).toEqualTypeOf<number[]>()}
  />
));

it('exports the types of its signatures', () => [
  (page: OptionsPage<City, number>) => <AsyncAutocomplete loadOptions={async () => page} getOptionLabel="name" />,
  (page: OptionsPage<City>) => <AsyncAutocomplete loadOptions={async () => page} getOptionLabel="name" />,
  (onDemandChange: (demand: OptionsDemand) => void) => <AutocompleteField options={cities} onDemandChange={onDemandChange} />,
  <T, GetId extends IdAccessor<T>>(props: AutocompleteFieldProps<T, false, false, false, GetId>) => <AutocompleteField {...props} />,
]);
