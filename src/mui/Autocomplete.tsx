'use client';
import * as React from 'react';
import MuiAutocomplete, { autocompleteClasses } from '@mui/material/Autocomplete';
import { useDefaultProps } from '@mui/material/DefaultPropsProvider';
import { NONE } from '../utils/arrays.js';
import { chain, type AnyProps } from '../utils/props.js';
import { forkRefs } from './forkRefs.js';
import type { GetItemProps, MuiState } from './types.js';
import { isAtLeast, isMui5 } from './versions.js';

type Resolved = AnyProps & { component?: React.ElementType };
type Handler = (event: React.SyntheticEvent | null, ...rest: unknown[]) => void;

/** What the kit gives to the newest Autocomplete, as far as other versions need it changed. */
interface NewestProps extends AnyProps {
  slots: Record<string, React.ElementType | undefined>;
  slotProps: Record<string, (state: MuiState) => Resolved>;
  renderValue?: (value: unknown, getItemProps: GetItemProps, state: MuiState) => React.ReactNode;
  renderInput: (params: AnyProps) => React.ReactNode;
  onChange: Handler;
  onInputChange: Handler;
}

const Installed: React.ElementType = MuiAutocomplete;

/** What the newest Autocomplete would tell the functions in `slotProps`. */
function deriveState(props: AnyProps): MuiState {
  const { value, freeSolo, forcePopupIcon, readOnly } = props;
  const hasValue = props.multiple ? (value as unknown[]).length > 0 : value !== null;
  const isDirty = hasValue || Boolean(freeSolo && props.inputValue);
  return {
    disablePortal: Boolean(props.disablePortal),
    expanded: Boolean(props.open && !readOnly),
    fullWidth: Boolean(props.fullWidth),
    hasClearIcon: isDirty && !props.disableClearable && !props.disabled && !readOnly,
    hasPopupIcon: (!freeSolo || forcePopupIcon === true) && forcePopupIcon !== false,
    inputFocused: true,
    size: props.size as MuiState['size'],
  };
}

/** Gives `slots` and `slotProps` in the one form that MUI 5 has, and later versions still take. */
function downgradeSlots({
  slots,
  slotProps,
  renderValue: _renderValue,
  ...props
}: NewestProps): AnyProps {
  const state = deriveState(props);
  const resolve = (name: string) => slotProps[name]?.(state) ?? {};
  const { onChange, className, ...root } = resolve('root');
  const { component: listboxElement, ...listbox } = resolve('listbox');
  const { component: _, ...paper } = resolve('paper');
  const { component: popperElement, ...popper } = resolve('popper');
  const own = { paper: slots.paper, popper: popperElement ?? slots.popper };

  return {
    ...props,
    ...root,
    className: [props.className, className].join(' ').trim(),
    ...(isMui5
      ? { PaperComponent: own.paper, PopperComponent: own.popper }
      : { slots: { ...slots, ...own } }),
    ListboxComponent: listboxElement ?? slots.listbox,
    slotProps: {
      // MUI throws if the theme has nested `slotProps` for a slot that is missing here.
      ...Object.fromEntries(Object.keys(slotProps).map((name) => [name, {}])),
      paper,
      popper,
      clearIndicator: resolve('clearIndicator'),
      popupIndicator: resolve('popupIndicator'),
      ...(!isMui5 && { listbox }),
    },
    // In MUI 5, a class here replaces the listbox's own.
    ListboxProps: isMui5
      ? { ...listbox, className: [autocompleteClasses.listbox, listbox.className].join(' ').trim() }
      : null,
    // The prop `onChange` is for the value, so the root's is put on the input.
    renderInput({ inputProps, ...params }: { inputProps: AnyProps }) {
      const input = { ...inputProps, onChange: chain(inputProps.onChange, onChange) };
      return props.renderInput({ ...params, inputProps: input });
    },
  };
}

const OlderAutocomplete = React.forwardRef<HTMLDivElement, AnyProps>(
  function OlderAutocomplete(given, ref) {
    const props = given as NewestProps;
    const { value, renderValue } = props;
    // Only many values can be shown beside the input, so a single one goes as a list.
    const isListed = Boolean(renderValue) && !props.multiple;
    const list = React.useMemo(() => (value === null ? NONE : [value]), [value]);

    const older = {
      ...downgradeSlots(props),
      ...(isListed && { multiple: true, value: list }),
      onChange: (event: React.SyntheticEvent, next: unknown, ...rest: unknown[]) =>
        props.onChange(event, isListed ? null : next, ...rest),
      onInputChange: (event: React.SyntheticEvent | null, text: string, reason: string) =>
        props.onInputChange(event, text, event?.type === 'blur' ? 'blur' : reason),
      // Or MUI would take it from the theme.
      ...(isAtLeast(7, 0, 2) && { renderValue: null }),
      renderTags(_: unknown, getTagProps: GetItemProps, state: MuiState) {
        const getItemProps = ({ index = 0 } = {}) => {
          const { key, ...tag } = getTagProps({ index });
          return { ...(!isListed && { key }), ...tag, 'data-item-index': index };
        };
        return renderValue?.(value, getItemProps as GetItemProps, state);
      },
    };
    const rootRef = (older as AnyProps).ref as typeof ref;
    const forkedRef = React.useMemo(() => forkRefs(ref, rootRef), [ref, rootRef]);
    return <Installed {...older} ref={forkedRef} />;
  },
);

/**
 * MUI merges the theme's `slotProps` into the kit's, which already have them. Where that merge would
 * drop the kit's function (see `defaultProps.ts`), MUI gets the function's result.
 */
const NewerAutocomplete = React.forwardRef<HTMLDivElement, AnyProps>(
  function NewerAutocomplete(props, ref) {
    const { slotProps } = props as NewestProps;
    const merged = useDefaultProps({ props: { slotProps }, name: 'MuiAutocomplete' }).slotProps;
    const entries = Object.entries(slotProps).map(([name, getProps]) => [
      name,
      typeof merged[name] === 'function' ? getProps : getProps(deriveState(props)),
    ]);
    return <Installed {...props} slotProps={Object.fromEntries(entries)} ref={ref} />;
  },
);

/** MUI's Autocomplete, with the props of the newest version. 7.3.10 is the first with a root slot. */
export const Autocomplete = (
  isAtLeast(7, 3, 10) ? NewerAutocomplete : OlderAutocomplete
) as React.ComponentType<AnyProps>;
