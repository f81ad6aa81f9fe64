// The props for chips and rows, all at once, in every pair of the kinds of field.
import { screen, waitFor } from '@testing-library/react';
import { AutocompleteField, AutocompletePicker, useAsyncOptions } from 'mui-autocomplete-kit';
import { expect, it } from 'vitest';
import { pairwise } from '../support/combinations.js';
import { activeText, fruits, make, numbered, renderField } from '../support/field.jsx';

const COMBINATIONS = pairwise(['ids', 'remote', 'grouped', 'virtual', 'picker']);

const none = { id: 0, label: 'None', isNone: true };
// More than a virtual list mounts, and too few to turn virtual unasked.
const many = numbered(60, (index) => ({ id: 10 + index }));
const optionsFor = (kinds) => [...fruits, none, ...(kinds.includes('virtual') ? many : [])];

function Field({ kinds, ...props }) {
  const has = (kind) => kinds.includes(kind);
  const Component = has('picker') ? AutocompletePicker : AutocompleteField;
  const options = optionsFor(kinds);
  const loadOptions = async (query) =>
    structuredClone(
      options.filter(({ label }) => label.toLowerCase().includes(query.toLowerCase())),
    );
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
    expect({
      grouped: screen.getByRole('listbox').querySelector('[role="group"]') !== null,
      virtual: field.getOptions().length < optionsFor(kinds).length,
    }).toEqual({ grouped: kinds.includes('grouped'), virtual: kinds.includes('virtual') });
    await field.type('ch');
    expect([field.getOptions(), activeText()]).toEqual([['None', 'Cherry', 'Add "ch"'], 'Cherry']);
    expect(screen.getByText('About Cherry')).toBeInTheDocument();
    await user.keyboard('{Tab}');
    expect(screen.getByText('Manage')).toHaveFocus();
    await user.keyboard('{Escape}{Enter}');
    await screen.findByText('Apple');
    await user.keyboard('{End}');
    await user.click(screen.getByText('Add new…'));
    expectSelected(fruits[2], make('Kiwi'));

    await user.keyboard('{Home}');
    await user.click(screen.getByText('None'));
    expectSelected(none);
    await user.keyboard('{Control>}z{/Control}');
    await user.dblClick(screen.getByTitle('0 Cherry'));
    await user.keyboard('{Control>}a{/Control}Apple{Enter}');
    await waitFor(() => expectSelected(fruits[0], make('Kiwi')));
  },
);
