'use client';
import * as React from 'react';
import type { Field, Reads } from '../../field/field.js';
import type { OwnerState } from '../../field/ownerState.js';
import type { SetText } from '../../field/useInputText.js';
import type { List } from '../../list/list.js';
import { describeEntering } from './describeEntering.js';
import { enterList } from './enterList.js';
import { enterText } from './enterText.js';
import { labelKey } from './entries/labels.js';
import { keepsText } from './entries/machine.js';
import { describeRules, type SelectedKeys } from './entryRules.js';
import { pickInTurn } from './pickInTurn.js';
import type { CreateProps } from './props.js';
import { renderMessage } from './renderMessage.js';
import { useAwaitedRows } from './useAwaitedRows.js';
import type { CreatedOptions } from './useCreatedOptions.js';
import { useEntryHost } from './useEntryHost.js';
import type { EntryQueue } from './useEntryQueue.js';
import { withCreateRow } from './withCreateRow.js';

interface Inputs {
  queue: EntryQueue;
  ownerState: OwnerState;
  /** Whether a form reads the value. */
  isSubmitted: boolean;
  /** Whether rows are on their way. */
  isBusy: boolean;
}

/** Typed, pasted and created text: the machine, and what feeds it. */
export function useCreating(
  field: Reads<keyof Field, CreateProps<unknown>> & { options: CreatedOptions },
  { queue, ownerState, isSubmitted, isBusy }: Inputs,
) {
  const { props, state, mapping, selection, input } = field;
  const { caseSensitive, options } = props;
  const { runner } = queue;

  const selectedKeys = React.useMemo<SelectedKeys>(() => {
    let keys: Set<string> | undefined;
    return () =>
      (keys ??= new Set(
        selection.items.map((item) => labelKey(selection.labelOf(item), caseSensitive)),
      ));
    // eslint-disable-next-line react-hooks/exhaustive-deps -- `labelOf` is new on each render; these are its inputs
  }, [selection.stableItems, selection.resolving.length, options, mapping, caseSensitive]);

  const rules = describeRules(field, selectedKeys);
  useEntryHost(field, queue, rules);
  useAwaitedRows(field, queue, rules, isBusy);
  const entering = describeEntering(field, queue, rules);

  /** MUI resets the text on blur and, with no event, for a new value. Unfinished text outlasts both. */
  const onMuiInputChange: SetText = (event, text, reason) => {
    if (reason === 'input' || reason === 'clear') {
      runner.send(
        reason === 'clear' && !props.multiple ? { type: 'overrule' } : { type: 'edit', text },
      );
    } else if (
      (event === null || reason === 'blur') &&
      (rules.texts.length > 1 || keepsText(runner.getState(), input.text))
    ) {
      return;
    }
    input.onMuiChange(event, text, reason);
  };

  return {
    entering,
    ...enterText(field, queue, rules, isSubmitted),
    onMuiInputChange,
    rootProps: enterList(field, queue, rules),
    message: renderMessage(ownerState, entering.message, state.open),
    extendList: (list: List) => withCreateRow(pickInTurn(list, field, queue), field, queue, rules),
  };
}
