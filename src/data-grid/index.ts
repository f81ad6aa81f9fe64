export { autocompleteColumn } from './autocompleteColumn.js';
export { resolveColumnLabels } from './resolveColumnLabels.js';
export type { AutocompleteColumnFields } from './types.js';
