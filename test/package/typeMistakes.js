export const declarations = `
import { AsyncAutocomplete, AutocompleteField, AutocompletePicker, CreatableAutocomplete, GroupedAutocomplete } from 'mui-autocomplete-kit';
import { autocompleteColumn } from 'mui-autocomplete-kit/data-grid';
import { RhfAsyncAutocomplete, RhfAutocomplete } from 'mui-autocomplete-kit/react-hook-form';
import type { Control } from 'react-hook-form';
import { cities, city, searchCities, type City } from '../types/fixtures';

declare const control: Control<{ id: number | null; ids: number[]; text: string }>;
declare const text: string;
declare const ids: number[];
declare function setText(event: unknown, value: string | null): void;
declare function setId(event: unknown, value: number | null): void;
declare function byNames(names: string[]): Promise<City[]>;
`;

/** Wrong code, the prop at which the first error must point, and what its text must have. */
export const mistakes = [
  // A value of the wrong type
  [
    '<AutocompleteField options={cities} getOptionLabel="name" getOptionValue="id" value={text} />',
    'value',
    "Type 'string' is not assignable to type 'number'",
  ],
  [
    '<AutocompleteField options={cities} getOptionLabel="name" getOptionValue="id" value={text} onChange={(_, id) => id} />',
    'value',
    "Type 'string' is not assignable to type 'number'",
  ],
  [
    '<AutocompleteField options={cities} getOptionLabel="name" getOptionValue="id" defaultValue="1" />',
    'defaultValue',
    "Type 'string' is not assignable to type 'number'",
  ],
  ['<AutocompleteField options={cities} getOptionLabel="name" getOptionValue="id" value={city} />', 'value', "Type 'City' is not assignable to type 'number'"],
  [
    '<AutocompleteField options={cities} getOptionLabel="name" getOptionValue={(c) => c.id} value={text} />',
    'value',
    "Type 'string' is not assignable to type 'number'",
  ],
  ['<AutocompleteField options={cities} getOptionLabel="name" value={1} />', 'value', "Type 'number' is not assignable to type 'City | null"],
  [
    '<AutocompleteField options={cities} getOptionLabel="name" getOptionValue="id" value={ids} />',
    'value',
    "Type 'number[]' is not assignable to type 'number'",
  ],
  ['<AutocompleteField options={cities} getOptionLabel="name" value={cities} />', 'value', "Type 'City[]' is not assignable to type 'City | null"],
  [
    '<AutocompleteField options={cities} getOptionLabel="name" getOptionValue="id" multiple value={1} />',
    'value',
    "Type 'number' is not assignable to type 'number[]",
  ],
  [
    '<AutocompleteField options={cities} getOptionLabel="name" getOptionValue="id" disableClearable value={null} />',
    'value',
    "Type 'null' is not assignable to type 'number",
  ],
  ['<AutocompletePicker options={cities} getOptionValue="id" value={text} />', 'value', "Type 'string' is not assignable to type 'number'"],
  ['<GroupedAutocomplete options={cities} groupBy="country" getOptionValue="id" value={text} />', 'value', "Type 'string' is not assignable to type 'number'"],
  [
    '<CreatableAutocomplete options={cities} onCreate={() => city} getOptionValue="id" value={text} />',
    'value',
    "Type 'string' is not assignable to type 'number'",
  ],
  [
    '<AsyncAutocomplete loadOptions={searchCities} getOptionLabel="name" getOptionValue="id" value={text} />',
    'value',
    "Type 'string' is not assignable to type 'number'",
  ],
  [
    '<AsyncAutocomplete loadOptions={(q, r) => searchCities(q, r)} getOptionLabel="name" getOptionValue="id" value={text} />',
    'value',
    "Type 'string' is not assignable to type 'number'",
  ],
  [
    '<AsyncAutocomplete loadOptions={searchCities} getOptionLabel="name" getOptionValue={(c) => c.id} value={text} />',
    'value',
    "Type 'string' is not assignable to type 'number'",
  ],
  [
    '<AsyncAutocomplete loadOptions={searchCities} getOptionLabel="name" getOptionValue="id" value={ids} />',
    'value',
    "Type 'number[]' is not assignable to type 'number'",
  ],
  ['<AsyncAutocomplete loadOptions={searchCities} getOptionLabel="name" value={1} />', 'value', "Type 'number' is not assignable to type 'City | null"],
  [
    '<RhfAutocomplete control={control} options={cities} getOptionLabel="name" getOptionValue="id" name="text" />',
    'name',
    'must accept the value of the field',
  ],
  [
    '<RhfAutocomplete control={control} options={cities} getOptionLabel="name" getOptionValue={(c) => c.id} name="text" />',
    'name',
    'must accept the value of the field',
  ],
  ['<RhfAutocomplete control={control} options={cities} getOptionLabel="name" getOptionValue="id" name="ids" />', 'name', 'must accept the value of the field'],
  ['<RhfAutocomplete control={control} options={cities} getOptionLabel="name" name="id" />', 'name', 'must accept the value of the field'],
  ['<RhfAsyncAutocomplete control={control} loadOptions={searchCities} getOptionValue="id" name="text" />', 'name', 'must accept the value of the field'],
  [
    '<AsyncAutocomplete loadOptions={(q, r) => searchCities(q, r)} getOptionLabel="name" getOptionValue="id" multiple value={1} />',
    'value',
    "Type 'number' is not assignable to type 'number[]",
  ],
  ['<AutocompleteField options={cities} getOptionValue={(c) => c.id} multiple value={1} />', 'value', "Type 'number' is not assignable to type 'number[]"],
  ['<AutocompleteField options={cities} getOptionValue={(c) => c.id} value={ids} />', 'value', "Type 'number[]' is not assignable to type 'number'"],
  [
    '<RhfAsyncAutocomplete control={control} loadOptions={(q, r) => searchCities(q, r)} getOptionValue="id" name="text" />',
    'name',
    'must accept the value of the field',
  ],
  // Another prop of the wrong type
  [
    '<AutocompleteField options={cities} getOptionLabel="name" getOptionValue="id" onChange={setText} />',
    'onChange',
    "Type 'number' is not assignable to type 'string'",
  ],
  [
    '<AutocompleteField options={cities} getOptionLabel="name" getOptionValue="id" multiple onChange={setId} />',
    'onChange',
    "Type 'number[]' is not assignable to type 'number'",
  ],
  [
    '<AutocompleteField options={cities} getOptionLabel="name" getOptionValue={(c) => c.id} onChange={setText} />',
    'onChange',
    "Type 'number' is not assignable to type 'string'",
  ],
  [
    '<AutocompleteField options={cities} getOptionLabel="name" getOptionValue="id" resolveOptions={byNames} />',
    'resolveOptions',
    "Type 'number[]' is not assignable to type 'string[]",
  ],
  ['<AutocompleteField options={cities} getOptionLabel="name" getOptionValue="id" onCreate={(name) => name} />', 'onCreate', "Type 'string' is not assignable"],
  ['<AutocompleteField getOptionLabel="name" options={searchCities} />', 'options', "to type 'readonly never[]'"],
  ['<AutocompleteField getOptionLabel="name" options={cities as City[] | null} />', 'options', "Type 'null' is not assignable to type 'readonly City[]"],
  [
    '<AsyncAutocomplete loadOptions={searchCities} getOptionLabel="name" getOptionValue="id" resolveOptions={byNames} />',
    'resolveOptions',
    "Type 'number[]' is not assignable to type 'string[]",
  ],
  [
    '<AsyncAutocomplete getOptionLabel="name" loadOptions={async () => ({ items: cities })} />',
    '({ items: cities })',
    "Type '{ items: City[]; }' is not assignable",
  ],
  [
    "autocompleteColumn({ loadOptions: searchCities, getOptionLabel: 'name', getOptionValue: 'id', resolveOptions: byNames })",
    'resolveOptions',
    "Type 'number[]' is not assignable to type 'string[]",
  ],
  ["autocompleteColumn({ options: cities, getOptionValue: 'id', onChange: setText })", 'onChange', "Type 'number' is not assignable to type 'string'"],
  [
    '<AsyncAutocomplete loadOptions={(q, r) => searchCities(q, r)} getOptionLabel="name" getOptionValue="id" value={1} onChange={(_, id) => id?.toFixed()} debounceMs="100" />',
    'debounceMs',
    "Type 'string' is not assignable to type 'number'",
  ],
  [
    '<AsyncAutocomplete loadOptions={(q, r) => searchCities(q, r)} getOptionLabel="name" getOptionValue={(c) => c.id} value={1} onChange={(_, id) => id?.toFixed()} debounceMs="100" />',
    'debounceMs',
    "Type 'string' is not assignable to type 'number'",
  ],
  [
    "autocompleteColumn({ loadOptions: searchCities, getOptionLabel: 'name', debounceMs: '100' })",
    'debounceMs',
    "Type 'string' is not assignable to type 'number'",
  ],
  // A misspelt name
  ['<AutocompleteField options={cities} getOptionLabel="name" getOptionValue="ID" value={1} onChange={setId} />', 'getOptionValue', 'Did you mean \'"id"\'?'],
  ['<AutocompleteField options={cities} getOptionValue="id" value={1} getOptionLabel="nmae" />', 'getOptionLabel', 'Type \'"nmae"\' is not'],
  ['<AutocompleteField options={cities} getOptionValue={(c) => c.id} value={1} getOptionLabel="nmae" />', 'getOptionLabel', 'Type \'"nmae"\' is not'],
  ['<AutocompleteField options={cities} getOptionLabel="name" getOptionValue="id" value={1} groupBy="county" />', 'groupBy', 'Did you mean \'"country"\'?'],
  ['<AutocompleteField options={cities} getOptionLabel="name" getOptionValue="id" value={1} matchMode="exact" />', 'matchMode', "to type 'MatchMode"],
  ['<AsyncAutocomplete loadOptions={searchCities} getOptionLabel="name" getOptionValue="ID" value={1} />', 'getOptionValue', 'Did you mean \'"id"\'?'],
  ['<AsyncAutocomplete loadOptions={searchCities} getOptionValue="id" getOptionLabel="nmae" />', 'getOptionLabel', 'Type \'"nmae"\' is not'],
  ['<AsyncAutocomplete loadOptions={(q, r) => searchCities(q, r)} getOptionValue="id" getOptionLabel="nmae" />', 'getOptionLabel', 'Type \'"nmae"\' is not'],
  ['<RhfAutocomplete control={control} options={cities} getOptionLabel="name" getOptionValue="id" name="idd" />', 'name', 'Type \'"idd"\' is not'],
  ['<RhfAutocomplete control={control} options={cities} getOptionLabel="name" name="id" getOptionValue="ID" />', 'getOptionValue', 'Did you mean \'"id"\'?'],
  ["autocompleteColumn({ options: cities, getOptionValue: 'id', getOptionLabel: 'nmae' })", 'getOptionLabel', 'Type \'"nmae"\' is not'],
  ["autocompleteColumn({ loadOptions: searchCities, getOptionValue: 'id', getOptionLabel: 'nmae' })", 'getOptionLabel', 'Type \'"nmae"\' is not'],
  ['<AsyncAutocomplete loadOptions={(q, r) => searchCities(q, r)} getOptionLabel="name" matchMode="exact" />', 'matchMode', "to type 'MatchMode"],
  ['<AsyncAutocomplete loadOptions={searchCities as any} matchMode="exact" />', 'matchMode', "to type 'MatchMode"],
  ['<AutocompleteField options={cities} getOptionValue={text as any} matchMode="exact" />', 'matchMode', "to type 'MatchMode"],
  ['<AutocompleteField<City> options={cities} onChange={(_, c) => c?.id} matchMode="exact" />', 'matchMode', "to type 'MatchMode"],
  ['<RhfAutocomplete control={control} options={cities} getOptionValue={(c) => c.id} name="idd" />', 'name', 'Type \'"idd"\' is not'],
  ['<RhfAsyncAutocomplete control={control} loadOptions={(q, r) => searchCities(q, r)} getOptionValue="id" name="idd" />', 'name', 'Type \'"idd"\' is not'],
  ["autocompleteColumn({ loadOptions: (q, r) => searchCities(q, r), getOptionValue: 'id', matchMode: 'exact' })", 'matchMode', "to type 'MatchMode"],
  ["autocompleteColumn({ options: cities, getOptionValue: (c) => c.id, getOptionLabel: 'nmae' })", 'getOptionLabel', 'Type \'"nmae"\' is not'],
  // A missing or unknown prop
  ['<AutocompleteField options={cities} getOptionLabel="name" getOptionValue="id" value={1} lable="City" />', 'lable', "Property 'lable' does not exist"],
  [
    '<AutocompleteField options={cities} getOptionLabel="name" getOptionValue={(c) => c.id} value={1} lable="City" />',
    'lable',
    "Property 'lable' does not exist",
  ],
  [
    '<AutocompleteField options={cities} getOptionLabel="name" getOptionValue="id" control={control} name="id" />',
    'control',
    "Property 'control' does not exist",
  ],
  ['<AutocompleteField options={cities} getOptionLabel="name" debounceMs={100} />', 'debounceMs', "Property 'debounceMs' does not exist"],
  ['<AutocompleteField getOptionLabel="name" loadOptions={searchCities} />', 'loadOptions', "Property 'loadOptions' does not exist"],
  ['<AutocompleteField getOptionLabel="name" getOptionValue="id" value={1} loadOptions={(q) => q} />', 'loadOptions', "Property 'loadOptions' does not exist"],
  ['<AutocompleteField getOptionLabel={(c: City) => c.name} loadOptions={searchCities} />', 'loadOptions', "Property 'loadOptions' does not exist"],
  ['<AutocompleteField getOptionLabel="name" />', 'AutocompleteField', "Property 'options' is missing"],
  ['<AutocompletePicker getOptionLabel="name" loadOptions={searchCities} />', 'loadOptions', "Property 'loadOptions' does not exist"],
  ['<GroupedAutocomplete options={cities} getOptionValue="id" value={1} />', 'GroupedAutocomplete', "Property 'groupBy' is missing"],
  ['<CreatableAutocomplete options={cities} getOptionValue="id" value={1} />', 'CreatableAutocomplete', "Property 'onCreate' is missing"],
  ['<CreatableAutocomplete getOptionLabel="name" loadOptions={searchCities} onCreate={() => city} />', 'loadOptions', "Property 'loadOptions' does not exist"],
  [
    '<AsyncAutocomplete loadOptions={searchCities} getOptionLabel="name" getOptionValue="id" control={control} name="id" />',
    'control',
    "Property 'control' does not exist",
  ],
  ['<AsyncAutocomplete loadOptions={searchCities} getOptionLabel="name" options={cities} />', 'options', "Property 'options' does not exist"],
  ['<AsyncAutocomplete getOptionLabel="name" options={cities} />', 'options', "Property 'options' does not exist"],
  [
    '<RhfAutocomplete control={control} options={cities} getOptionLabel="name" getOptionValue="id" name="id" value={1} />',
    'value',
    "Property 'value' does not exist",
  ],
  [
    '<RhfAutocomplete control={control} name="id" getOptionLabel="name" getOptionValue="id" loadOptions={searchCities} />',
    'loadOptions',
    "Property 'loadOptions' does not exist",
  ],
  [
    '<AsyncAutocomplete loadOptions={(q, r) => searchCities(q, r)} getOptionLabel="name" getOptionValue="id" value={1} lable="City" />',
    'lable',
    "Property 'lable' does not exist",
  ],
  ['<AutocompleteField loadOptions={searchCities} getOptionLabel={(c) => c.name} />', 'loadOptions', "Property 'loadOptions' does not exist"],
  ["autocompleteColumn({ options: cities, getOptionLabel: 'name', value: city })", 'value', "'value' does not exist"],
  ["autocompleteColumn({ options: cities, getOptionLabel: 'name', debounceMs: 1 })", 'debounceMs', "'debounceMs' does not exist"],
];
