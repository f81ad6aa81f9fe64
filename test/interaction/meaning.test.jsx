// What is saved is what the user named or pointed at.
import { screen } from '@testing-library/react';
import { AutocompletePicker, CreatableAutocomplete } from 'mui-autocomplete-kit';
import { describe, expect, it, vi } from 'vitest';
import { takeErrorsOf } from '../support/console.js';
import { activeText, alert, renderInForm } from '../support/field.jsx';

async function tabTo(props, Component) {
  const view = renderInForm(props, Component);
  await view.user.tab();
  return view;
}

const addresses = ['sales@example.com', 'support@example.com'];
const tabToTags = (props) =>
  tabTo({ multiple: true, options: addresses, delimiters: [','], ...props }, CreatableAutocomplete);

describe('Enter on a selected row', () => {
  const props = { options: ['design', 'research'], defaultValue: ['design'] };

  it.each([
    ['blank text', ' {Enter}'],
    ['opening the list', '{ArrowDown}{Enter}'],
    ['its label', 'design{Enter}'],
  ])('keeps it after %s', async (_, keys) => {
    const { user, input, values, submitted } = await tabToTags(props);
    await user.keyboard(keys);
    expect([values(), input.value, submitted()]).toEqual([[], '', []]);
  });

  it('removes it once the pointer has gone there', async () => {
    const { user, values } = await tabToTags(props);
    await user.keyboard('{ArrowDown}');
    await user.hover(screen.getByRole('option', { name: 'design' }));
    await user.keyboard('{Enter}');
    expect(values()).toEqual([[]]);
  });
});

describe('a held Enter', () => {
  it('only opens a picker', async () => {
    const props = { options: addresses, multiple: true, autoHighlight: true };
    const { user, values } = await tabTo(props, AutocompletePicker);
    await user.keyboard('{Enter>4/}');
    expect([screen.queryAllByRole('dialog').length, values()]).toEqual([1, []]);
  });

  it('does not open the picker that it has closed', async () => {
    const onOpen = vi.fn();
    const { user, values } = await tabTo({ options: addresses, onOpen }, AutocompletePicker);
    await user.keyboard('{Enter}{ArrowDown}{Enter>4/}');
    expect([onOpen.mock.calls.length, values()]).toEqual([1, [addresses[0]]]);
  });

  it('picks, and does not go on to submit', async () => {
    const { user, values, submitted } = await tabTo({ options: addresses });
    await user.keyboard('sup{ArrowDown}{Enter>4/}');
    expect([values(), submitted()]).toEqual([[addresses[1]], []]);
  });
});

describe.each([
  ['a paste', (user) => user.paste('a@b.c\nd@e.f')],
  [
    'a paste into an open list',
    (user) => user.keyboard('{ArrowDown}{ArrowDown}').then(() => user.paste('a@b.c\nd@e.f')),
  ],
  ['a delimiter', (user) => user.keyboard('a@b.c,d@e.f,')],
])('after %s', (_, enter) => {
  it('no row is active, and only the second Enter submits', async () => {
    const { user, submitted } = await tabToTags({ name: 'field' });
    await enter(user);
    expect(activeText()).toBeNull();
    await user.keyboard('{Enter}');
    expect(submitted()).toEqual([]);
    await user.keyboard('{Enter}');
    expect(submitted()).toEqual([['a@b.c', 'd@e.f']]);
  });
});

