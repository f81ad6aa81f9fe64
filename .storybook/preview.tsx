import type { Preview } from '@storybook/react-vite';
import { DocsPage } from './DocsPage';
import { formatSource } from './formatSource';
import { StoryTheme } from './StoryTheme';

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
    docs: { codePanel: true, page: DocsPage, source: { type: 'code', transform: formatSource } },
    options: {
      storySort: {
        order: [
          'Introduction',
          'Options and values',
          'Search',
          'Hint',
          'Groups',
          'Long lists',
          'Remote options',
          'Creating',
          'Many values',
          'Forms',
          'Data Grid',
          'Picker and inline list',
          'Dialogs, menus and frames',
          'Announcements',
          'Customizing',
          'Languages',
        ],
      },
    },
  },
};

export default preview;
