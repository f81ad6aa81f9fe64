import type { Mapping } from '../../options/mapping.js';
import type { FieldProps } from '../../types/props.js';
import type { FieldState } from './useFieldState.js';
import type { InputText } from './useInputText.js';
import type { Matches } from './useMatches.js';
import type { FieldOptions } from './useOptions.js';
import type { Query } from './useQuery.js';
import type { RemoteState } from './useRemoteState.js';
import type { FieldRows } from './useRows.js';
import type { Selection } from './useSelection.js';

/** What the field knows in one render. Each behaviour takes this and adds to it from the side. */
export interface Field {
  props: FieldProps;
  state: FieldState;
  mapping: Mapping;
  options: FieldOptions;
  selection: Selection;
  input: InputText;
  query: Query;
  /** Whether rows are called for: the popup is open, and the query can be searched. */
  isListing: boolean;
  remote: RemoteState;
  matches: Matches;
  rows: FieldRows;
}
