import { onlineManager, QueryClient, QueryClientProvider } from '@tanstack/react-query';
import { act, render, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { autocompleteTester } from 'mui-autocomplete-kit/testing';
import { expect, it, onTestFinished, vi } from 'vitest';
import { loadRecipe } from '../support/recipe.js';

const cities = ['Lisbon', 'Porto'].map((name, id) => ({ id, name }));

async function openRecipe() {
  const searchCities = vi.fn(async (query) => ({
    options: cities.filter(({ name }) => name.includes(query)),
    nextCursor: null,
  }));
  const CityField = await loadRecipe('docs/remote.md', 'CityField', { searchCities });
  const user = userEvent.setup();
  render(
    <QueryClientProvider client={new QueryClient()}>
      <CityField />
    </QueryClientProvider>,
  );
  const city = autocompleteTester({ name: 'City', user });
  await city.open();
  await screen.findByRole('option', { name: 'Lisbon' });
  return { user, city, searchCities };
}

it('picks no row of the previous query while offline, and the right one once online', async () => {
  const { user, city } = await openRecipe();
  onlineManager.setOnline(false);
  onTestFinished(() => onlineManager.setOnline(true));
  await user.keyboard('Por{Enter}');
  expect(city.getInput()).toHaveValue('Por');
  expect(city.getInput()).toHaveAttribute('aria-busy', 'true');
  act(() => onlineManager.setOnline(true));
  await waitFor(() => expect(city.getInput()).toHaveValue('Porto'));
});

it('does not fetch again when the list opens again', async () => {
  const { city, searchCities } = await openRecipe();
  await city.close();
  await city.open();
  expect(city.getOptions()).toEqual(['Lisbon', 'Porto']);
  expect(searchCities).toHaveBeenCalledOnce();
});
