'use client';
import * as React from 'react';
import { autocompleteClasses as mui } from '@mui/material/Autocomplete';
import Button from '@mui/material/Button';
import Dialog from '@mui/material/Dialog';
import Popover, { type PopoverActions } from '@mui/material/Popover';
import { styled, useTheme } from '@mui/material/styles';
import useMediaQuery from '@mui/material/useMediaQuery';
import { isInputKey, keepKey } from '../../field/keys/keepKey.js';
import type { OwnerState } from '../../field/ownerState.js';
import { ROW } from '../../list/popup/fitViewport.js';
import { Layer } from '../../list/popup/Layer.js';
import { memoTheme } from '../../mui/memoTheme.js';
import { dialogPaperProps, modalFocusProps } from '../../mui/versions.js';
import { autocompleteFieldClasses as classes, classOf, THEME_NAME } from '../../slots/classes.js';
import { REDUCED_MOTION, SHORT_WINDOW, TOUCH_SIZE } from '../../slots/sharedStyles.js';
import { observeFrames } from '../../utils/observeFrames.js';
import type { PickerProps } from './props.js';

const column = {
  display: 'flex',
  flexDirection: 'column',
  flex: '1 1 auto',
  minHeight: 0,
} as const;

// The search box stays put, and the list takes the rest of the height.
const Surface = styled('div', { name: THEME_NAME, slot: 'PickerSurface' })<{
  ownerState: OwnerState;
}>(
  memoTheme((palette, theme) => ({
    ...column,
    '& > header': {
      ...theme.typography.h6,
      display: 'flex',
      alignItems: 'center',
      justifyContent: 'space-between',
      padding: '8px 8px 0',
      paddingInlineStart: 16,
      '& button': { minHeight: TOUCH_SIZE },
    },
    [`& .${classes.root}, & .${classes.inline}, & .${mui.popper}, & .${mui.paper}`]: column,
    [`& .${classes.textField}`]: { boxSizing: 'border-box', padding: '8px 8px 0' },
    [`&& .${classes.inline}`]: { '--Paper-overlay': 'inherit' },
    [`&& .${mui.paper}`]: { border: 0, background: 'none' },
    [`&[data-sheet] .${mui.listbox}`]: { flex: '1 1 0', maxHeight: 'none' },
    // The header and input shrink so that one row fits, which is this tall on a phone.
    [SHORT_WINDOW]: {
      [ROW]: '48px',
      '& > header': { paddingTop: 0, '& button': { minHeight: 0, paddingBlock: 0 } },
      [`& .${classes.textField}`]: { paddingTop: 0, '& .MuiInputBase-root': { paddingBlock: 0 } },
    },
  })),
);

export interface PickerSurfaceProps {
  ownerState: OwnerState;
  presentation: PickerProps['presentation'];
  open: boolean;
  anchorEl: HTMLElement | null;
  onClose: (event: React.SyntheticEvent, reason: 'escape' | 'blur' | 'toggleInput') => void;
  children: React.ReactNode;
}

const MIN_WIDTH = 280;

/** An Enter that closes the picker would also click its button, which has the focus by then. */
function preventEnterDefault(event: React.KeyboardEvent) {
  if (event.key === 'Enter' && (event.target as Element).matches('[role="combobox"]')) {
    event.preventDefault();
  }
}

/** A popover that was pushed up to fit would slide down, search box and all, as the list shrinks. */
function fixMinHeight(event: React.SyntheticEvent, anchor: HTMLElement | null) {
  const paper = event.currentTarget.parentElement!;
  if (anchor && paper.offsetTop < anchor.getBoundingClientRect().bottom - 1) {
    paper.style.minHeight = `min(${paper.offsetHeight}px, 100% - 32px)`;
  }
}

