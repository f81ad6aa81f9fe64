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
export { HighlightedText, type HighlightedTextProps } from './slots/HighlightedText.js';
export type { AutocompleteFieldValue } from './field/value/types.js';
export type { AutocompleteFieldClasses, AutocompleteFieldClassKey } from './slots/classes.js';
export type { AutocompleteFieldLocaleText } from './locale/localeText.js';
export type { AutocompleteFieldOwnerState, AutocompleteFieldProps } from './components/props.js';
export type {
  AutocompleteFieldSlotComponentProps,
  AutocompleteFieldSlotProps,
  AutocompleteFieldSlots,
} from './components/slots.js';
export { useAsyncOptions, type UseAsyncOptionsResult } from './features/remote/useAsyncOptions.js';
export type {
  LoadOptions,
  OptionsPage,
  UseAsyncOptionsParameters,
} from './features/remote/loader/parameters.js';
export type { OptionsDemand } from './features/remote/props.js';
export type { IdAccessor } from './options/accessors.js';
