import { existsSync } from 'node:fs';
import { act, render, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { AsyncAutocomplete, AutocompleteField } from 'mui-autocomplete-kit';
import { RhfAsyncAutocomplete, RhfAutocomplete } from 'mui-autocomplete-kit/react-hook-form';
import { autocompleteTester } from 'mui-autocomplete-kit/testing';
import * as React from 'react';
import { useForm } from 'react-hook-form';
import { expect, it, vi } from 'vitest';
import { everyCombination, pairwise } from '../support/combinations.js';

const FEATURES = ['remote', 'grouped', 'creatable', 'virtual', 'multiple', 'form', 'ids'];
// Beside other peers, the tests run on the installed package, and there every pair is enough.
const COMBINATIONS = (existsSync('src') ? everyCombination : pairwise)(FEATURES);

const cities = ['Aachen', 'Bonn', 'Nice', 'Zürich', 'Lyon'].map((name, id) => ({
  id,
  name,
  land: id % 2 ? 'Odd' : 'Even',
}));
const created = { id: 99, name: 'Oz', land: 'Odd' };

// More than a virtual list mounts, and too few to turn virtual unasked.
const towns = Array.from({ length: 60 }, (_, i) => ({ id: 100 + i, name: `T${i}`, land: 'Odd' }));
const optionsFor = (has) => (has.virtual ? [...cities, ...towns] : cities);

/** A page of three, then one with the rest. */
function findPage(options, query, cursor) {
  const found = options.filter(({ name }) => name.toLowerCase().includes(query.toLowerCase()));
  return {
    options: structuredClone(cursor ? found.slice(cursor) : found.slice(0, 3)),
    nextCursor: !cursor && found.length > 3 ? 3 : null,
  };
}

function App({ has, setterRef, onSubmit }) {
  const empty = has.multiple ? [] : null;
  const form = useForm({ defaultValues: { city: empty } });
  const [value, setValue] = React.useState(empty);
  React.useImperativeHandle(
    setterRef,
    () => (next) => (has.form ? form.setValue('city', next) : setValue(next)),
  );

  const Field = [
    [AutocompleteField, AsyncAutocomplete],
    [RhfAutocomplete, RhfAsyncAutocomplete],
  ][+has.form][+has.remote];
  function submitNatively(event) {
    event.preventDefault();
    onSubmit(value, new FormData(event.currentTarget).getAll('city'));
  }
  return (
    <form
      onSubmit={
        has.form
          ? form.handleSubmit(({ city }, event) =>
              onSubmit(city, new FormData(event.target).getAll('city')),
            )
          : submitNatively
      }
    >
      <Field
        label="City"
        name="city"
        getOptionLabel={(city) => city.name}
        getOptionValue={has.ids ? 'id' : undefined}
        multiple={has.multiple}
        virtualize={has.virtual}
        groupBy={has.grouped ? 'land' : undefined}
        onCreate={has.creatable ? async () => created : undefined}
        {...(has.remote
          ? {
              loadOptions: async (query, { cursor }) => findPage(optionsFor(has), query, cursor),
              debounceMs: 0,
              resolveOptions: async (ids) => ids.map((id) => cities[id]),
            }
          : { options: optionsFor(has) })}
        {...(has.form
          ? { control: form.control }
          : { value, onChange: (_, next) => setValue(next) })}
      />
      <button>Submit</button>
    </form>
  );
}

it.each(COMBINATIONS.map((features) => [features.join(', ') || 'nothing on', features]))(
  '%s',
  async (_, features) => {
    const has = Object.fromEntries(
      FEATURES.map((feature) => [feature, features.includes(feature)]),
    );
    const [setterRef, onSubmit] = [React.createRef(), vi.fn()];
    const user = userEvent.setup({ delay: null, pointerEventsCheck: 0 });
    render(<App has={has} setterRef={setterRef} onSubmit={onSubmit} />);
    const field = autocompleteTester({ name: 'City', user });

    const toValue = (options) => {
      const items = options.map((option) => (has.ids ? option.id : structuredClone(option)));
      return has.multiple ? items : (items.at(-1) ?? null);
    };
    async function expectSelected(...options) {
      const kept = has.multiple ? options : options.slice(-1);
      await waitFor(() => expect(field.getSelection()).toEqual(kept.map(({ name }) => name)));
      onSubmit.mockClear();
      await user.click(screen.getByText('Submit'));
      expect(onSubmit.mock.calls).toEqual([[toValue(kept), kept.map(({ id }) => String(id))]]);
    }

    await field.open();
    await waitFor(() =>
      expect(field.getOptions()).toEqual(expect.arrayContaining(cities.map(({ name }) => name))),
    );
    expect(field.getOptions().length < optionsFor(has).length).toBe(has.virtual);
    expect(document.querySelectorAll('[role="group"]')).toHaveLength(has.grouped ? 2 : 0);
    await field.type('aa');
    expect(field.getOptions()).toEqual(has.creatable ? ['Aachen', 'Add "aa"'] : ['Aachen']);
    await user.keyboard('{ArrowDown}{Enter}');
    expect(field.getSelection()).toEqual(['Aachen']);
    await field.select('Zürich');
    if (has.creatable) {
      await field.create('Oz');
    }
    await expectSelected(cities[0], cities[3], ...(has.creatable ? [created] : []));

    await field.clear();
    expect(field.getSelection()).toEqual([]);
    await act(async () => setterRef.current(toValue([cities[4]])));
    await expectSelected(cities[4]);
  },
);
