import type * as React from 'react';
import { forkRefs } from '../mui/forkRefs.js';
import { chain, type AnyProps } from '../utils/props.js';

type AnyRef = NonNullable<React.Ref<unknown>>;

const forks = new WeakMap<AnyRef, WeakMap<AnyRef, AnyRef>>();

/** Like `useForkRef`, for code that is not a hook: the same two refs give the same callback. */
function getFork(first: AnyRef, second: AnyRef): AnyRef {
  const known = forks.get(first) ?? new WeakMap<AnyRef, AnyRef>();
  const fork = known.get(second) ?? forkRefs(first, second);
  forks.set(first, known.set(second, fork));
  return fork;
}

const ADDS_UP = /^(ref|inputRef|className|style|sx|on[A-Z].*)$/;

function mergeValues(name: string, base: unknown, added: unknown): unknown {
  if (!base || !ADDS_UP.test(name)) {
    return added;
  }
  // `null` and `false` do not disconnect a ref or a handler.
  if (!added) {
    return base;
  }
  switch (name) {
    case 'ref':
    case 'inputRef':
      return getFork(base as AnyRef, added as AnyRef);
    case 'className':
      return `${base} ${added}`;
    case 'style':
      return { ...base, ...added };
    case 'sx':
      return [base, added].flat();
    default:
      // The later one goes first, so that it can set `defaultMuiPrevented`.
      return typeof base === 'function' && typeof added === 'function' ? chain(added, base) : added;
  }
}

/** Later props win, but classes, styles and `sx` add up, handlers chain and refs fork. */
export function mergeProps(base: object, ...others: Array<object | undefined>): AnyProps {
  const merged: AnyProps = { ...base };
  for (const added of others as Array<AnyProps | undefined>) {
    for (const name in added) {
      if (added[name] !== undefined) {
        merged[name] = mergeValues(name, merged[name], added[name]);
      }
    }
  }
  return merged;
}

/** A `slotProps` entry is an object, or a function of `ownerState` that returns one. */
export function resolveSlotProps(slotProps: unknown, ownerState: unknown): AnyProps | undefined {
  return typeof slotProps === 'function' ? slotProps(ownerState) : (slotProps as AnyProps);
}
