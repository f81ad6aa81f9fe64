// The kit is written for the newest MUI. This folder fits that to the one that is installed.
import type { AutocompleteInputChangeReason } from '@mui/material/Autocomplete';
import { major, minor, patch } from '@mui/material/version';
import { omitUndefined, type AnyProps } from '../utils/props.js';

export const isMui5 = major === 5;

/** Whether the installed version is this one or a later one. */
export const isAtLeast = (...version: [major: number, minor: number, patch: number]): boolean =>
  (major - version[0] || minor - version[1] || patch - version[2]) >= 0;

/** MUI 5 has one reason for all text that the field itself writes, and its apps test for that one. */
export const toInstalledReason = (
  reason: AutocompleteInputChangeReason,
): AutocompleteInputChangeReason =>
  isMui5 && reason !== 'input' && reason !== 'clear' ? 'reset' : reason;

/** The props that reach the paper of a Dialog. */
export const dialogPaperProps = (paper: AnyProps): AnyProps =>
  major < 7 ? { PaperProps: paper } : { slotProps: { paper } };

const hasFixesOf901 = major < 9 ? isAtLeast(7, 3, 11) : isAtLeast(9, 0, 1);

/** In an older list, the row under a finger stays active when the finger scrolls. */
export const keepsRowOnTouchScroll = !hasFixesOf901;

/** Whether a row that is no longer listed can keep Enter on free text from submitting. */
export const keepsRowOfEmptyList = isAtLeast(9, 1, 2);

/** In an older field, Right stays in the input. */
export const rightGoesToFirstChip = isAtLeast(7, 3, 7);

/** An older Modal cannot see the focus in a shadow root, and would keep taking it from the input. */
export const modalFocusProps = (anchor: Element | null): AnyProps =>
  !hasFixesOf901 && (anchor?.getRootNode() as ShadowRoot | undefined)?.host
    ? { disableAutoFocus: true, disableEnforceFocus: true }
    : {};

/** Moves the props of MUI 5, which 6 and 7 still take, to the slots that replace them. */
export function upgradeDeprecatedProps<Props extends object>(given: Props): Props {
  const props = given as Record<string, object | undefined>;
  const {
    ChipProps: chip,
    ListboxComponent: component,
    ListboxProps: listbox,
    PaperComponent: paper,
    PopperComponent: popper,
    componentsProps,
    renderTags,
    ...rest
  } = props;
  if (!(chip || component || listbox || paper || popper || componentsProps || renderTags)) {
    return given;
  }
  return {
    ...rest,
    renderValue: (props.multiple && renderTags) || props.renderValue,
    slots: { ...omitUndefined({ paper, popper }), ...props.slots },
    slotProps: {
      chip,
      listbox: { component, ...listbox },
      ...componentsProps,
      ...props.slotProps,
    },
  } as Props;
}
