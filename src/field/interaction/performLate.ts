// What MUI and the browser would have done with input that had to wait.
import type * as React from 'react';
import { submitFrom, tabFrom } from '../../utils/keyDefaults.js';
import type { WholeField } from '../field.js';
import type { Features } from './features.js';
import { clearsOnErase } from './readSituation.js';
import type { WaitingKey } from './waitingInput.js';

export function typeLate(
  field: WholeField,
  { entry, onChange }: Features,
  event: React.SyntheticEvent,
  text: string,
): void {
  if (text !== '') {
    field.state.show(event);
  } else if (clearsOnErase(field)) {
    onChange(event, null, 'clear');
  }
  entry.typeAhead(event, text);
}

function eraseLate(field: WholeField, features: Features, event: React.SyntheticEvent) {
  const { props, selection, input } = field;
  const items = selection.stableItems;
  if (input.text !== '') {
    typeLate(field, features, event, input.isSelected ? '' : [...input.text].slice(0, -1).join(''));
  } else if (!selection.showsInInput && items.length > 0) {
    const rest = props.multiple ? items.slice(0, -1) : null;
    features.onChange(event, rest, 'removeOption', { option: items.at(-1) });
  }
}

/** A key that the table lets pass, long after its event. */
export function passLate(field: WholeField, features: Features, { key, event }: WaitingKey): void {
  const { props, state, input } = field;
  const element = state.inputRef.current;
  if (key === 'Enter') {
    // Once the value has rendered.
    queueMicrotask(() => submitFrom(element));
  } else if (key === 'Tab' && element && state.focused) {
    if (!features.tabIntoPopup(event as React.KeyboardEvent)) {
      tabFrom(element, false);
    }
  } else if (key === 'move' && /^(Arrow|Page)/.test((event as React.KeyboardEvent).key)) {
    state.show(event);
  } else if (key === 'Backspace') {
    eraseLate(field, features, event);
  } else if (key === 'selectAll') {
    input.send({ type: 'selected' });
  } else if (key === 'leave') {
    if (props.clearOnBlur) {
      features.entry.onInputChange(event, input.label, 'blur');
    }
    state.keepOpenForKeys(false);
  }
}
