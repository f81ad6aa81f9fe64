import type * as React from 'react';
import { autocompleteClasses, type AutocompleteClasses } from '@mui/material/Autocomplete';
import type { AnyProps } from '../utils/props.js';
import {
  classOf,
  joinClasses,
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
  part: AutocompleteFieldClassKey,
  Default: React.ElementType,
  ownerState: SlotOwner,
  ownProps: AnyProps,
): React.ReactElement {
  // MUI keeps the class key `error` for a state.
  const name = part === 'loadError' ? 'error' : part;
  const Custom = ownerState.slots?.[name];
  const { key, component, ...props } = mergeProps(
    ownProps,
    { className: classOf(ownerState, part) },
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

/** MUI's class for a part that the kit renders in its place, with what the `classes` prop adds. */
export const muiClassOf = ({ classes }: SlotOwner, key: keyof AutocompleteClasses): string =>
  joinClasses(autocompleteClasses[key], classes?.[key]);
