// The stories, used as the apps that they stand for.
import { composeStories } from '@storybook/react-vite';
import { render, screen, waitFor, within } from '@testing-library/react';
import { autocompleteTester } from 'mui-autocomplete-kit/testing';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import preview from '../../.storybook/preview.tsx';
import * as creating from '../../stories/creating.stories.tsx';
import * as dataGrid from '../../stories/data-grid.stories.tsx';
import * as forms from '../../stories/forms.stories.tsx';
import * as remote from '../../stories/remote.stories.tsx';
import * as screens from '../../stories/screens.stories.tsx';
import { cell } from '../data-grid/grid.jsx';
import { clickSlowly, user } from '../support/browser.jsx';
import { alert } from '../support/field.jsx';

function show(file, name) {
  const Story = composeStories(file, preview)[name];
  render(<Story />);
}

const field = (name) => autocompleteTester({ name, user, timeout: 20_000 });
const button = (name) => screen.getByRole('button', { name });
const output = () => document.querySelector('output').textContent;

describe('Edit form', () => {
  async function load() {
    show(screens, 'EditForm');
    await screen.findByDisplayValue('Lisbon');
  }

  it('is clean after a save, and Reset returns to what was saved', async () => {
    await load();
    await field('Tags').select('holiday');
    expect(screen.getByRole('heading')).toHaveTextContent('unsaved');
    await clickSlowly(button('Submit'));
    await screen.findByRole('heading', { name: 'Edit trip' });
    await field('Tags').select('sales');
    await clickSlowly(button('Reset'));
    expect(field('Tags').getSelection()).toEqual(['conference', 'holiday']);
  });

  it('saves a tag that is still being edited', async () => {
    await load();
    await userEvent.dblClick(screen.getByText('conference'));
    await user.keyboard('{End} 2027');
    // The open list may cover the button.
    await user.keyboard('{Tab}{Enter}');
    await waitFor(() => expect(output()).toContain('"tags":["conference 2027"]'));
  });
});

describe('addresses', () => {
  it('Recipients takes a name with the address', async () => {
    show(screens, 'Recipients');
    await user.click(screen.getByRole('combobox'));
    await user.keyboard('Jo Doe <jo@example.com>,"Roe, Al" <al@example.org>{Enter}');
    await user.keyboard('Mo <mo@example.com>');
    await clickSlowly(button('Send'));
    expect(output()).toBe(
      'Would send to sales@example.com, press@example.org, Jo Doe <jo@example.com>, ' +
        '"Roe, Al" <al@example.org>, Mo <mo@example.com>',
    );
    expect(button(/^Jo Doe/)).toHaveClass('MuiChip-filled');
    expect(button(/Roe, Al/)).toHaveClass('MuiChip-outlined');
  });

  it.each(['Jo Doe', 'Jo <jo@example.com', 'jo@example.com al@example.com'])(
    'Recipients does not send with %s',
    async (text) => {
      show(screens, 'Recipients');
      await user.click(screen.getByRole('combobox'));
      await user.keyboard(text);
      await clickSlowly(button('Send'));
      expect([alert(), output()]).toEqual([`“${text}” is not an address.`, '']);
    },
  );

  it('Email addresses takes the example of its page', async () => {
    show(creating, 'EmailAddresses');
    await user.keyboard('{Tab}"Doe, Jo" <jo@example.com>;');
    expect(field('Recipients').getSelection()).toEqual(['"Doe, Jo" <jo@example.com>']);
  });
});

describe('the grid', () => {
  const expectCity = (row, name) =>
    waitFor(() => {
      expect(within(cell(row, 'cityId')).queryByRole('combobox')).toBeNull();
      expect(cell(row, 'cityId').textContent).toBe(name);
    });
  async function search(row, text) {
    await user.click(await waitFor(() => cell(row, 'cityId') ?? expect.fail()));
    await user.keyboard(text);
  }

  it('exports all rows after an edit', async () => {
    const createUrl = vi.spyOn(URL, 'createObjectURL');
    const download = vi.spyOn(HTMLAnchorElement.prototype, 'click').mockReturnValue();
    onTestFinished(() => [createUrl, download].forEach((spy) => spy.mockRestore()));
    show(dataGrid, 'TenThousandRows');
    await search(2, 'Helsinki');
    await user.click(await screen.findByRole('option', { name: /^Helsinki/ }));
    await expectCity(2, 'Helsinki');
    await user.click(button('Export'));
    await waitFor(() => expect(createUrl).toHaveBeenCalled());
    const lines = (await createUrl.mock.calls[0][0].text()).split('\r\n');
    expect(lines).toHaveLength(10_001);
    expect(lines[2]).toContain('Helsinki');
  });

  it('finds a created city, in another cell and by the quick filter', async () => {
    show(dataGrid, 'TenThousandRows');
    await search(1, 'Emerald City');
    await user.click(await screen.findByRole('option', { name: /^Add/ }));
    await expectCity(1, 'Emerald City');
    await search(3, 'Emerald C');
    await user.click(await screen.findByRole('option', { name: /Added by you/ }));
    await expectCity(3, 'Emerald City');
    await user.click(screen.getByRole('combobox', { name: 'Quick filter' }));
    await user.keyboard('Emerald City');
    const ids = () =>
      [...document.querySelectorAll('[role="row"][data-id]')].map((row) => row.dataset.id);
    await waitFor(() => expect(ids()).toEqual(['1', '3']));
  });
});

it('finds a city in one field that was created in another', async () => {
  show(screens, 'EditForm');
  await screen.findByDisplayValue('Lisbon');
  await field('Stops').create('Bree Hill');
  await field('From').select('Bree Hill');
  await user.click(button('Submit'));
  await waitFor(() => expect(output()).not.toBe(''));
  const { from, stops } = JSON.parse(output());
  expect(from).toBe(stops.at(-1));
});

it.each([
  ['porto', 'Porto'],
  ['krakow', 'Kraków'],
])('the server answers %s with %s first', async (text, name) => {
  show(remote, 'SearchAsYouType');
  await user.keyboard(`{Tab}${text}`);
  await waitFor(() => expect(field('City').getOptions()[0]).toBe(name));
});

it('Native form goes on showing what it submitted', async () => {
  show(forms, 'NativeForm');
  await field('Countries').select('Peru');
  await clickSlowly(button('Submit'));
  await waitFor(() => expect(output()).toBe('["CA","PE"]'));
  expect(field('Countries').getSelection()).toEqual(['Canada', 'Peru']);
});

it('a form does not show older data after a submit that failed', async () => {
  show(forms, 'FieldArray');
  await user.click(button('Submit'));
  await waitFor(() => expect(output()).toContain('Morocco'));
  await user.click(button('Add a leg'));
  await clickSlowly(button('Submit'));
  await waitFor(() => expect(output()).toBe(''));
});

it('the dialog creates no project with a blank name', async () => {
  show(creating, 'WithADialog');
  await user.keyboard('{Tab}{ArrowDown}');
  await user.click(screen.getByRole('option', { name: /^Add/ }));
  await user.keyboard('  {Enter}');
  await user.keyboard('Mercury {Enter}');
  await waitFor(() => expect(screen.getByRole('combobox')).toHaveValue('Mercury'));
});
