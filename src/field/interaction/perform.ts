// The side effects of each intent. They are the same for a key that has waited.
import type * as React from 'react';
import { indexAfterKey } from '../../list/activeRow.js';
import type { WholeField } from '../field.js';
import { endsText, type Intent } from './decide.js';
import type { Features } from './features.js';
import { findValueRow, reachableRows } from './readSituation.js';
import type { Situation } from './situation.js';

/** Returns `false` if the action came to nothing for now, so that the key must go no further. */
export function perform(
  field: WholeField,
  features: Features,
  intent: Intent,
  event: React.SyntheticEvent,
  situation: Situation,
): boolean {
  const { props, state, input, rows, picking } = field;
  const { list, entry, editing, completion } = features;
  const index = state.activeRow.get()?.index ?? -1;
  const { key } = event as React.KeyboardEvent;
  const selects = key === 'Enter' && endsText(situation);

  function pick(at: number) {
    if (at === list.addRow && selects && !situation.isEmpty) {
      entry.commit(event, true);
    } else {
      list.onPick(event, at);
    }
  }

  function move() {
    const next = indexAfterKey(reachableRows(field, list), index, key, props) ?? index;
    state.listboxRef.current?.prepareMove(next);
    state.activeRow.activate(event, next, 'keyboard');
    completion?.show(next);
  }

  function keepValue() {
    const valueRow = props.multiple ? -1 : findValueRow(field);
    if (valueRow !== -1) {
      picking.pick(event, rows.optionAt(valueRow));
    } else if (picking.keepsQuery) {
      input.keepQuery();
    } else {
      picking.setText(event, input.label, 'selectOption');
      picking.finish(event, 'selectOption');
    }
  }

  function close() {
    input.send({ type: 'moved' });
    // In a picker, that would close all of it.
    if (!(props.inline && situation.followsList)) {
      state.keepOpenForKeys(false);
      state.close(event, 'escape');
    }
  }

  switch (intent) {
    case 'pass':
    case 'hold':
    case 'wait':
      return true;
    case 'move':
      move();
      return true;
    case 'retry':
      features.retry?.();
      return true;
    case 'close':
      close();
      return true;
    case 'pickRow':
      pick(index);
      completion?.accept();
      break;
    case 'pickHint':
      pick(features.hint.index);
      break;
    case 'keepValue':
      keepValue();
      break;
    case 'toggleMany':
      features.findBulkAction(event as React.KeyboardEvent, index)?.(event);
      return true;
    case 'commitText':
      entry.commit(event, selects);
      return true;
    case 'takeFreeText':
      if (!entry.takeFreeText(event, selects)) {
        return false;
      }
      break;
    case 'clearText':
      input.set(event, '', 'blur');
      return true;
    case 'endEdit':
      editing.end(event);
      return true;
    case 'removeEdited':
      editing.remove(event);
      return true;
    default:
      entry[intent](event);
      return true;
  }
  if (selects) {
    input.send({ type: 'selected' });
  }
  return true;
}
