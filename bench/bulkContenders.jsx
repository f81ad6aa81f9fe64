// Fields that take many values, or a long text, in one action.
import { AsyncAutocomplete, AutocompleteField } from 'mui-autocomplete-kit';
import * as React from 'react';

/** A field in a form, with the number of its values beside it. */
function Counted({ Field = AutocompleteField, ...props }) {
  const [value, setValue] = React.useState([]);
  return (
    <form>
      <output>{value.length}</output>
      <Field
        label="Items"
        multiple
        value={value}
        onChange={(_, next) => setValue(next)}
        {...props}
      />
    </form>
  );
}

const ids = { getOptionLabel: 'name', getOptionValue: 'id' };

export const bulkContenders = {
  pasteLabels: ({ options }) => (
    <Counted
      Field={AsyncAutocomplete}
      filterMode="client"
      loadOptions={async () => options}
      {...ids}
    />
  ),
  pasteTags: () => <Counted options={[]} onCreate={async (text) => text} />,
  selectAllNamed: ({ options }) => <Counted options={options} name="item" showSelectAll {...ids} />,
  pasteBullets: () => <Counted options={[]} freeSolo />,
  pasteText: () => <AutocompleteField label="Item" options={[]} freeSolo />,
};
