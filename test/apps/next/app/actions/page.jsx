import { AsyncAutocomplete } from 'mui-autocomplete-kit';
import { citiesById, findCities } from './cities';

export default function Page() {
  return (
    <AsyncAutocomplete
      label="City"
      name="city"
      loadOptions={findCities}
      resolveOptions={citiesById}
      getOptionLabel="name"
      getOptionValue="id"
      defaultValue={3}
    />
  );
}
