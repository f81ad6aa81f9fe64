import type { Accessor } from '../../options/accessors.js';
import type { PropNames } from '../../utils/props.js';

export interface ManyValuesProps<Option> {
  /** With `multiple`, whether a selected option cannot be removed. It does not select it. */
  getOptionFixed?: Accessor<Option, boolean | null | undefined> | undefined;
  /** With `multiple`, whether an option and all others replace each other. Fixed ones stay. */
  getOptionExclusive?: Accessor<Option, boolean | null | undefined> | undefined;
  /** With `multiple`, the most values that the user may select. */
  maxSelected?: number | undefined;
  /**
   * The most chips in the DOM. The last ones are shown, after a count of the rest.
   * @default 50
   */
  maxVisibleTags?: number | undefined;
  /**
   * Keeps the height of an empty field, and counts the chips that do not fit.
   * @default false
   */
  singleLine?: boolean | undefined;
  /**
   * With `multiple`, a double click on a chip, or F2, puts its text in the input to be edited.
   * @default false
   */
  editableChips?: boolean | undefined;
  /**
   * Draws a checkbox in each default row.
   * @default false
   */
  showCheckboxes?: boolean | undefined;
  /**
   * With `multiple`, shows a control (Shift+Enter) that toggles all the enabled matches.
   * @default false
   */
  showSelectAll?: boolean | undefined;
  /**
   * With `multiple`, a click on a heading, or Alt+Enter, toggles the group's enabled matches.
   * @default false
   */
  selectableGroups?: boolean | undefined;
  /**
   * With `multiple`, keeps the text, the popup, the scroll and the active row through a pick.
   * @default false
   */
  keepQueryOnSelect?: boolean | undefined;
}

export const manyValuesProps: PropNames<ManyValuesProps<unknown>> = {
  getOptionFixed: true,
  getOptionExclusive: true,
  maxSelected: true,
  maxVisibleTags: true,
  singleLine: true,
  editableChips: true,
  showCheckboxes: true,
  showSelectAll: true,
  selectableGroups: true,
  keepQueryOnSelect: true,
};
