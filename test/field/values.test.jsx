import { screen } from '@testing-library/react';
import { describe, expect, it, vi } from 'vitest';
import { activeRow, activeText, fruits, numbered, renderField } from '../support/field.jsx';

const selectedRows = () =>
  screen.queryAllByRole('option', { selected: true }).map((row) => row.textContent);

describe('options', () => {
  it.each([
    ['strings', { options: ['a', 'b'] }, 'b', 'b'],
    ['numbers', { options: [5, 0] }, '0', 0],
    ['objects', { options: fruits }, 'Banana', fruits[1]],
    ['a named label', { options: [{ name: 'N' }], getOptionLabel: 'name' }, 'N', { name: 'N' }],
    ['a computed label', { options: [3], getOptionLabel: (n) => `${n} kg` }, '3 kg', 3],
    ['ids by name', { options: fruits, getOptionValue: 'id' }, 'Cherry', 3],
    ['ids by function', { options: fruits, getOptionValue: (o) => `f${o.id}` }, 'Cherry', 'f3'],
  ])('picks from %s', async (_, props, label, value) => {
    const { field, values } = renderField(props);
    await field.select(label);
    expect(values()).toEqual([value]);
    expect(field.getSelection()).toEqual([label]);
  });

  it('names a row by its label and description, and not by its icon', async () => {
    const options = [{ label: 'Apple', note: 'Crisp', icon: '🍎' }];
    const { field } = renderField({ options, getOptionDescription: 'note', getOptionIcon: 'icon' });
    await field.open();
    expect(screen.getByRole('option', { name: 'Apple Crisp' })).toHaveTextContent('🍎AppleCrisp');
  });
});

describe('ids', () => {
  it.each([0, '', false])('treats %j as an id like any other', async (id) => {
    const options = [
      { id: 'other', label: 'Other' },
      { id, label: 'Falsy' },
    ];
    for (const multiple of [false, true]) {
      const { field, values, unmount } = renderField({ options, getOptionValue: 'id', multiple });
      await field.select('Falsy');
      expect(values()).toEqual([multiple ? [id] : id]);
      expect(field.getSelection()).toEqual(['Falsy']);
      await field.open();
      expect(selectedRows()).toEqual(['Falsy']);
      unmount();
    }
  });

  it('mixes string ids with free text, which no accessor sees', async () => {
    const { field, user, values } = renderField({
      options: [{ code: 'de', names: { en: 'Germany' } }],
      getOptionValue: 'code',
      getOptionLabel: (option) => option.names.en,
      freeSolo: true,
      multiple: true,
    });
    await field.select('Germany');
    await user.keyboard('Atlantis{Enter}');
    expect(values().at(-1)).toEqual(['de', 'Atlantis']);
    expect(field.getSelection()).toEqual(['Germany', 'Atlantis']);
  });

  it('gives the option in details, also when a chip is removed', async () => {
    const { field, onChange } = renderField({
      options: fruits,
      getOptionValue: 'id',
      multiple: true,
      defaultValue: [1],
    });
    await field.select('Banana');
    await field.remove('Apple');
    expect(onChange.mock.calls.map((call) => call.slice(1))).toEqual([
      [[1, 2], 'selectOption', { option: fruits[1] }],
      [[2], 'removeOption', { option: fruits[0] }],
    ]);
  });
});

describe('identity', () => {
  const twins = [
    { id: 1, label: 'Paris' },
    { id: 2, label: 'Paris' },
  ];

  it('keeps options with one label apart', async () => {
    const { field, user, values } = renderField({
      options: twins,
      multiple: true,
      defaultValue: [twins[0]],
    });
    await field.open();
    expect(selectedRows()).toHaveLength(1);
    await user.click(screen.getAllByRole('option')[1]);
    expect(values()).toEqual([twins]);
  });

  it.each([
    ['with a key', fruits],
    [
      'with no key',
      [
        { label: 'Banana', size: { cm: 1 } },
        { label: 'Banana', size: { cm: 2 } },
      ],
    ],
  ])('selects a cloned value %s', async (_, options) => {
    const { field } = renderField({ options, value: structuredClone(options[1]) });
    await field.open();
    expect(screen.getByRole('option', { selected: true })).toBe(screen.getAllByRole('option')[1]);
  });

  it('lets isOptionEqualToValue override the key', async () => {
    const options = [
      { id: 1, kind: 'a', label: 'A' },
      { id: 1, kind: 'b', label: 'B' },
    ];
    const { field, values } = renderField({
      options,
      defaultValue: { ...options[0] },
      isOptionEqualToValue: (option, value) => option.kind === value.kind,
    });
    await field.select('B');
    await field.open();
    expect([values(), selectedRows()]).toEqual([[options[1]], ['B']]);
  });

  it('does not take free text for the option with that id', async () => {
    const { field, user } = renderField({
      options: [{ id: 'x', label: 'Ex' }],
      freeSolo: true,
      multiple: true,
    });
    await field.type('x');
    await user.keyboard('{Enter}');
    await field.select('Ex');
    expect(field.getSelection()).toEqual(['x', 'Ex']);
  });

  it('picks the highlighted twin after the options change', async () => {
    const { field, user, update, values } = renderField({ options: twins });
    await field.open();
    await user.keyboard('{ArrowDown}{ArrowDown}');
    update({ options: [{ id: 3, label: 'Paris' }, ...structuredClone(twins)] });
    expect(activeRow()).toBe(screen.getAllByRole('option')[2]);
    await user.keyboard('{Enter}');
    expect(values()).toEqual([twins[1]]);
  });

  it('picks nothing once the highlighted option is gone', async () => {
    const { field, user, update, values } = renderField({ options: [twins[0]] });
    await field.open();
    await user.keyboard('{ArrowDown}');
    update({ options: [twins[1]] });
    expect(activeRow()).toBeNull();
    await user.keyboard('{Enter}');
    expect(values()).toEqual([]);
  });

  it('picks the auto-highlighted row over free text', async () => {
    const { field, user, values } = renderField({
      options: fruits,
      freeSolo: true,
      autoHighlight: true,
    });
    await field.type('ban');
    expect(activeText()).toBe('Banana');
    await user.keyboard('{Enter}');
    expect(values()).toEqual([fruits[1]]);
  });
});

