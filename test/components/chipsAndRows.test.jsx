// The props for chips and rows, all at once, in each combination of the kinds of field.
import { screen, waitFor } from '@testing-library/react';
import { AutocompleteField, AutocompletePicker, useAsyncOptions } from 'mui-autocomplete-kit';
import { expect, it } from 'vitest';
import { activeText, fruits, make, renderField } from '../support/field.jsx';

const KINDS = ['ids', 'remote', 'grouped', 'virtual', 'picker'];
const COMBINATIONS = Array.from({ length: 2 ** KINDS.length }, (_, bits) =>
  KINDS.filter((_, i) => bits & (1 << i)),
);

const options = [...fruits, { id: 0, label: 'None', isNone: true }];
const loadOptions = async (query) =>
  structuredClone(options.filter(({ label }) => label.toLowerCase().includes(query.toLowerCase())));

function Field({ kinds, ...props }) {
  const has = (kind) => kinds.includes(kind);
  const Component = has('picker') ? AutocompletePicker : AutocompleteField;
  const remote = useAsyncOptions({ loadOptions, debounceMs: 0 });
  return (
    <Component
      {...props}
      {...(has('remote') ? remote : { options })}
      getOptionValue={has('ids') ? 'id' : undefined}
      groupBy={has('grouped') ? ({ id }) => id % 2 : undefined}
      virtualize={has('virtual')}
      multiple
      autoHighlight
      disableCloseOnSelect
      singleLine
      editableChips
      showValueIcons
      showCreateOption="always"
      onCreate={(text) => make(text || 'Kiwi')}
      getOptionIcon={() => <svg />}
      getOptionPinned="isNone"
      getOptionExclusive="isNone"
      getOptionTooltip={({ label }) => `About ${label}`}
      slotProps={{
        chip: ({ option, index }) => ({ title: `${index} ${option?.label}` }),
        footer: { children: <a href="/">Manage</a> },
      }}
    />
  );
}

it.each(COMBINATIONS.map((kinds) => [kinds.join(', ') || 'plain', kinds]))(
  '%s',
  async (_, kinds) => {
    const { field, user, values } = renderField({ kinds }, { Component: Field });
    function expectSelected(...selected) {
      expect(values().at(-1)).toEqual(
        selected.map((each) => (kinds.includes('ids') ? each.id : each)),
      );
      expect(screen.getAllByTitle(/^\d/).map(({ title }) => title)).toEqual(
        selected.map(({ label }, index) => `${index} ${label}`),
      );
      expect(
        screen.getAllByTitle(/^\d/)[0].querySelector('.MuiAutocompleteField-valueIcon'),
      ).not.toBeNull();
    }

    await field.open();
    await field.type('ch');
    expect([field.getOptions(), activeText()]).toEqual([['None', 'Cherry', 'Add "ch"'], 'Cherry']);
    expect(screen.getByText('About Cherry')).toBeInTheDocument();
    await user.keyboard('{Tab}');
    expect(screen.getByText('Manage')).toHaveFocus();
    await user.keyboard('{Escape}{Enter}');
    await user.click(await screen.findByText('Add new…'));
    expectSelected(fruits[2], make('Kiwi'));

    await user.click(screen.getByText('None'));
    expectSelected(options[3]);
    await user.keyboard('{Control>}z{/Control}');
    await user.dblClick(screen.getByTitle('0 Cherry'));
    await user.keyboard('{Control>}a{/Control}Apple{Enter}');
    await waitFor(() => expectSelected(fruits[0], make('Kiwi')));
  },
);
