import type * as React from 'react';
import type { List } from '../listbox/list.js';
import { ListboxSlot, type ListboxSlotProps } from '../listbox/ListboxSlot.js';
import { mergeProps, omitUndefined, resolveSlotProps, type AnyProps } from '../slots/mergeProps.js';
import { PopupPaper, type PopupPaperProps } from '../slots/PopupPaper.js';
import type { OwnerState } from '../slots/renderSlot.js';
import type { MuiSlotOwnerState } from '../types/slots.js';
import type { PopupContent } from './describePopup.js';
import type { Field } from './field.js';
import { withMuiState } from './ownerState.js';

type Resolved = AnyProps & { component?: React.ElementType };

/** MUI's `slots` and `slotProps`: the user's, with the kit's listbox and paper wrapped around them. */
export function createMuiSlots(
  { props, state }: Field,
  { ownerState, list, popup }: { ownerState: OwnerState; list: List; popup: PopupContent },
  rootHandlers: AnyProps,
) {
  const { slots = {}, slotProps = {} } = props;

  /** Resolves the user's props for a slot against the state of both MUI and the field. */
  const extend =
    (name: string, add: (user: Resolved, field: OwnerState) => AnyProps = (user) => user) =>
    (muiState: MuiSlotOwnerState<unknown>) => {
      const field = withMuiState(ownerState, muiState);
      return add(resolveSlotProps((slotProps as AnyProps)[name], field) ?? {}, field);
    };

  function listbox({ component, ref, ...user }: Resolved, field: OwnerState) {
    const element = slots.listbox ?? component ?? 'ul';
    const name = props['aria-labelledby'] ?? (props['aria-label'] ? null : undefined);
    // A listbox of the user's own may be doing its own windowing, and then needs all the rows.
    const virtualize = props.virtualize ?? (list.virtualize && typeof element === 'string');
    const own: ListboxSlotProps['listbox'] = {
      list: state.open ? { ...list, virtualize } : undefined,
      field,
      handleRef: state.listboxRef,
      inputRef: state.inputRef,
      element,
      elementProps: omitUndefined({
        ref,
        as: slots.listbox && component,
        ownerState: slots.listbox && field,
      }),
    };
    return {
      ...omitUndefined({ 'aria-label': props['aria-label'], 'aria-labelledby': name }),
      ...user,
      // As `component`, it gets MUI's styles; a custom slot goes without them, as in MUI.
      component: slots.listbox ? null : ListboxSlot,
      listbox: own,
    };
  }

  function paper({ component, ...user }: Resolved, field: OwnerState) {
    const own: PopupPaperProps = {
      field,
      element: component ?? slots.paper,
      above: popup.above,
      below: popup.below,
    };
    return { ...user, ...own, component: null };
  }

  // With `freeSolo` and no rows, MUI drops the popup unless it is told to keep it.
  const hasEdges = state.open && [...popup.above, ...popup.below].some(Boolean);

  return {
    slots: { ...slots, paper: PopupPaper, ...(slots.listbox && { listbox: ListboxSlot }) },
    slotProps: {
      ...Object.fromEntries(Object.keys(slotProps).map((name) => [name, extend(name)])),
      // MUI lets these replace the handlers that it was given as props.
      root: extend('root', (user) => mergeProps(rootHandlers, user)),
      listbox: extend('listbox', listbox),
      paper: extend('paper', paper),
      popper: extend('popper', (user) => (hasEdges ? { ...user, keepMounted: true } : user)),
    },
  };
}
