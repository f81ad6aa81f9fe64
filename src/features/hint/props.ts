import type { PropNames } from '../../utils/props.js';

export interface HintProps {
  /**
   * Shows the rest of the best prefix match as ghost text. Tab or Right Arrow picks that option.
   * @default false
   */
  showHint?: boolean | undefined;
}

export const hintProps: PropNames<HintProps> = {
  showHint: true,
};
