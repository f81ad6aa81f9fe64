// An app's own test, under Jest 29 with its jsdom, and no configuration.
const { render, screen } = require('@testing-library/react');
const { default: userEvent } = require('@testing-library/user-event');
const { AsyncAutocomplete } = require('mui-autocomplete-kit');
const { autocompleteTester } = require('mui-autocomplete-kit/testing');
const { createElement } = require('react');

const cities = [
  { id: 1, name: 'Lisbon' },
  { id: 2, name: 'Oslo' },
];

test('loads, names and picks a remote option', async () => {
  const complaints = [jest.spyOn(console, 'error'), jest.spyOn(console, 'warn')];
  const onChange = jest.fn();
  render(
    createElement(AsyncAutocomplete, {
      label: 'City',
      loadOptions: async (query) => cities.filter(({ name }) => name.startsWith(query)),
      getOptionLabel: 'name',
      getOptionValue: 'id',
      onChange: (_, id) => onChange(id),
    }),
  );
  const city = autocompleteTester({ name: 'City', user: userEvent.setup() });

  await city.type('Lis');
  expect(city.getOptions()).toEqual(['Lisbon']);
  expect(screen.getByRole('option', { name: 'Lisbon' }).innerHTML).toContain('Lis</mark>');

  await city.select('Lisbon');
  expect(onChange.mock.calls).toEqual([[1]]);
  expect(complaints.flatMap((spy) => spy.mock.calls)).toEqual([]);
}, 60_000);
