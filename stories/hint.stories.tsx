import type { Meta } from '@storybook/react-vite';
import { AutocompleteField } from 'mui-autocomplete-kit';
import { argTypesOf, type Story } from './controls';
import { countryNames } from './data/countries';

export default {
  title: 'Hint',
  component: AutocompleteField,
  argTypes: argTypesOf(AutocompleteField),
} satisfies Meta;

/** Tab or Right Arrow picks the hinted option. */
export const Hints: Story = (args) => (
  <>
    <AutocompleteField label="Outlined" showHint options={countryNames} {...args} />
    <AutocompleteField
      label="Filled, small"
      variant="filled"
      size="small"
      showHint
      options={countryNames}
      {...args}
    />
    <AutocompleteField
      label="Standard, with chips"
      variant="standard"
      multiple
      defaultValue={['Fiji']}
      showHint
      options={countryNames}
      {...args}
    />
  </>
);

/** MUI's `autoComplete` writes the active row's label into the input. */
export const InlineCompletion: Story = (args) => (
  <AutocompleteField label="Country" autoComplete autoHighlight options={countryNames} {...args} />
);
