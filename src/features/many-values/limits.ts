import type * as React from 'react';
import type { SelectionPolicy } from '../../field/contracts.js';
import type { Reads } from '../../field/field.js';
import type { FieldProps } from '../../field/fieldProps.js';
import type { OwnerState } from '../../field/ownerState.js';
import { renderNotice } from '../../list/popup/popupParts.js';
import { read } from '../../options/mapping.js';
import type { ManyValuesProps } from './props.js';

type Props = ManyValuesProps<unknown>;

export function describePolicy(props: FieldProps & Props): SelectionPolicy {
  const { multiple } = props;
  const toTest = (accessor: Props['getOptionFixed']) =>
    multiple && accessor
      ? (option: unknown) => option != null && Boolean(read(accessor, option))
      : undefined;
  return {
    capacity: multiple ? (props.maxSelected ?? Infinity) : 1,
    isFixed: toTest(props.getOptionFixed),
    isExclusive: toTest(props.getOptionExclusive),
    keepsQuery: Boolean(multiple && props.keepQueryOnSelect),
  };
}

/** The notice that `maxSelected` is reached, unless the error message already says so. */
export function renderLimit(
  { props, picking }: Reads<'picking'>,
  ownerState: OwnerState,
  message: string | undefined,
): React.ReactNode {
  const limit = picking.room <= 0 && props.localeText.maxSelected(picking.capacity);
  return limit && !message?.includes(limit) && renderNotice(ownerState, limit);
}
