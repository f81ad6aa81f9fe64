export { autocompleteTester } from './autocompleteTester.js';
export type { AutocompleteTester, AutocompleteTesterOptions } from './types.js';
