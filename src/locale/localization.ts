import type { AutocompleteFieldLocaleText } from './localeText.js';

/** A theme fragment: pass it to `createTheme`, beside MUI's own locale. */
export interface Localization {
  components: {
    MuiAutocompleteField: { defaultProps: { localeText: AutocompleteFieldLocaleText } };
  };
}

export function toLocalization(localeText: AutocompleteFieldLocaleText): Localization {
  return { components: { MuiAutocompleteField: { defaultProps: { localeText } } } };
}
