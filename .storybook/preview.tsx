import type { Preview } from '@storybook/react-vite';
import { DocsPage } from './DocsPage';
import { formatSource } from './formatSource';
import { StoryTheme } from './StoryTheme';
import { ThemedDocs } from './ThemedDocs';

const preview: Preview = {
  tags: ['autodocs'],
  initialGlobals: { mode: 'light', direction: 'ltr' },
  globalTypes: {
    mode: {
      toolbar: { title: 'Mode', icon: 'contrast', items: ['light', 'dark'], dynamicTitle: true },
    },
    direction: {
      toolbar: { title: 'Direction', icon: 'transfer', items: ['ltr', 'rtl'], dynamicTitle: true },
    },
  },
  decorators: [
    (Story, { globals, parameters, viewMode }) => (
      <StoryTheme
        mode={globals.mode}
        direction={parameters.direction ?? globals.direction}
        isPage={viewMode !== 'docs'}
        maxWidth={parameters.maxWidth}
      >
        <Story />
      </StoryTheme>
    ),
  ],
  parameters: {
    layout: 'fullscreen',
    a11y: { test: 'error' },
    backgrounds: { disable: true },
    controls: { expanded: true, sort: 'alpha' },
    // The code as written: built from the props, it would print every option.
    docs: {
      codePanel: true,
      container: ThemedDocs,
      page: DocsPage,
      source: { type: 'code', transform: formatSource },
    },
    options: {
      storySort: {
        order: [
          'Introduction',
          'Playground',
          'Screens',
          'Options and values',
          'Search',
          'Hint',
          'Groups',
          'Long lists',
          'Remote options',
          'Creating',
          'Many values',
          'Enter, Tab and leaving',
          'Forms',
          'Other form libraries',
          'Data Grid',
          'Picker and inline list',
          'Dialogs, menus and frames',
          'Customizing',
          'Accessibility',
          'Announcements',
          'Languages',
          'Testing',
          'Migrating',
          'Performance',
          'Architecture',
        ],
      },
    },
  },
};

export default preview;
