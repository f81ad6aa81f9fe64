export { RhfAsyncAutocomplete, type RhfAsyncAutocompleteProps } from './RhfAsyncAutocomplete.js';
export { RhfAutocomplete, type RhfAutocompleteProps } from './RhfAutocomplete.js';
export type { UseRhfAutocompleteParameters, UseRhfAutocompleteResult } from './types.js';
export { useRhfAutocomplete } from './useRhfAutocomplete.js';