describe('where text can be created', () => {
  const cities = [
    { id: 1, label: 'Lisbon' },
    { id: 2, label: 'Germany', code: 'DEU' },
    { id: 3, label: '東京都' },
    { id: 4, label: 'New York' },
  ];

  it.each([
    ['port@example.com', 'port@example.com'],
    ['ann@example.com', 'ann@example.com'],
    ['sup', 'support@example.com'],
    ['lis', cities[0]],
    ['deu', cities[1]],
    ['京都', cities[2]],
    ['york', cities[3]],
    ['ork', 'ork'],
  ])('Enter on "%s" adds %o', async (text, value) => {
    const options = [...addresses, 'mary.ann@example.com', ...cities];
    const { user, values } = await tabToTags({ options, searchKeys: ['code'] });
    await user.keyboard(`${text}{Enter}`);
    expect(values()).toEqual([[value]]);
  });

  it('free text is not swapped for a row that has it inside a word', async () => {
    const props = { options: addresses, multiple: true, freeSolo: true, autoHighlight: true };
    const { user, values } = await tabTo(props);
    await user.keyboard('port@example.com{Enter}');
    expect(values()).toEqual([['port@example.com']]);
  });

  it('a server’s match by another name is picked', async () => {
    const { user, values } = await tabToTags({ options: ['München'], filterMode: 'server' });
    await user.keyboard('munich{Enter}');
    expect(values()).toEqual([['München']]);
  });

  it.each([
    ['a chip', 'joann@x.org{Enter}ann@x.org{Enter}jo{Enter}', ['joann@x.org', 'ann@x.org', 'jo']],
    ['a removed typo', 'bob@x.org.{Enter}{Backspace}bob@x.org{Enter}', ['bob@x.org']],
    ['a removed one, by its whole label', 'bob{Enter}{Backspace}BOB{Enter}', ['bob']],
  ])('takes new text beside %s', async (_, keys, value) => {
    const { user, values } = await tabToTags();
    await user.keyboard(keys);
    expect(values().at(-1)).toEqual(value);
  });
});

describe('an edited chip', () => {
  async function edit(props) {
    const options = ['bob@example.com.', 'bob@example.community'];
    const view = await tabToTags({
      editableChips: true,
      options,
      defaultValue: [options[0]],
      ...props,
    });
    await view.user.dblClick(screen.getByText(options[0]));
    return view;
  }

  it.each([
    ['{Backspace}{Enter}', 'bob@example.com'],
    ['{Control>}a{/Control}Bob@example.com.{Enter}', 'Bob@example.com.'],
  ])('is taken as typed: %s', async (keys, value) => {
    const { user, values } = await edit();
    await user.keyboard(keys);
    expect(values()).toEqual([[value]]);
  });

  it('comes back without its text on leaving', async () => {
    const { user, field, input } = await edit({ freeSolo: true });
    await user.keyboard('x{Tab}');
    expect([field.getSelection(), input.value]).toEqual([['bob@example.com.'], '']);
  });
});

it('goes down to the first match, past a pinned row', async () => {
  const { user, values } = await tabTo({
    options: ['All', 'Asia', 'Europe'],
    getOptionPinned: (option) => option === 'All',
    multiple: true,
  });
  await user.keyboard('eur{ArrowDown}{Enter}{ArrowDown}{Home}{Enter}');
  expect(values()).toEqual([['Europe'], ['Europe', 'All']]);
});

describe('a field that a form reads', () => {
  const options = ['Portugal', 'Spain', 'Nigeria', 'Niger', 'Georgia', 'Georgia', 'Atlantis'].map(
    (label, id) => ({ id, label }),
  );
  const props = {
    name: 'field',
    options,
    getOptionValue: 'id',
    getOptionDisabled: ({ label }) => label === 'Atlantis',
    defaultValue: 0,
  };

  it.each([
    ['Spain{Enter}', 1],
    ['spain{Tab}', 1],
    ['Spain{Escape}{Enter}', 1],
    ['Spain{Escape}{Tab}', 1],
    ['Niger{Enter}', 3, { defaultValue: 2 }],
    ['Spain{Tab}', [1], { multiple: true, defaultValue: [] }],
  ])('picks a whole label on %s', async (keys, value, more) => {
    const { user, values, submitted } = await tabTo({ ...props, ...more });
    await user.keyboard(keys);
    expect([values(), submitted()]).toEqual([[value], []]);
  });

  it('picks it in time for a click on Save', async () => {
    const { user, submitted } = await tabTo(props);
    await user.keyboard('Spain');
    await user.click(screen.getByText('Save'));
    expect(submitted()).toEqual([['1']]);
  });

  it.each([
    ['Spa', 'No option is named "Spa".'],
    ['Georgia', 'Several options are named "Georgia". Pick one from the list.'],
    ['Atlantis', '"Atlantis" is not available.'],
  ])('keeps Enter on "%s" from submitting, and says why', async (text, message) => {
    const { user, values, submitted } = await tabTo(props);
    await user.keyboard(`${text}{Enter}{Escape}{Enter}`);
    expect([values(), submitted(), alert()]).toEqual([[], [], message]);
  });

  it.each(['Spa', 'Georgia', 'Atlantis'])('drops "%s" on leaving', async (text) => {
    const { user, values, input } = await tabTo(props);
    await user.keyboard(`${text}{Tab}`);
    expect([values(), input.value, alert()]).toEqual([[], 'Portugal', undefined]);
  });

  it('shows a value that cannot be cleared again, before Enter submits it', async () => {
    const { user, input, submitted } = await tabTo({ ...props, disableClearable: true });
    await user.keyboard('{Backspace}{Enter}');
    expect([input.value, submitted()]).toEqual(['Portugal', []]);
  });

  it('is not a field with no name', async () => {
    const { user, values, submitted } = await tabTo({ ...props, name: undefined });
    await user.keyboard('Spain{Enter}{Tab}');
    expect([values(), submitted().length]).toEqual([[], 1]);
  });
});

