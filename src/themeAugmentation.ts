import type { ComponentsOverrides, ComponentsVariants } from '@mui/material/styles';
import type { ThemeProps } from './components/props.js';
import type { AutocompleteFieldClassKey } from './slots/classes.js';

declare module '@mui/material/styles' {
  interface ComponentNameToClassKey {
    MuiAutocompleteField: AutocompleteFieldClassKey;
  }

  interface ComponentsPropsList {
    MuiAutocompleteField: ThemeProps;
  }

  interface Components<Theme = unknown> {
    MuiAutocompleteField?: {
      defaultProps?: ThemeProps;
      styleOverrides?: ComponentsOverrides<Theme>['MuiAutocompleteField'];
      variants?: ComponentsVariants<Theme>['MuiAutocompleteField'];
    };
  }
}
