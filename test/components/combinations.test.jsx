import { act, render, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { AsyncAutocomplete, AutocompleteField } from 'mui-autocomplete-kit';
import { RhfAsyncAutocomplete, RhfAutocomplete } from 'mui-autocomplete-kit/react-hook-form';
import { autocompleteTester } from 'mui-autocomplete-kit/testing';
import * as React from 'react';
import { useForm } from 'react-hook-form';
import { describe, expect, it, vi } from 'vitest';

const FEATURES = ['remote', 'grouped', 'creatable', 'virtual', 'multiple', 'form'];
const COMBINATIONS = Array.from({ length: 2 ** FEATURES.length }, (_, bits) =>
  FEATURES.filter((_, i) => bits & (1 << i)),
);

const cities = ['Aachen', 'Bonn', 'Nice', 'Zürich', 'Lyon'].map((name, id) => ({
  id,
  name,
  land: id % 2 ? 'Odd' : 'Even',
}));
const created = { id: 99, name: 'Oz', land: 'Odd' };

async function loadOptions(query, { cursor = 0 }) {
  const found = cities.filter(({ name }) => name.toLowerCase().includes(query.toLowerCase()));
  return {
    options: structuredClone(found.slice(cursor, cursor + 3)),
    nextCursor: found.length > cursor + 3 ? cursor + 3 : null,
  };
}

function App({ has, usesIds, setterRef, onSubmit }) {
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
        getOptionValue={usesIds ? 'id' : undefined}
        multiple={has.multiple}
        virtualize={has.virtual}
        groupBy={has.grouped ? 'land' : undefined}
        onCreate={has.creatable ? async () => created : undefined}
        {...(has.remote
          ? {
              loadOptions,
              debounceMs: 0,
              resolveOptions: async (ids) => ids.map((id) => cities[id]),
            }
          : { options: cities })}
        {...(has.form
          ? { control: form.control }
          : { value, onChange: (_, next) => setValue(next) })}
      />
      <button>Submit</button>
    </form>
  );
}

describe.each(['ids', 'objects'])('with %s', (kind) => {
  it.each(COMBINATIONS.map((features) => [features.join(', ') || 'nothing on', features]))(
    '%s',
    async (_, features) => {
      const has = Object.fromEntries(
        FEATURES.map((feature) => [feature, features.includes(feature)]),
      );
      const [setterRef, onSubmit] = [React.createRef(), vi.fn()];
      const user = userEvent.setup({ delay: null, pointerEventsCheck: 0 });
      render(<App has={has} usesIds={kind === 'ids'} setterRef={setterRef} onSubmit={onSubmit} />);
      const field = autocompleteTester({ name: 'City', user });

      const toValue = (options) => {
        const items = options.map((option) =>
          kind === 'ids' ? option.id : structuredClone(option),
        );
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
      await waitFor(() => expect(field.getOptions()).toHaveLength(cities.length));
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
});
