import type * as React from 'react';
import { VISUALLY_HIDDEN } from '../../slots/sharedStyles.js';

/** It sits in the field, not in a portal, so that it is heard inside a modal. */
export function renderLiveRegion(ref: React.Ref<HTMLDivElement>): React.ReactNode {
  return <div ref={ref} aria-live="polite" aria-atomic />;
}

/** Writes straight to the DOM: a render from a timer would trip `act` warnings in users' tests. */
export function speakIn(region: HTMLElement, text: string): void {
  // A new node, so that the same words are spoken again. Fixed, so that it makes nothing scroll.
  const words = region.ownerDocument.createElement('span');
  Object.assign(words.style, VISUALLY_HIDDEN, { position: 'fixed' });
  words.textContent = text;
  region.replaceChildren(words);
}
