import { DocsContainer, type DocsContainerProps } from '@storybook/addon-docs/blocks';
import * as React from 'react';
import { GLOBALS_UPDATED, SET_GLOBALS } from 'storybook/internal/core-events';
import { themes } from 'storybook/theming';

// A wide table scrolls by itself, and not the page.
const STYLES = `
  .sbdocs-content table:not(.sb-story *) { display: block; overflow-x: auto; }
  @media (max-width: 600px) { .sbdocs-content td:not(.sb-story *) { min-width: 11em; } }
  .sbdocs-content :is(p, li) code { white-space: normal; overflow-wrap: anywhere; }
`;

/** Has the docs follow the toolbar's mode, as the stories do. */
export function ThemedDocs({ context, children }: React.PropsWithChildren<DocsContainerProps>) {
  const { channel } = context;
  const mode = React.useSyncExternalStore(
    (onChange) => {
      channel.on(GLOBALS_UPDATED, onChange);
      return () => channel.off(GLOBALS_UPDATED, onChange);
    },
    () => (channel.last(GLOBALS_UPDATED) ?? channel.last(SET_GLOBALS))?.[0].globals.mode,
  );
  return (
    <DocsContainer context={context} theme={mode === 'dark' ? themes.dark : themes.light}>
      <style>{STYLES}</style>
      {children}
    </DocsContainer>
  );
}
