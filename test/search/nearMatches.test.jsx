import { fireEvent, screen, waitFor, within } from '@testing-library/react';
import { AsyncAutocomplete, HighlightedText } from 'mui-autocomplete-kit';
import { deDE } from 'mui-autocomplete-kit/locale';
import { describe, expect, it, vi } from 'vitest';
import { activeText, alert, markedText, renderField } from '../support/field.jsx';

const NOTICE = 'No exact matches. These are close.';
const options = ['Merlin', 'Berlin', 'Sweden', 'Switzerland'];
const renderNear = (props, more) => renderField({ options, typoTolerance: true, ...props }, more);
const rows = () => screen.queryAllByRole('option').map((row) => row.textContent);

describe('listing', () => {
  it.each(['swtizerland', 'switzrland', 'switzzerland', 'switserland', 'zwitzerland', 'wsitz'])(
    'forgives %s, but only with typoTolerance',
    async (text) => {
      const { field, update } = renderNear();
      await field.type(text);
      expect(rows()).toEqual(['Switzerland']);
      update({ typoTolerance: false });
      expect(rows()).toEqual([]);
    },
  );

  it.each([
    ['brl', 'Berlin'],
    ['brelni', 'Berlin'],
    ['abdc12', 'ABCD12'],
    ['abdc', 'ABCD12'],
    ['gate 21', 'Gate 12'],
  ])('does not stretch %s to %s', async (text, label) => {
    const { field } = renderNear({ options: [label] });
    await field.type(text);
    expect(rows()).toEqual([]);
  });

  it('forgives a word beside a number, and one in a search key', async () => {
    const { field } = renderNear({
      options: [{ label: 'Terminal 2', city: 'Lisbon' }],
      searchKeys: ['city'],
    });
    for (const text of ['termnial 2', 'lisbno']) {
      await field.type(text);
      expect(rows()).toEqual(['Terminal 2']);
    }
  });

  it.each([false, true])('puts them below (disableRanking: %s)', async (disableRanking) => {
    const { field } = renderNear({ disableRanking });
    await field.type('berlin');
    expect(rows()).toEqual(['Berlin', 'Merlin']);
    expect(screen.queryByText(NOTICE)).toBeNull();
  });

  it('leaves them out beside five true matches', async () => {
    const five = [...'ABCDE'].map((letter) => `Berlin ${letter}`);
    const { field } = renderNear({ options: ['Merlin', ...five] });
    await field.type('berlin');
    expect(rows()).toEqual(five);
  });

  it('shows and speaks that there are only near ones', async () => {
    const { field, update } = renderNear();
    await field.type('swedne');
    expect(screen.getByText(NOTICE)).toBeVisible();
    const spoken = await screen.findByText(`${NOTICE} 1 result`);
    expect(spoken.closest('[aria-live="polite"], [role="status"]')).not.toBeNull();
    update(deDE.components.MuiAutocompleteField.defaultProps);
    expect(screen.getByText('Keine genauen Treffer. Diese sind ähnlich.')).toBeVisible();
  });

  it('keeps them below the true ones of every group', async () => {
    const { field } = renderNear({
      options: [
        { label: 'Merlin', land: 'US' },
        { label: 'Berlin', land: 'US' },
        { label: 'Berlingen', land: 'CH' },
      ],
      groupBy: 'land',
    });
    await field.type('berlin');
    const groups = screen
      .getAllByRole('group')
      .map((group) => [
        group.getAttribute('aria-label'),
        within(group).getByRole('option').textContent,
      ]);
    expect(groups).toEqual([
      ['US', 'Berlin'],
      ['CH', 'Berlingen'],
      ['US', 'Merlin'],
    ]);
  });

  it('finds them among options that were loaded once', async () => {
    const { field } = renderNear(
      { options: undefined, loadOptions: async () => options, filterMode: 'client' },
      { Component: AsyncAutocomplete },
    );
    await field.type('swedne');
    await waitFor(() => expect(rows()).toEqual(['Sweden']));
  });

  it('marks them in rows of the app’s own', async () => {
    const { field } = renderNear({
      renderOption: ({ key, ...props }, option) => (
        <li key={key} {...props}>
          <HighlightedText text={option} />
        </li>
      ),
    });
    await field.type('swtiz');
    expect(markedText(screen.getByRole('option'))).toBe('[Switz]erland');
  });
});

