// Each answer leaves a weak reference to one of its options, which tells whether it is still alive.
import { AsyncAutocomplete } from 'mui-autocomplete-kit';
import { createRoot } from 'react-dom/client';

window.answers = [];

async function loadOptions(query) {
  const options = Array.from({ length: 200 }, (_, row) => ({
    id: `${query}/${row}`,
    label: `${query} row ${row}`,
  }));
  window.answers.push(new WeakRef(options[0]));
  return options;
}

createRoot(document.getElementById('root')).render(
  <AsyncAutocomplete
    label="Search"
    loadOptions={loadOptions}
    debounceMs={0}
    cache={{ maxEntries: 5 }}
  />,
);
