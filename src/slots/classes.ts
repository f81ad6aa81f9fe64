import generateUtilityClasses from '@mui/material/generateUtilityClasses';
import type { AutocompleteFieldClasses, AutocompleteFieldClassKey } from '../types/classes.js';

export const THEME_NAME = 'MuiAutocompleteField';

export const autocompleteFieldClasses: AutocompleteFieldClasses = generateUtilityClasses(
  THEME_NAME,
  [
    'root',
    'textField',
    'option',
    'optionIcon',
    'optionLabel',
    'optionDescription',
    'match',
    'groupHeader',
    'groupCount',
    'header',
    'footer',
    'loading',
    'noOptions',
    'notice',
    'loadError',
    'progress',
    'createOption',
    'message',
    'checkbox',
    'selectAll',
    'tagCount',
    'hint',
    'inline',
    'picker',
    'pickerButton',
    'pickerSurface',
  ],
);

export function joinClasses(...names: Array<string | undefined>): string {
  return names.filter(Boolean).join(' ');
}

// MUI has these keys too, and puts the user's class on its own element.
const SHARED_KEYS: readonly string[] = ['root', 'loading', 'noOptions'];

/** The utility class of a part, with what the `classes` prop adds to it. */
export function classOf(
  { classes }: { classes?: Partial<AutocompleteFieldClasses> },
  key: AutocompleteFieldClassKey,
): string {
  const own = autocompleteFieldClasses[key];
  return classes?.[key] && !SHARED_KEYS.includes(key) ? `${own} ${classes[key]}` : own;
}
