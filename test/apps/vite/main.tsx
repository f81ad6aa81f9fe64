import { createTheme, ThemeProvider } from '@mui/material/styles';
import { getCountryDataList, type TCountryCode } from 'countries-list';
import { AutocompleteField } from 'mui-autocomplete-kit';
import { deDE } from 'mui-autocomplete-kit/locale';
import type {} from 'mui-autocomplete-kit/themeAugmentation';
import { StrictMode, useState } from 'react';
import { createRoot } from 'react-dom/client';

const countries = getCountryDataList();
const theme = createTheme(
  { components: { MuiAutocompleteField: { defaultProps: { size: 'small' } } } },
  deDE,
);

// @ts-expect-error -- fails if the published types have decayed to `any`
export const misspelt = <AutocompleteField options={countries} getOptionLabel="nmae" />;

function App() {
  const [code, setCode] = useState<TCountryCode | null>(null);
  return (
    <ThemeProvider theme={theme}>
      <AutocompleteField
        label="Country"
        options={countries}
        getOptionLabel="name"
        getOptionValue="iso2"
        searchKeys={['native']}
        value={code}
        onChange={(_, next) => setCode(next)}
        slotProps={{ paper: ({ query }) => ({ elevation: query ? 2 : 1 }) }}
      />
      <output>{code}</output>
    </ThemeProvider>
  );
}

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