describe('a near match is not taken', () => {
  it('by a paste', async () => {
    const { field, user, values } = renderNear({
      multiple: true,
      delimiters: [','],
      autoHighlight: true,
    });
    await field.open();
    await user.paste('Berlin, Swedne');
    expect(values()).toEqual([['Berlin']]);
    expect(alert()).toContain('Swedne');
  });

  it.each([
    [{}, []],
    [{ autoHighlight: true }, []],
    [{ autoHighlight: true, autoSelect: true }, []],
    [{ autoHighlight: true, autoSelect: true, freeSolo: true }, ['swedne']],
    [{ autoHighlight: true, createOnBlur: true, onCreate: String }, ['swedne']],
    [{ autoHighlight: true, autoSelect: true, onCreate: String }, ['swedne']],
  ])('by leaving, with %o', async (props, taken) => {
    const { field, user, values } = renderNear(props);
    await field.type('swedne');
    expect(rows()[0]).toBe('Sweden');
    await user.tab();
    await waitFor(() => expect(values()).toEqual(taken));
  });

  it('by autofill', () => {
    const { input, values } = renderNear({ name: 'country', autoHighlight: true });
    fireEvent.input(input, { target: { value: 'Swedne' } });
    expect(values()).toEqual([]);
    fireEvent.input(input, { target: { value: 'Sweden' } });
    expect(values()).toEqual(['Sweden']);
  });

  it.each(['{Tab}', '{ArrowRight}', '{ArrowDown}{Tab}'])('by the hint, with %s', async (keys) => {
    const { field, user, values } = renderNear({ showHint: true, autoHighlight: true });
    await field.type('swtiz');
    expect(rows()).toEqual(['Switzerland']);
    await user.keyboard(keys);
    expect(values()).toEqual([]);
  });

  it('by inline completion', async () => {
    const { field, user, input } = renderNear({ autoComplete: true, autoHighlight: true });
    await field.open();
    await user.paste('swtiz');
    await screen.findByText(`${NOTICE} 1 result`);
    expect(input).toHaveValue('swtiz');
    await user.clear(input);
    await user.paste('switz');
    await waitFor(() => expect(input).toHaveValue('Switzerland'));
  });

  it('by autoHighlight above the Add row', async () => {
    const onCreate = vi.fn(String);
    const { field, user, values } = renderNear({ autoHighlight: true, onCreate });
    await field.type('Swedne');
    expect([rows(), activeText()]).toEqual([['Sweden', 'Add "Swedne"'], 'Add "Swedne"']);
    await user.keyboard('{Enter}');
    await waitFor(() => expect(values()).toEqual(['Swedne']));
  });

  it('by autoHighlight with freeSolo', async () => {
    const { field, user, values } = renderNear({ autoHighlight: true, freeSolo: true });
    await field.type('Swedne');
    expect([rows(), activeText()]).toEqual([['Sweden'], null]);
    await user.keyboard('{Enter}');
    expect(values()).toEqual(['Swedne']);
  });

  it('by an Enter that came before the options', async () => {
    const { user, input, values, update } = renderNear({
      options: [],
      loading: true,
      autoHighlight: true,
      onCreate: String,
    });
    await user.type(input, 'Swedne{Enter}');
    update({ options, loading: false });
    await waitFor(() => expect(values()).toEqual(['Swedne']));
  });

  it('by moving up into the place of a row that was picked', async () => {
    const { field, user, values } = renderNear({
      multiple: true,
      autoHighlight: true,
      autoSelect: true,
      filterSelectedOptions: true,
      keepQueryOnSelect: true,
    });
    await field.type('berlin');
    await user.keyboard('{Enter}');
    expect([rows(), activeText()]).toEqual([['Merlin'], null]);
    await user.tab();
    expect(values()).toEqual([['Berlin']]);
  });
});

describe('a near match is taken', () => {
  it('by Enter where it is lit and nothing can be created', async () => {
    const { field, user, values } = renderNear({ autoHighlight: true });
    await field.type('swedne');
    await user.keyboard('{Enter}');
    expect(values()).toEqual(['Sweden']);
  });

  it('by going to it from the Add row', async () => {
    const { field, user, values } = renderNear({ autoHighlight: true, onCreate: String });
    await field.type('swedne');
    await user.keyboard('{ArrowUp}{Enter}');
    expect(values()).toEqual(['Sweden']);
  });
});
