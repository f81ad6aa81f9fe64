export { AsyncAutocomplete, type AsyncAutocompleteProps } from './components/AsyncAutocomplete.js';
export {
  AutocompletePicker,
  type AutocompletePickerProps,
} from './components/AutocompletePicker.js';
export {
  CreatableAutocomplete,
  type CreatableAutocompleteProps,
} from './components/CreatableAutocomplete.js';
export { AutocompleteField } from './components/AutocompleteField.js';
export {
  GroupedAutocomplete,
  type GroupedAutocompleteProps,
} from './components/GroupedAutocomplete.js';
export { VirtualizedAutocomplete } from './components/VirtualizedAutocomplete.js';
export { autocompleteFieldClasses } from './slots/classes.js';
export { HighlightedText, type HighlightedTextProps } from './slots/rows/HighlightedText.js';
export type { AutocompleteFieldOwnerState, AutocompleteFieldValue } from './types/baseProps.js';
export type { AutocompleteFieldClasses, AutocompleteFieldClassKey } from './types/classes.js';
export type { AutocompleteFieldLocaleText } from './types/localeText.js';
export type { AutocompleteFieldProps } from './types/props.js';
export type {
  AutocompleteFieldSlotComponentProps,
  AutocompleteFieldSlotProps,
  AutocompleteFieldSlots,
} from './types/slots.js';
export { useAsyncOptions, type UseAsyncOptionsResult } from './hooks/remote/useAsyncOptions.js';
export type { LoadOptions, UseAsyncOptionsParameters } from './types/remote.js';
