import type * as React from 'react';
import type { Field } from './field.js';
import type { KeyHandler } from './keyboard.js';
import type { Picker } from './usePick.js';

/** `freeSolo`: the typed text itself becomes a value. */
export function freeText({ props, input }: Field, picker: Picker) {
  const hasText = Boolean(props.freeSolo) && input.text !== '' && input.text !== input.label;

  const onKeyDown: KeyHandler = (event) => {
    if (event.key !== 'Enter' || !hasText) {
      return false;
    }
    // A single value lets Enter go on to submit the form, as a search box should.
    if (props.multiple) {
      event.preventDefault();
    }
    picker.pickText(event, input.text, 'createOption');
    return true;
  };

  function onLeave(event: React.FocusEvent) {
    if (hasText && props.autoSelect) {
      picker.pickText(event, input.text, 'blur');
    }
  }

  return { onKeyDown, onLeave };
}