describe.each([{}, { multiple: true }, { freeSolo: true }])(
  'a value missing from options, with %j',
  (mode) => {
    const props = { ...mode, getOptionValue: 'id', value: mode.multiple ? [2] : 2 };

    it.each([false, true])(
      'shows its id, gains its label and keeps it (focused: %s)',
      async (focused) => {
        const { field, update, onChange } = renderField({ ...props, options: undefined });
        if (focused) {
          await field.open();
        }
        expect(field.getSelection()).toEqual(['2']);
        update({ options: fruits });
        expect(field.getSelection()).toEqual(['Banana']);
        update({ options: [fruits[0]] });
        expect(field.getSelection()).toEqual(['Banana']);
        expect(onChange).not.toHaveBeenCalled();
      },
    );

    it('leaves the typing alone when the label arrives', async () => {
      const { field, input, update } = renderField({ ...props, options: [] });
      await field.type('ch');
      update({ options: fruits });
      expect(input).toHaveValue('ch');
      expect(field.getOptions()).toEqual(['Cherry']);
    });
  },
);

describe('inline props', () => {
  it.each([false, true])(
    'an equal value leaves the typing alone (multiple: %s)',
    async (multiple) => {
      const rebuild = () => ({
        options: structuredClone(fruits),
        value: multiple ? [{ ...fruits[0] }] : { ...fruits[0] },
      });
      const { field, input, update } = renderField({ multiple, ...rebuild() });
      await field.type('ch');
      update(rebuild());
      expect(input).toHaveValue('ch');
    },
  );

  it('hands back the objects of the latest render', async () => {
    const { field, update, values } = renderField({
      multiple: true,
      options: fruits,
      value: fruits.slice(0, 2),
    });
    const fresh = structuredClone(fruits);
    update({ options: fresh, value: fresh.slice(0, 2) });
    await field.remove('Apple');
    await field.select('Cherry');
    expect(values()[0][0]).toBe(fresh[1]);
    expect(values()[1][2]).toBe(fresh[2]);
  });

  it('reads nothing before focus, and does not index again for an equal accessor or array', async () => {
    const options = numbered(20_000);
    const read = vi.fn((option) => option.label);
    const { field, update } = renderField({ options, getOptionLabel: (option) => read(option) });
    expect(read).not.toHaveBeenCalled();
    await field.type('19999');
    read.mockClear();
    update({ options: [...options], getOptionLabel: (option) => read(option) });
    expect(field.getOptions()).toEqual(['Item 19999']);
    expect(read.mock.calls.length).toBeLessThan(1000);
  });

  it.each([3, 20_000])(
    'takes up labels in another language at once (%i options)',
    async (count) => {
      const inLanguage = (word) => ({ getOptionLabel: (option) => `${word} ${option.id}` });
      const { field, input, update } = renderField({
        options: numbered(count),
        getOptionValue: 'id',
        value: 1,
        ...inLanguage('Row'),
      });
      await field.open();
      update(inLanguage('Zeile'));
      expect(input).toHaveValue('Zeile 1');
      await field.type('zeile 2');
      expect(field.getOptions()[0]).toBe('Zeile 2');
      update(inLanguage('Row'));
      expect(field.getOptions()).toEqual([]);
    },
  );

  it('gives a copy of an option the option’s new label', () => {
    const { input, update } = renderField({ options: fruits, defaultValue: { ...fruits[0] } });
    update({ options: [{ id: 1, label: 'Apfel' }] });
    expect(input).toHaveValue('Apfel');
  });

  it.each([false, true])(
    'takes another kind of option with accessors to match (multiple: %s)',
    async (multiple) => {
      function kind(name) {
        const options = [1, 2].map((id) => ({ [name]: { id, text: `${name} ${id}` } }));
        return {
          options,
          value: multiple ? [options[0]] : options[0],
          getOptionKey: (o) => o[name].id,
          getOptionLabel: (o) => o[name].text,
        };
      }
      const { field, update } = renderField({ multiple, ...kind('user') });
      await field.open();
      update(kind('team'));
      update(kind('team'));
      expect([field.getSelection(), selectedRows()]).toEqual([['team 1'], ['team 1']]);
    },
  );

  it('does not run an inline comparison over all the options on each render', async () => {
    const options = numbered(5000);
    const compare = vi.fn((option, value) => option.id === value.id);
    const inline = () => ({ isOptionEqualToValue: (...pair) => compare(...pair) });
    const { field, update } = renderField({
      options,
      multiple: true,
      value: options.slice(-3),
      getOptionKey: 'id',
      filterSelectedOptions: true,
      ...inline(),
    });
    await field.open();
    compare.mockClear();
    update(inline());
    expect(compare.mock.calls.length).toBeLessThan(500);
  });

  it('finds a single option of a large list that an accessor renamed', async () => {
    const { field, update } = renderField({
      options: numbered(20_000),
      getOptionLabel: (option) => option.label,
    });
    await field.type('renamed');
    update({ getOptionLabel: (option) => (option.id === 777 ? 'Renamed' : option.label) });
    expect(await screen.findByRole('option')).toHaveTextContent('Renamed');
  });
});
