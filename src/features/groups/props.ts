import type { Accessor } from '../../options/accessors.js';
import type { PropNames } from '../../utils/props.js';

type Text = string | number;

/** Group names in the order to show them, or a function that compares two names. */
export type GroupOrder = readonly (string | number)[] | ((a: string, b: string) => number);

export interface GroupProps<Option> {
  /** The group of an option. Options need no sorting; those with no group come first. */
  groupBy?: Accessor<Option, Text | null | undefined> | undefined;
  /**
   * The order of the groups: a list of names (the others follow) or a comparator.
   * @default order of first appearance; while searching, the group with the best match comes first
   */
  groupOrder?: GroupOrder | undefined;
  /**
   * Shows the number of matches in each heading.
   * @default false
   */
  showGroupCounts?: boolean | undefined;
}

export const groupProps: PropNames<GroupProps<unknown>> = {
  groupBy: true,
  groupOrder: true,
  showGroupCounts: true,
};
