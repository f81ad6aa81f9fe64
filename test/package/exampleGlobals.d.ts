// What the examples in the docs take for granted: the kit's main entry, and an app's own data.
import type * as kit from 'mui-autocomplete-kit';

declare global {
  const AsyncAutocomplete: typeof kit.AsyncAutocomplete;
  const AutocompleteField: typeof kit.AutocompleteField;
  const AutocompletePicker: typeof kit.AutocompletePicker;
  const CreatableAutocomplete: typeof kit.CreatableAutocomplete;
  const GroupedAutocomplete: typeof kit.GroupedAutocomplete;
  const HighlightedText: typeof kit.HighlightedText;
  const VirtualizedAutocomplete: typeof kit.VirtualizedAutocomplete;
  const useAsyncOptions: typeof kit.useAsyncOptions;

  interface City {
    id: number;
    name: string;
    country: string;
    aliases: string[];
    isCapital: boolean;
  }

  const cities: City[];
  const cityId: number | null;
  function setCityId(id: number | null): void;
  function searchCities(
    query: string,
    request: { signal: AbortSignal; cursor?: number },
  ): Promise<{ options: City[]; nextCursor: number | null; total: number }>;
  function citiesById(ids: number[]): Promise<City[]>;
  function createCity(name: string): Promise<City>;
  function save(data: unknown): void;
}
