export {
  autocompleteTester,
  type AutocompleteTester,
  type AutocompleteTesterOptions,
} from './autocompleteTester.js';
