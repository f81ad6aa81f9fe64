import type * as React from 'react';
import { mergeSlotProps, setRef } from '@mui/material/utils';

export type AnyProps = Record<string, unknown>;
type AnyRef = NonNullable<React.Ref<unknown>>;

const forks = new WeakMap<AnyRef, WeakMap<AnyRef, AnyRef>>();

/** Like `useForkRef`, for code that is not a hook: the same two refs give the same callback. */
function forkRefs(first: AnyRef, second: AnyRef): AnyRef {
  const known = forks.get(first) ?? new WeakMap<AnyRef, AnyRef>();
  const fork =
    known.get(second) ??
    ((node: unknown) => {
      setRef(first, node);
      setRef(second, node);
    });
  forks.set(first, known.set(second, fork));
  return fork;
}

export function omitUndefined<Props extends object>(props: Props): Props {
  return Object.fromEntries(
    Object.entries(props).filter(([, value]) => value !== undefined),
  ) as Props;
}

function mergePair(base: AnyProps, added: AnyProps): AnyProps {
  const merged = { ...mergeSlotProps(omitUndefined(added), base) };
  for (const [name, value] of Object.entries(base)) {
    const isRef = name === 'ref' || name === 'inputRef';
    if (isRef && value && added[name]) {
      merged[name] = forkRefs(value as AnyRef, added[name] as AnyRef);
    } else if ((isRef || /^on[A-Z]/.test(name)) && !merged[name]) {
      // `null` and `false` do not disconnect a ref or a handler.
      merged[name] = value;
    }
  }
  return merged;
}

/** Later props win, but classes, styles and `sx` add up, handlers chain and refs fork. */
export function mergeProps(base: object, ...others: Array<object | undefined>): AnyProps {
  return others.reduce<AnyProps>(
    (merged, added) => (added ? mergePair(merged, added as AnyProps) : merged),
    base as AnyProps,
  );
}

/** A `slotProps` entry is an object, or a function of `ownerState` that returns one. */
export function resolveSlotProps(slotProps: unknown, ownerState: unknown): AnyProps | undefined {
  return typeof slotProps === 'function' ? slotProps(ownerState) : (slotProps as AnyProps);
}
