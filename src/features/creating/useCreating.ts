'use client';
import type { Entering } from '../../field/contracts.js';
import type { Field, Reads } from '../../field/field.js';
import type { FieldProps } from '../../field/fieldProps.js';
import type { OwnerState } from '../../field/ownerState.js';
import type { List } from '../../list/list.js';
import { toList } from '../../utils/arrays.js';
import { enterList } from './enterList.js';
import { enterText } from './enterText.js';
import type { CreateProps } from './props.js';
import { renderMessage } from './renderMessage.js';
import type { CreatedOptions } from './useCreatedOptions.js';
import { useEntries } from './useEntries.js';
import { useEntryRules } from './useEntryRules.js';
import { withCreateRow } from './withCreateRow.js';

export type CreatingField = Reads<keyof Field, CreateProps<unknown>> & { options: CreatedOptions };

/** Whether Enter is for the text itself, and the rows are only suggestions. */
export const isSearchBox = ({ freeSolo, onCreate }: FieldProps & CreateProps<unknown>) =>
  Boolean(freeSolo) && !onCreate;

/** Typed, pasted and created text. `isSubmitted` tells whether a form reads the value. */
export function useCreating(given: CreatingField, ownerState: OwnerState, isSubmitted: boolean) {
  const field = { ...given, props: { ...given.props, delimiters: toList(given.props.delimiters) } };
  const { picking } = field;
  const typed = useEntryRules(field);
  const entries = useEntries(field, picking, typed);
  const entering: Entering = entries;
  return {
    entering,
    ...enterText(field, picking, typed, entries, isSubmitted),
    onMuiInputChange: entries.onMuiInputChange,
    rootProps: enterList(field, typed, entries),
    message: renderMessage(ownerState, entries.message, field.state.open),
    extendList: (list: List) => withCreateRow(list, field, typed, entries, picking),
  };
}
