import { composeStories } from '@storybook/react-vite';
import { render, screen, waitFor } from '@testing-library/react';
import { autocompleteTester } from 'mui-autocomplete-kit/testing';
import { describe, expect, it } from 'vitest';
import preview from '../../.storybook/preview.tsx';
import { pages, splitAtStories } from '../../.storybook/manual.ts';
import { expectNoViolations, user } from '../support/browser.jsx';
import { createTranslator } from '../support/translator.js';

const files = import.meta.glob('../../stories/*.stories.tsx', { eager: true });
const stories = Object.fromEntries(
  Object.values(files).map((file) => [file.default.title, composeStories(file, preview)]),
);
const idle = () =>
  waitFor(() => expect(document.querySelector('[aria-busy="true"]')).toBeNull(), {
    timeout: 20_000,
  });

describe.each(Object.keys(stories))('%s', (title) => {
  it.each(Object.entries(stories[title]))(
    '%s opens, passes axe, bears translation and stays off the network',
    async (_, Story) => {
      render(<Story />);
      await waitFor(() => expect(document.querySelector('input:enabled')).not.toBeNull(), {
        timeout: 20_000,
      });
      await idle();
      await expectNoViolations();
      await user.keyboard('{Tab}{ArrowDown}');
      await idle();
      expect(document.querySelector('.MuiAutocomplete-paper')).not.toBeNull();
      await expectNoViolations();
      const { translate, lostUpdates } = createTranslator();
      for (const keys of ['a', 'n', '{ArrowDown}{Enter}', '{Backspace}{Backspace}']) {
        translate();
        await user.keyboard(keys);
      }
      expect(lostUpdates()).toEqual([]);
      expect(document.querySelector('input')).not.toBeNull();
      const hosts = performance
        .getEntriesByType('resource')
        .map(({ name }) => new URL(name).hostname);
      expect(hosts.filter((host) => !['localhost', '127.0.0.1'].includes(host))).toEqual([]);
    },
  );
});

it.each([...pages])('shows the page "%s", with the stories that it names', (title, markdown) => {
  const plainPages = import.meta.glob('../../stories/*.mdx', {
    query: '?raw',
    import: 'default',
    eager: true,
  });
  const isPlain = Object.values(plainPages).some((page) => page.includes(`pages.get('${title}')`));
  const named = splitAtStories(markdown).filter((_, index) => index % 2);
  expect(named.length > 0).toBe(!isPlain);
  expect(named.filter((name) => !stories[title][name])).toEqual([]);
});

it('lets a user pick one of the 252 countries', async () => {
  const { CountryPicker } = stories['Options and values'];
  render(<CountryPicker />);
  const country = autocompleteTester({ name: 'Country', user });
  await country.open();
  expect(screen.getAllByRole('option')[0]).toHaveAttribute('aria-setsize', '252');
  await country.type('osterreich');
  await user.keyboard('{ArrowDown}{Enter}');
  expect(country.getSelection()).toEqual(['Austria']);
});

it('finds one of the 171,075 cities with the README’s first example', async () => {
  const { Cities } = stories['Options and values'];
  render(<Cities />);
  const city = autocompleteTester({ name: 'City', user, timeout: 20_000 });
  await city.open();
  await screen.findAllByRole('option', {}, { timeout: 20_000 });
  await city.select('Reykjavík');
  expect(city.getSelection()).toEqual(['Reykjavík']);
});

it('submits the showcase with a saved, a found and a created city', async () => {
  const { Showcase } = stories.Forms;
  render(<Showcase />);
  const cities = autocompleteTester({ name: 'Cities', user, timeout: 20_000 });
  await cities.select('Reykjavík');
  await cities.create('Emerald City');
  await user.click(screen.getByRole('button', { name: 'Submit' }));
  expect(cities.getSelection()).toEqual(['Ordino', 'Reykjavík', 'Emerald City']);
  expect(await screen.findByText(/^\{"cityIds":\[5,\d+,-1\]\}$/)).toBeVisible();
});

it('keeps the city when the record loads, and clears it when the user changes the country', async () => {
  const { CountryThenCity } = stories.Forms;
  render(<CountryThenCity />);
  const city = await screen.findByDisplayValue('Ordino');
  await autocompleteTester({ name: 'Country', user }).select('Albania');
  expect(city).toHaveValue('');
});
