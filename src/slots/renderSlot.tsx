import type * as React from 'react';
import type { AutocompleteClasses } from '@mui/material/Autocomplete';
import type { AnyProps } from '../utils/props.js';
import {
  classOf,
  type AutocompleteFieldClasses,
  type AutocompleteFieldClassKey,
} from './classes.js';
import { mergeProps, resolveSlotProps } from './mergeProps.js';

/** The part of `ownerState` that rendering a slot needs. */
export interface SlotOwner {
  slots?: Record<string, React.ElementType | undefined>;
  slotProps?: AnyProps;
  classes?: Partial<AutocompleteClasses & AutocompleteFieldClasses>;
}

/** Renders the user's component for a slot, or else the default, with merged props. */
export function renderSlot(
  name: AutocompleteFieldClassKey | 'error',
  Default: React.ElementType,
  ownerState: SlotOwner,
  ownProps: AnyProps,
): React.ReactElement {
  const Custom = ownerState.slots?.[name];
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