/** The popover or the full-height sheet that holds a picker's field. */
export function PickerSurface(props: PickerSurfaceProps): React.JSX.Element {
  const { ownerState, presentation, open, anchorEl, onClose, children } = props;
  const theme = useTheme();
  const view = anchorEl?.ownerDocument.defaultView;
  const frame = view && view !== window ? view : undefined;
  const isPhone = useMediaQuery(
    theme.breakpoints.down('sm'),
    frame && { matchMedia: frame.matchMedia },
  );
  const prefersReducedMotion = useMediaQuery(REDUCED_MOTION);
  const isSheet = presentation === 'auto' ? isPhone : presentation === 'sheet';

  // MUI's Popover places itself only as it renders.
  const popover = React.useRef<PopoverActions>(null);
  React.useEffect(() => {
    const read = () => Object.values(anchorEl!.getBoundingClientRect().toJSON() as object);
    return open && anchorEl && !isSheet
      ? observeFrames(anchorEl, read, () => popover.current?.updatePosition())
      : undefined;
  }, [open, anchorEl, isSheet]);

  const paper = {
    id: `${ownerState.id}-dialog`,
    role: 'dialog',
    'aria-labelledby': ownerState['aria-labelledby'] ?? `${ownerState.id}-label`,
  };
  const shared = {
    open,
    onClose(event: React.SyntheticEvent, reason: string) {
      // Or Escape would close a native dialog or popover around the picker as well.
      event.preventDefault();
      onClose(event, reason === 'escapeKeyDown' ? 'escape' : 'blur');
    },
    // React bubbles key events through the portal, to the widget around the button.
    onKeyDown(event: React.KeyboardEvent) {
      if (isInputKey(event) || event.key === 'Enter' || event.key === 'Tab') {
        keepKey(event, anchorEl);
      }
    },
    // The picker moves the focus itself, since a click does not focus a button in Safari.
    disableRestoreFocus: true,
    ...modalFocusProps(anchorEl),
    closeAfterTransition: false,
    transitionDuration: prefersReducedMotion ? 0 : undefined,
    dir: theme.direction === 'rtl' ? 'rtl' : undefined,
  };
  const content = (
    <Surface
      className={classOf(ownerState, 'pickerSurface')}
      data-sheet={isSheet ? '' : undefined}
      ownerState={ownerState}
      onKeyDown={preventEnterDefault}
      onInputCapture={isSheet ? undefined : (event) => fixMinHeight(event, anchorEl)}
    >
      {isSheet && (
        <header role="presentation">
          <span>{ownerState.label ?? ownerState['aria-label']}</span>
          <Button aria-keyshortcuts="Escape" onClick={(event) => onClose(event, 'toggleInput')}>
            <span>{ownerState.localeText.done}</span>
          </Button>
        </header>
      )}
      {children}
    </Surface>
  );

  // MUI's Dialog would open in the document that runs the script.
  const renderSheet = (container = frame?.document.body) => (
    <Dialog
      {...shared}
      container={container}
      fullScreen
      {...dialogPaperProps({ ...paper, elevation: 0 })}
    >
      {content}
    </Dialog>
  );

  const horizontal = theme.direction === 'rtl' ? 'right' : 'left';
  const style = { ...column, width: Math.max(MIN_WIDTH, anchorEl?.offsetWidth ?? 0) };
  const renderPopover = (container?: HTMLElement) => (
    <Popover
      {...shared}
      // MUI cannot lock the page's scroll from inside a layer, and would lock the layer's.
      {...(container && { container, disableScrollLock: true })}
      action={popover}
      anchorEl={anchorEl}
      anchorOrigin={{ vertical: 'bottom', horizontal }}
      transformOrigin={{ vertical: 'top', horizontal }}
      slotProps={{ paper: { ...paper, 'aria-modal': true, style } }}
    >
      {content}
    </Popover>
  );

  return (
    <Layer name={isSheet ? 'MuiDialog' : 'MuiPopover'} anchor={anchorEl} open={open}>
      {isSheet ? renderSheet : renderPopover}
    </Layer>
  );
}