it('takes a label that is typed in full on Tab, with showHint', async () => {
  const options = ['Nigeria', 'Niger'];
  const { user, values } = await tabTo({ options, showHint: true, disableRanking: true });
  await user.keyboard('niger{Tab}');
  expect(values()).toEqual(['Niger']);
});

describe('refused text', () => {
  const validateCreate = (text) => (text.includes('@') ? undefined : `Not ${text}`);

  it('is kept apart from a paste, with its message', async () => {
    const { user, input, values } = await tabToTags({ validateCreate });
    await user.keyboard('bad{Enter}');
    await user.paste('a@b.c');
    expect([values(), input.value, alert()]).toEqual([[['a@b.c']], 'bad', 'Not bad']);
  });

  it('is replaced by a paste, in a field of one value', async () => {
    const { user, input } = await tabToTags({ validateCreate, multiple: false });
    await user.keyboard('bad{Enter}');
    await user.paste('a@b.c');
    expect(input).toHaveValue('a@b.c');
  });

  it('is mended by a paste at a caret inside it', async () => {
    const { user, input } = await tabToTags({ validateCreate });
    await user.keyboard('bad{Enter}{ArrowLeft}');
    await user.paste('@');
    expect(input).toHaveValue('ba@d');
  });

  it('comes back with the chips on undo after Clear', async () => {
    const { user, field, input } = await tabToTags({ validateCreate });
    await user.keyboard('a@b.c,bad{Enter}');
    await field.clear();
    expect([field.getSelection(), input.value]).toEqual([[], '']);
    await user.keyboard('{Control>}z{/Control}');
    expect([field.getSelection(), input.value, alert()]).toEqual([['a@b.c'], 'bad', 'Not bad']);
  });
});

describe.each([
  ['onCreate', (error) => () => Promise.reject(error)],
  [
    'validateCreate',
    (error) => () => {
      throw error;
    },
  ],
])('an error from %s', (name, failWith) => {
  const error = new Error('Name taken');

  it('reaches the console whole', async () => {
    const { user, input } = await tabToTags({ [name]: failWith(error) });
    await user.keyboard('Kiwi{Enter}');
    expect([takeErrorsOf(name), input.value]).toEqual([[error], 'Kiwi']);
    expect(alert()).toBe('Could not add "Kiwi".');
  });

  it.each([
    [({ message }, text) => `${message}: ${text}`, 'Name taken: Kiwi'],
    [() => {}, 'Could not add "Kiwi".'],
  ])('goes to onCreateError, which may give the message: %#', async (handler, message) => {
    const onCreateError = vi.fn(handler);
    const { user } = await tabToTags({ [name]: failWith(error), onCreateError });
    await user.keyboard('Kiwi{Enter}');
    expect([onCreateError.mock.calls, alert()]).toEqual([[[error, 'Kiwi']], message]);
  });
});
