import type { ArgTypes, StoryFn } from '@storybook/react-vite';
import type { AutocompleteFieldProps } from 'mui-autocomplete-kit';

const CONTROLS = {
  label: 'text',
  placeholder: 'text',
  helperText: 'text',
  error: 'boolean',
  disabled: 'boolean',
  readOnly: 'boolean',
  autoHighlight: 'boolean',
  inline: 'boolean',
  disableRanking: 'boolean',
  disableMatchHighlight: 'boolean',
  showHint: 'boolean',
  showGroupCounts: 'boolean',
  selectableGroups: 'boolean',
  showCheckboxes: 'boolean',
  showSelectAll: 'boolean',
  keepQueryOnSelect: 'boolean',
  createOnBlur: 'boolean',
  virtualize: 'boolean',
  typoTolerance: 'boolean',
  showValueIcons: 'boolean',
  singleLine: 'boolean',
  editableChips: 'boolean',
  minQueryLength: 'number',
  maxSelected: 'number',
  maxVisibleTags: 'number',
  size: ['small', 'medium'],
  variant: ['outlined', 'filled', 'standard'],
  showCreateOption: ['auto', 'always'],
  matchMode: ['contains', 'wordStart', 'start', 'fuzzy'],
} as const;

export type Story = StoryFn<Pick<AutocompleteFieldProps<never>, keyof typeof CONTROLS>>;

// These types, once the compiler has spelt them out, say less than their names.
const SHORT_TYPES: Record<string, string> = {
  value: 'AutocompleteFieldValue',
  defaultValue: 'AutocompleteFieldValue',
  getOptionValue: 'Accessor<Option, OptionId>',
  isOptionEqualToValue: '(option, value) => boolean',
  onChange: '(event, value, reason, details) => void',
  onCreate: '(text) => Option | null | Promise<Option | null>',
  renderValue: '(value, getItemProps, ownerState) => ReactNode',
  resolveOptions: '(ids, { signal }) => Promise<Option[]>',
};

/** Every prop is in the table, but only those that are plain data get a control. */
export function argTypesOf(component: object): ArgTypes {
  const documented = (component as { __docgenInfo?: { props: object } }).__docgenInfo?.props ?? {};
  return Object.fromEntries([
    ...Object.keys(documented).map((name) => [
      name,
      {
        control: false,
        ...(name in SHORT_TYPES && {
          type: { required: false },
          table: { type: { summary: SHORT_TYPES[name] } },
        }),
      },
    ]),
    ...Object.entries(CONTROLS).map(([name, kind]) => [
      name,
      typeof kind === 'string' ? { control: kind } : { control: 'inline-radio', options: kind },
    ]),
  ]);
}
