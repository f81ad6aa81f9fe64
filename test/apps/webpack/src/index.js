// No JSX, since webpack has no configuration here.
import { createTheme, ThemeProvider } from '@mui/material/styles';
import { AsyncAutocomplete } from 'mui-autocomplete-kit';
import { createElement, useState } from 'react';
import { createRoot } from 'react-dom/client';

const cities = [
  { id: 1, name: 'Lisbon' },
  { id: 2, name: 'Oslo' },
];
const theme = createTheme({
  components: { MuiAutocomplete: { defaultProps: { openText: 'Unfold' } } },
});

function Form() {
  const [submitted, setSubmitted] = useState('');
  function onSubmit(event) {
    event.preventDefault();
    setSubmitted(new FormData(event.currentTarget).get('city'));
  }
  return createElement(
    'form',
    { onSubmit },
    createElement(AsyncAutocomplete, {
      label: 'City',
      name: 'city',
      loadOptions: async (query) => cities.filter(({ name }) => name.startsWith(query)),
      getOptionLabel: 'name',
      getOptionValue: 'id',
    }),
    createElement('button', null, 'Submit'),
    createElement('output', null, submitted),
  );
}

createRoot(document.getElementById('root')).render(
  createElement(ThemeProvider, { theme }, createElement(Form)),
);
