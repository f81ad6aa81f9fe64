'use client';
import * as React from 'react';
import { omitUndefined } from '../utils/props.js';
import { LooseField } from './AutocompleteField.js';
import type { LooseProps } from './props.js';

/** `AutocompleteField` under another name and with other defaults. The caller gives it its type. */
export function withDefaults(name: string, defaults: Partial<LooseProps>): unknown {
  const Component = React.forwardRef<HTMLDivElement, LooseProps>(function WithDefaults(props, ref) {
    return <LooseField {...defaults} {...omitUndefined(props)} ref={ref} />;
  });
  Component.displayName = name;
  return Component;
}
