import { screen, within } from '@testing-library/react';
import { GroupedAutocomplete } from 'mui-autocomplete-kit';
import { describe, expect, it } from 'vitest';
import { renderField } from '../support/field.jsx';

const options = [
  { label: 'Amersham', land: 'England' },
  { label: 'Bremen', land: 'Germany' },
  { label: 'Atlantis', land: null },
  { label: 'Durham', land: 'England' },
  { label: 'Hamburg', land: 'Germany' },
  { label: 'Paris', land: 'France' },
];

const groups = () => screen.getAllByRole('group').map((group) => group.getAttribute('aria-label'));

describe.each([false, true])('groups (virtual: %s)', (virtualize) => {
  async function open(props, more) {
    const view = renderField({ options, groupBy: 'land', virtualize, ...props }, more);
    await view.field.open();
    return view;
  }

  it('gathers unsorted options, with the ungrouped first and under no heading', async () => {
    const { field } = await open();
    expect(field.getOptions()).toEqual([
      'Atlantis',
      'Amersham',
      'Durham',
      'Bremen',
      'Hamburg',
      'Paris',
    ]);
    expect(groups()).toEqual(['England', 'Germany', 'France']);
    expect(screen.getByText('Atlantis').closest('[role="group"]')).toBeNull();
    expect(
      within(screen.getByRole('group', { name: 'Germany' })).getAllByRole('option'),
    ).toHaveLength(2);
  });

  it('leads with the group of the best match', async () => {
    const { field } = await open();
    await field.type('ham');
    expect(field.getOptions()).toEqual(['Hamburg', 'Amersham', 'Durham']);
  });

  it('follows groupOrder, also while searching', async () => {
    const { field, update } = await open({ groupOrder: ['France', 'Nowhere'] });
    expect(groups()).toEqual(['France', 'England', 'Germany']);
    update({ groupOrder: (a, b) => a.localeCompare(b) });
    expect(groups()).toEqual(['England', 'France', 'Germany']);
    await field.type('ham');
    expect(groups()).toEqual(['England', 'Germany']);
  });

  it('takes 0 and "__proto__" as names, and a changed accessor at once', async () => {
    const { update } = await open({ groupBy: (option) => (option.land ? 0 : '__proto__') });
    expect(groups()).toEqual(['0', '__proto__']);
    update({ groupBy: undefined });
    expect(screen.queryByRole('group')).toBeNull();
  });

  it('GroupedAutocomplete counts the matches', async () => {
    const { field } = await open({}, { Component: GroupedAutocomplete });
    const heading = () => screen.getByRole('group', { name: 'Germany' }).firstElementChild;
    expect(heading()).toHaveTextContent('Germany2');
    await field.type('ham');
    expect(heading()).toHaveTextContent('Germany1');
  });

  it('names the groups that renderGroup renders', async () => {
    const { field, values } = await open({
      renderGroup: ({ key, group, children }) => (
        <li key={key}>
          <h3>{group}!</h3>
          <ul>{children}</ul>
        </li>
      ),
    });
    expect(screen.getByRole('group', { name: 'France' })).toHaveTextContent('France!Paris');
    await field.select('Paris');
    expect(values()).toEqual([options[5]]);
  });
});
