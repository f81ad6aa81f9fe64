import { AutocompleteField, GroupedAutocomplete } from 'mui-autocomplete-kit';

const cities = [
  { id: 1, name: 'Lisbon', country: 'Portugal' },
  { id: 2, name: 'Oslo', country: 'Norway' },
];

// A server component: it can pass accessor names, but no functions.
export default function Page() {
  return (
    <form>
      <AutocompleteField
        name="from"
        label="From"
        options={cities}
        getOptionLabel="name"
        getOptionValue="id"
        defaultValue={1}
      />
      <GroupedAutocomplete
        name="to"
        label="To"
        options={cities}
        getOptionLabel="name"
        groupBy="country"
      />
    </form>
  );
}
