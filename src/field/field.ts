import type { Mapping } from '../options/mapping.js';
import type { FieldOptions, ListStatus, OptionsSource } from './contracts.js';
import type { FieldProps } from './fieldProps.js';
import type { Waiting } from './interaction/useWaitingInput.js';
import type { Matches } from './matches/useMatches.js';
import type { Query } from './matches/useQuery.js';
import type { FieldRows } from './matches/useRows.js';
import type { FieldState } from './useFieldState.js';
import type { InputText } from './useInputText.js';
import type { Picking } from './value/picking.js';
import type { Selection } from './value/useSelection.js';

/** What the field knows in one render. */
export interface Field {
  waiting: Waiting;
  state: FieldState;
  mapping: Mapping;
  source: OptionsSource;
  options: FieldOptions;
  selection: Selection;
  input: InputText;
  query: Query;
  /** Whether rows are called for: the popup is open, and the query can be searched. */
  isListing: boolean;
  status: ListStatus;
  matches: Matches;
  rows: FieldRows;
  picking: Picking;
}

/** The parts of the field that a function reads, with the core's props and a feature's own. */
export type Reads<Parts extends keyof Field, Props = unknown> = Pick<Field, Parts> & {
  props: FieldProps & Props;
};

export type WholeField = Reads<keyof Field>;
