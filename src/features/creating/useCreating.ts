'use client';
import * as React from 'react';
import type { Field, Reads } from '../../field/field.js';
import type { TextEntry } from '../../field/interaction/features.js';
import type { OwnerState } from '../../field/ownerState.js';
import type { SetText } from '../../field/useInputText.js';
import { useStableValue } from '../../field/useStableValue.js';
import type { List } from '../../list/list.js';
import { nameInputChange } from '../../mui/inputChange.js';
import { textKey } from '../../search/sameText.js';
import { isSameList, NONE, toList } from '../../utils/arrays.js';
import { describeEnteredText } from './describeEnteredText.js';
import { enterList } from './enterList.js';
import { enterText } from './enterText.js';
import { keepsText } from './entries/machine.js';
import { describeRules, readItems, type SelectedKeys } from './entryRules.js';
import { pickInTurn } from './pickInTurn.js';
import type { CreateProps } from './props.js';
import { renderMessage } from './renderMessage.js';
import { stopWaiting } from './stopWaiting.js';
import type { CreatedOptions } from './useCreatedOptions.js';
import { useEntryHost } from './useEntryHost.js';
import { useEntryQueue } from './useEntryQueue.js';
import { withAutoRow } from './withAutoRow.js';
import { withCreateRow } from './withCreateRow.js';

interface Inputs {
  ownerState: OwnerState;
  /** Whether a form reads the value. */
  isSubmitted: boolean;
}

/** Typed, pasted and created text: the machine, and what feeds it. */
export function useCreating(
  field: Reads<keyof Field, CreateProps<unknown>> & { options: CreatedOptions },
  { ownerState, isSubmitted }: Inputs,
) {
  const { props, state, mapping, selection, input } = field;
  const { caseSensitive, options } = props;
  const queue = useEntryQueue();
  const { runner } = queue;

  const selectedKeys = React.useMemo<SelectedKeys>(() => {
    let keys: Set<string> | undefined;
    return () =>
      (keys ??= new Set(
        selection.items.map((item) => textKey(selection.labelOf(item), caseSensitive)),
      ));
    // eslint-disable-next-line react-hooks/exhaustive-deps -- `labelOf` is new on each render; these are its inputs
  }, [selection.stableItems, selection.resolving.length, options, mapping, caseSensitive]);

  const typed = input.queryText !== '' && input.leftByPick !== 'label' ? input.text : '';
  const delimiters = useStableValue(toList(props.delimiters) ?? NONE, isSameList);
  const isList = Boolean(props.multiple) && !(props.disableListPaste && delimiters.length === 0);
  const items = React.useMemo(
    () => readItems(typed, isList, delimiters),
    [typed, isList, delimiters],
  );

  const rules = describeRules(field, items, selectedKeys);
  const { dropKeys, ...waysOut } = stopWaiting(field, queue, rules);
  useEntryHost(field, queue, rules, dropKeys);
  const entered = describeEnteredText(field, queue, rules);
  const { rootProps, commitDelimited, ...lists } = enterList(field, queue, rules);

  /** MUI resets the text on blur and for a new value. Unfinished text outlasts both. */
  const onInputChange: SetText = (event, text, reason) => {
    const cause = nameInputChange(event, reason);
    if (cause === 'typed') {
      runner.send({ type: 'edit', text });
    } else if (cause === 'cleared') {
      runner.send({ type: 'clear' });
    } else if (
      (cause === 'valueChanged' || cause === 'blurred') &&
      (rules.texts.length > 1 || keepsText(runner.getState(), input.text))
    ) {
      return;
    }
    input.onMuiChange(event, text, reason);
  };

  const entry: TextEntry = {
    ...enterText(field, queue, rules, isSubmitted),
    ...waysOut,
    ...lists,
    onInputChange,
    typeAhead(event, text) {
      runner.send({ type: 'edit', text, typedAhead: event });
      input.set(event, text, 'input');
      commitDelimited(event, text, input.isSelected ? '' : input.text);
    },
  };

  return {
    entered,
    entry,
    rootProps,
    message: renderMessage(ownerState, entered.message, state.open),
    extendList: (list: List) =>
      withCreateRow(
        withAutoRow(pickInTurn(list, field, queue), field, rules, queue.state),
        field,
        queue,
        rules,
      ),
  };
}
