'use client';
// Before `@mui/utils` 9.4, merging `slotProps` with their defaults drops whichever is a function.
// So MUI merges the other props, and `slotProps` are merged here, the same way on every version.
import { useDefaultProps as useMuiDefaultProps } from '@mui/material/DefaultPropsProvider';
import { useTheme, useThemeProps as useMuiThemeProps } from '@mui/material/styles';
import { omitUndefined, type AnyProps } from '../utils/props.js';

type SlotProps = AnyProps | undefined;

/** `joinsStyles` is the theme's `mergeClassNameAndStyle`. */
function mergeSlot(defaults: unknown, own: unknown, joinsStyles: boolean): unknown {
  if (!defaults || !own) {
    return own ?? defaults;
  }
  if (typeof defaults === 'function' || typeof own === 'function') {
    return (ownerState: unknown) => {
      const resolve = (side: unknown) => (typeof side === 'function' ? side(ownerState) : side);
      return mergeSlot(resolve(defaults), resolve(own), joinsStyles);
    };
  }
  const base = defaults as Record<string, SlotProps>;
  const added = omitUndefined(own as Record<string, SlotProps>);
  const inBoth = (name: string) => base[name] && added[name];
  return {
    ...base,
    ...added,
    ...(inBoth('slots') && { slots: { ...base.slots, ...added.slots } }),
    ...(inBoth('slotProps') && {
      slotProps: mergeSlotProps(base.slotProps, added.slotProps, joinsStyles),
    }),
    ...(joinsStyles &&
      inBoth('className') && { className: `${base.className} ${added.className}` }),
    ...(joinsStyles && inBoth('style') && { style: { ...base.style, ...added.style } }),
  };
}

function mergeSlotProps(defaults: SlotProps, own: SlotProps, joinsStyles: boolean): SlotProps {
  if (!defaults || !own) {
    return own ?? defaults;
  }
  const merged = { ...own };
  for (const name in defaults) {
    merged[name] = mergeSlot(defaults[name], own[name], joinsStyles);
  }
  return merged;
}

/** MUI's `useDefaultProps`: applies the defaults of the nearest `DefaultPropsProvider`. */
export function useDefaultProps<Props extends object>(props: Props, name: string): Props {
  const { slotProps, ...other } = props as { slotProps?: SlotProps };
  const merged = useMuiDefaultProps<{ slotProps?: SlotProps }>({ props: other, name });
  const joinsStyles = Boolean(useTheme().components?.mergeClassNameAndStyle);
  return {
    ...merged,
    slotProps: mergeSlotProps(merged.slotProps, slotProps, joinsStyles),
  } as Props;
}

/** MUI's `useThemeProps`: applies the theme's defaults. */
export function useThemeProps<Props extends object>(props: Props, name: string): Props {
  const { slotProps, ...other } = props as { slotProps?: SlotProps };
  const merged: { slotProps?: SlotProps } = useMuiThemeProps({ props: other, name });
  return { ...merged, slotProps: mergeSlotProps(merged.slotProps, slotProps, false) } as Props;
}
