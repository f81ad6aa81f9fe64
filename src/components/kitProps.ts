import { createProps } from '../features/creating/props.js';
import { formProps } from '../features/forms/props.js';
import { groupProps } from '../features/groups/props.js';
import { hintProps } from '../features/hint/props.js';
import { manyValuesProps } from '../features/many-values/props.js';
import { remoteProps } from '../features/remote/props.js';
import { coreProps } from '../field/coreProps.js';
import type { AnyProps } from '../utils/props.js';

const KIT_PROPS = new Set(
  [coreProps, remoteProps, createProps, manyValuesProps, groupProps, hintProps, formProps].flatMap(
    Object.keys,
  ),
);

/** The props that are MUI's or the root element's. */
export function omitKitProps(props: object): AnyProps {
  const others: AnyProps = {};
  for (const name in props) {
    const value = (props as AnyProps)[name];
    // MUI would let a handler that is `undefined` replace the kit's.
    if (value !== undefined && !KIT_PROPS.has(name)) {
      others[name] = value;
    }
  }
  return others;
}
