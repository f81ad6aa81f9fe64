'use client';
import * as React from 'react';
import { createPortal } from 'react-dom';
import { styled, useTheme } from '@mui/material/styles';
import { unstable_useEnhancedEffect as useEnhancedEffect } from '@mui/material/utils';
import { listen } from '../../utils/listen.js';
import { observeSize } from '../../utils/observeSize.js';

const TOP_LAYER = 'dialog,[popover]';

/**
 * The element that a popup must stay in, if `body` will not do. A dialog, a popover or a
 * full-screen element covers the rest of the page, and the styles and ids of a shadow root do not reach out of it.
 */
function findBounds(element: Element | null, leavesShadow: boolean): Element | null {
  if (!element || element === element.ownerDocument.body) {
    return null;
  }
  const root = element.getRootNode() as Partial<ShadowRoot>;
  const isBounds =
    element.matches(TOP_LAYER) ||
    element.assignedSlot?.closest(TOP_LAYER) ||
    element === root.fullscreenElement ||
    (root.host && !element.parentElement && !leavesShadow);
  return isBounds ? element : findBounds(element.parentElement, leavesShadow);
}

// The app's rules for its own popovers are not meant for this one.
const Host = styled('div')(({ theme }) => ({
  '&&': { all: 'unset', position: 'fixed', inset: '0 0 auto', zIndex: theme.zIndex.modal },
  '&&::backdrop': { display: 'none' },
}));

interface LayerProps {
  anchor: Element | null;
  open: boolean;
  /** The component that renders the popup. The theme may give it a container for a shadow root. */
  name: 'MuiPopper' | 'MuiPopover' | 'MuiDialog';
  /** Called with no container where MUI's default one works. */
  children: (container?: HTMLElement) => React.ReactNode;
}

/** Gives a popup a container inside its anchor's bounds and in the top layer, where nothing clips it. */
export function Layer({ anchor, open, name, children }: LayerProps): React.JSX.Element {
  const hasContainer = Boolean(useTheme().components?.[name]?.defaultProps?.container);
  const [host, setHost] = React.useState<HTMLElement | null>(null);

  const subscribe = React.useCallback(
    (onChange: () => void) =>
      listen(open ? anchor?.ownerDocument : null, 'fullscreenchange', onChange),
    [anchor, open],
  );
  // A popup that is fading out stays where it was.
  const last = React.useRef<Element | null>(null);
  const find = () => (open ? (last.current = findBounds(anchor, hasContainer)) : last.current);
  const bounds = React.useSyncExternalStore(subscribe, find, find);

  useEnhancedEffect(() => {
    if (!(open && host?.isConnected && host.showPopover)) {
      return undefined;
    }
    // The top layer stacks in the order of showing, and the bounds may be shown after the popup.
    const raise = () => {
      host.togglePopover(false);
      host.togglePopover(true);
    };
    host.popover = 'manual';
    raise();
    return observeSize(host.parentElement!, raise);
  }, [host, open]);

  return (
    <React.Fragment>
      {bounds ? host && children(host) : children()}
      {bounds && createPortal(<Host ref={setHost} />, bounds)}
    </React.Fragment>
  );
}
