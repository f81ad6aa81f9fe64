import type * as React from 'react';
import type { AutocompleteFieldOwnerState } from '../types/baseProps.js';
import type { FieldProps } from '../types/props.js';
import type { SlotName } from '../types/slots.js';
import { classOf } from './classes.js';
import { mergeProps, resolveSlotProps, type AnyProps } from './mergeProps.js';

/** `ownerState` holds every prop, so it is all that rendering a slot needs. */
export type OwnerState = AutocompleteFieldOwnerState &
  Pick<
    FieldProps,
    'slots' | 'slotProps' | 'localeText' | 'renderInput' | 'renderOption' | 'renderValue'
  >;

/** Renders the user's component for a slot, or else the default, with merged props. */
export function renderSlot(
  name: SlotName,
  Default: React.ElementType,
  ownerState: OwnerState,
  ownProps: AnyProps,
): React.ReactElement {
  const Custom = ownerState.slots?.[name] as React.ElementType | undefined;
  const { key, component, ...props } = mergeProps(
    ownProps,
    // MUI keeps the class key `error` for a state.
    { className: classOf(ownerState, name === 'error' ? 'loadError' : name) },
    resolveSlotProps(ownerState.slotProps?.[name], ownerState),
  );
  const Slot = Custom ?? Default;
  if (typeof Slot !== 'string') {
    props.ownerState = ownerState;
  }
  if (component) {
    props[Custom ? 'component' : 'as'] = component;
  }
  return <Slot key={key as React.Key | undefined} {...props} />;
}
