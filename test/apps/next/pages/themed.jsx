// The Pages Router. These defaults show only if the kit has the same copy of MUI as the page.
import { createTheme, ThemeProvider } from '@mui/material/styles';
import { AutocompleteField } from 'mui-autocomplete-kit';

const theme = createTheme({
  components: {
    MuiAutocompleteField: { defaultProps: { label: 'From the theme' } },
    MuiAutocomplete: { defaultProps: { openText: 'Unfold' } },
    MuiTextField: { defaultProps: { variant: 'filled' } },
  },
});

export default function Themed() {
  return (
    <ThemeProvider theme={theme}>
      <AutocompleteField options={['Lisbon', 'Oslo']} />
    </ThemeProvider>
  );
}
