import type * as React from 'react';
import type { ActiveRow } from '../../list/activeRow.js';
import type { List } from '../../list/list.js';
import { ListboxSlot, type ListboxSlotProps } from '../../list/ListboxSlot.js';
import { FieldPopper } from '../../list/popup/FieldPopper.js';
import { InlinePopper } from '../../list/popup/InlinePopper.js';
import { PopupPaper, type PopupPaperProps } from '../../list/popup/PopupPaper.js';
import type { MuiState } from '../../mui/types.js';
import { mergeProps, resolveSlotProps } from '../../slots/mergeProps.js';
import { omitUndefined, type AnyProps } from '../../utils/props.js';
import type { Reads } from '../field.js';
import { withMuiState, type OwnerState } from '../ownerState.js';
import type { PopupContent } from './describePopup.js';
import { focusInputOnClick } from './focusInputOnClick.js';

type Resolved = AnyProps & { component?: React.ElementType };

interface Inputs {
  ownerState: OwnerState;
  list: List;
  activeRow: ActiveRow | undefined;
  popup: PopupContent;
  rootProps: AnyProps[];
}

/** MUI's `slots` and `slotProps`: the user's, with the kit's listbox and paper wrapped around them. */
export function createMuiSlots(
  { props, state }: Reads<'state'>,
  { ownerState, list, activeRow, popup, rootProps }: Inputs,
): AnyProps {
  const { slots = {}, slotProps = {}, inline } = props;

  let last: { muiState: object; field: OwnerState } | undefined;

  /** Resolves the user's props for a slot against the state of both MUI and the field. */
  const extend =
    (name: string, add: (user: Resolved, field: OwnerState) => AnyProps = (user) => user) =>
    (muiState: MuiState) => {
      if (last?.muiState !== muiState) {
        last = { muiState, field: withMuiState(ownerState, muiState) };
      }
      const { field } = last;
      return add(resolveSlotProps((slotProps as AnyProps)[name], field) ?? {}, field);
    };

  // MUI lets these replace the handlers that it was given as props, so those are chained here.
  function root(user: Resolved) {
    const own = mergeProps({}, ...rootProps);
    // The `onChange` prop is for the value, not for the root element.
    const given = Object.entries(props).filter(([name]) => name in own && name !== 'onChange');
    return mergeProps(own, Object.fromEntries(given), user);
  }

  function listbox({ component, ref, ...user }: Resolved, field: OwnerState) {
    const element = slots.listbox ?? component ?? 'ul';
    const name = props['aria-labelledby'] ?? (props['aria-label'] ? null : undefined);
    // A listbox of the user's own may be doing its own windowing, and then needs all the rows.
    const virtualize = props.virtualize ?? (list.virtualize && typeof element === 'string');
    const own: ListboxSlotProps['listbox'] = {
      rows:
        state.open && activeRow
          ? { list: { ...list, virtualize }, renderedRow: activeRow }
          : undefined,
      activeRow: state.activeRow,
      field,
      handleRef: state.listboxRef,
      inputRef: state.inputRef,
      element,
      elementProps: omitUndefined({
        ref,
        as: slots.listbox && component,
        ownerState: typeof slots.listbox === 'string' ? undefined : slots.listbox && field,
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
    const base = inline ? { variant: 'outlined', onClickCapture: focusInputOnClick(state) } : {};
    return { ...mergeProps(base, user), ...own, component: null };
  }

  function popper({ component, ...user }: Resolved) {
    // With `freeSolo` and no rows, MUI drops the popup unless it is told to keep it.
    const hasExtras = state.open && [...popup.above, ...popup.below].some(Boolean);
    const placing = inline
      ? { container: state.inlineHost }
      : { element: component ?? slots.popper };
    return { ...user, ...placing, component: null, ...(hasExtras && { keepMounted: true }) };
  }

  return {
    slots: {
      ...slots,
      paper: PopupPaper,
      ...(slots.listbox && { listbox: ListboxSlot }),
      popper: inline ? InlinePopper : FieldPopper,
    },
    slotProps: {
      ...Object.fromEntries(Object.keys(slotProps).map((name) => [name, extend(name)])),
      // The kit renders the chips, and resolves the user's props with each chip's option.
      chip: () => ({}),
      root: extend('root', root),
      status: extend('status', (user) => mergeProps({ ref: state.muiStatusRef }, user)),
      listbox: extend('listbox', listbox),
      paper: extend('paper', paper),
      popper: extend('popper', popper),
    },
  };
}
