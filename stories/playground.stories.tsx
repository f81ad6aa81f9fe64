import type { Meta, StoryFn } from '@storybook/react-vite';
import { AutocompleteField, AutocompletePicker } from 'mui-autocomplete-kit';
import { argTypesOf, type Story } from './controls';
import { countries, type Country } from './data/countries';

type Args = Parameters<Story>[0] & Record<'multiple' | 'grouped' | 'creatable' | 'picker', boolean>;

const args: Args = {
  multiple: true,
  grouped: true,
  creatable: false,
  picker: false,
  label: 'Country',
  size: 'medium',
  variant: 'outlined',
  matchMode: 'contains',
  typoTolerance: true,
  autoHighlight: true,
  showHint: false,
  showValueIcons: true,
  showCheckboxes: false,
  showSelectAll: false,
  singleLine: false,
  editableChips: false,
  inline: false,
  disabled: false,
};

export default {
  title: 'Playground',
  tags: ['!autodocs'],
  args,
  argTypes: argTypesOf(AutocompleteField),
  parameters: { controls: { include: Object.keys(args), sort: 'none', expanded: false } },
} satisfies Meta;

const createCountry = (name: string): Country => ({
  code: name,
  name,
  native: name,
  flag: '🏳️',
  dial: '',
  continent: 'Elsewhere',
});

export const Playground: StoryFn<Args> = ({ multiple, grouped, creatable, picker, ...props }) => {
  const Field = picker ? AutocompletePicker : AutocompleteField;
  return (
    <Field
      key={String(multiple)}
      multiple={multiple}
      options={countries}
      getOptionLabel="name"
      getOptionValue="code"
      getOptionIcon="flag"
      groupBy={grouped ? 'continent' : undefined}
      onCreate={creatable ? createCountry : undefined}
      {...props}
    />
  );
};
