import { useGridApiRef, type GridColDef } from '@mui/x-data-grid';
import { autocompleteColumn, resolveColumnLabels } from 'mui-autocomplete-kit/data-grid';
import { expectTypeOf, it } from 'vitest';
import { cities, city, searchCities, type City } from './fixtures';

interface Trip {
  id: number;
  cityId: number | null;
}

declare function byId(ids: number[]): Promise<City[]>;

it('spreads into a column, typed by its row or not', () => {
  const fields = autocompleteColumn({ options: cities, getOptionLabel: 'name', getOptionValue: 'id' });
  const loose: GridColDef[] = [{ field: 'cityId', editable: true, ...fields }];
  const typed: GridColDef<Trip>[] = [{ field: 'cityId', ...fields, renderCell: ({ row }) => row.cityId }];
  return [loose, typed, () => resolveColumnLabels(useGridApiRef())];
});

it('spreads a column with inline functions', (): GridColDef<Trip>[] => [
  { field: 'cityId', ...autocompleteColumn({ options: cities, getOptionLabel: (c) => c.name, getOptionValue: (c) => c.id }) },
  { field: 'cityId', ...autocompleteColumn({ loadOptions: searchCities, getOptionLabel: (c) => c.name, getOptionValue: (c) => c.id }) },
]);

it('infers the option and the value from options', () => [
  autocompleteColumn({ options: ['a'], multiple: true, onCreate: (text) => text, onChange: (_, v) => expectTypeOf(v).toEqualTypeOf<string[]>() }),
  autocompleteColumn({ options: cities, getOptionLabel: (c) => c.name, onChange: (_, v) => expectTypeOf(v ?? null).toEqualTypeOf<City | null>() }),
  autocompleteColumn({
    options: cities,
    getOptionValue: (c) => c.id,
    resolveOptions: byId,
    onChange: (_, v) => expectTypeOf(v).toEqualTypeOf<number | null>(),
  }),
  // @ts-expect-error -- misspelt
  autocompleteColumn({ options: cities, getOptionLabel: 'nmae' }),
  // @ts-expect-error -- not an option
  autocompleteColumn({ options: cities, onCreate: (text) => text }),
  // @ts-expect-error -- the value is the cell's
  autocompleteColumn({ options: cities, value: city }),
  // @ts-expect-error -- no source of options
  autocompleteColumn({ multiple: true }),
]);

it('infers them from loadOptions', () => [
  autocompleteColumn({
    loadOptions: searchCities,
    getOptionLabel: 'name',
    getOptionValue: 'id',
    multiple: true,
    resolveOptions: async (ids) => (expectTypeOf(ids).toEqualTypeOf<number[]>(), cities),
    onCreate: async () => city,
    onChange: (_, v) => expectTypeOf(v).toEqualTypeOf<number[]>(),
  }),
  autocompleteColumn({ loadOptions: (query, { signal, cursor }) => searchCities(query, { signal, cursor }), getOptionLabel: 'name' }),
  autocompleteColumn({ loadOptions: async (query) => cities.filter((c) => c.name === query), getOptionValue: 'id', resolveOptions: byId }),
  autocompleteColumn({ loadOptions: async (query) => cities.filter((c) => c.name === query), getOptionValue: (c) => c.id, resolveOptions: byId }),
  // @ts-expect-error -- the wrong kind of id
  autocompleteColumn({ loadOptions: searchCities, getOptionValue: 'name', resolveOptions: byId }),
  // @ts-expect-error -- two sources of options
  autocompleteColumn({ loadOptions: searchCities, options: cities }),
]);
