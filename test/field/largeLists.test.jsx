import { createTheme, ThemeProvider } from '@mui/material/styles';
import { act, fireEvent, render, screen } from '@testing-library/react';
import { AutocompleteField } from 'mui-autocomplete-kit';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { activeText, fruits, numbered, renderField } from '../support/field.jsx';

beforeEach(() => void vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] }));
afterEach(() => void vi.useRealTimers());

describe('a key that comes before the index is built', () => {
  // The best match is the last option, which the index reaches last.
  const options = [{ id: -1, label: 'Lagos' }, ...numbered(30_000), { id: -2, label: 'Ago' }];

  function typeEarly(props) {
    const view = renderField({ options, autoHighlight: true, ...props });
    act(() => view.input.focus());
    fireEvent.change(view.input, { target: { value: 'ago' } });
    return view;
  }

  it('shows at once, with a list that says it is not final', () => {
    const { input, field } = typeEarly({ onCreate: vi.fn() });
    expect(input).toHaveValue('ago');
    expect(input).toHaveAttribute('aria-busy', 'true');
    expect(screen.getByText('Loading…')).toBeVisible();
    expect(activeText()).toBeNull();

    act(() => vi.runAllTimers());
    expect(input).not.toHaveAttribute('aria-busy');
    expect(field.getOptions()).toEqual(['Ago', 'Lagos']);
    expect(activeText()).toBe('Ago');
  });

  it('lists what has been searched so far, under a progress bar', () => {
    const { input, field } = renderField({ options, autoHighlight: true });
    act(() => input.focus());
    let now = 0;
    const clock = vi.spyOn(performance, 'now').mockImplementation(() => (now += 100));
    act(() => vi.advanceTimersByTime(0));
    clock.mockRestore();
    fireEvent.change(input, { target: { value: 'ago' } });
    expect(field.getOptions()).toEqual(['Lagos']);
    expect(screen.getByRole('progressbar')).toBeVisible();
    expect(activeText()).toBeNull();
  });

  it.each([
    [['Enter'], 'Ago'],
    [['ArrowDown', 'Enter'], 'Lagos'],
  ])('has %j act on the final list', (keys, label) => {
    const { input, values } = typeEarly();
    keys.forEach((key) => fireEvent.keyDown(input, { key }));
    expect(values().map((value) => value.label)).toEqual([label]);
  });
});

describe('an inline accessor over a large list, in a parent that renders four times a second', () => {
  const options = numbered(1001);

  /** Renames one option that the sample misses, and goes on rendering for three seconds. */
  function renameAndRender(toProps, text) {
    const { input, field, update } = renderField({ options, ...toProps(-1) });
    act(() => input.focus());
    fireEvent.change(input, { target: { value: text } });
    for (let tick = 0; tick < 12; tick += 1) {
      update(toProps(7));
      act(() => vi.advanceTimersByTime(250));
    }
    return field.getOptions();
  }

  it.each([
    ['label', (id) => ({ getOptionLabel: (o) => (o.id === id ? 'Seven' : o.label) }), 'Seven'],
    ['search key', (id) => ({ searchKeys: [(o) => (o.id === id ? 'Seven' : '')] }), 'Item 7'],
  ])('finds an option by its new %s', (_, toProps, label) => {
    expect(renameAndRender(toProps, 'seven')).toEqual([label]);
  });

  it.each([
    ['pin', (id) => ({ getOptionPinned: (o) => o.id === id })],
    ['group', (id) => ({ groupBy: (o) => (o.id === id ? '' : 'Others') })],
  ])('moves an option for its new %s', (_, toProps) => {
    expect(renameAndRender(toProps, 'item')[0]).toBe('Item 7');
  });
});

describe('closed fields over one large array', () => {
  const options = numbered(5000, (id) => ({ code: 4999 - id }));

  function Page({ read = (option) => option.id }) {
    return [1000, 3000, 4000].map((id) => (
      <AutocompleteField
        key={id}
        label="Field"
        options={options}
        value={id}
        getOptionValue={(option) => read(option)}
      />
    ));
  }
  const shown = () => screen.getAllByRole('combobox').map(({ value }) => value);

  it('read next to none of it when their parent renders again', () => {
    const read = vi.fn((option) => option.id);
    const { rerender } = render(<Page read={read} />);
    read.mockClear();
    rerender(<Page read={read} />);
    act(() => vi.runAllTimers());
    expect(shown()).toEqual(['Item 1000', 'Item 3000', 'Item 4000']);
    expect(read.mock.calls.length).toBeLessThan(100);
  });

  it('follow an accessor that gives other ids', () => {
    const { rerender } = render(<Page />);
    rerender(<Page read={(option) => option.code} />);
    expect(shown()).toEqual(['Item 3999', 'Item 1999', 'Item 999']);
  });
});

describe('the clear button', () => {
  it('calls the handler of the latest render', () => {
    const [first, second] = [vi.fn(), vi.fn()];
    const slotProps = (onClick) => ({ clearIndicator: { onClick } });
    const { update } = renderField({
      options: fruits,
      value: fruits[0],
      slotProps: slotProps(first),
    });
    update({ slotProps: slotProps(second) });
    fireEvent.click(screen.getByTitle('Clear'));
    expect([first.mock.calls.length, second.mock.calls.length]).toEqual([0, 1]);
  });

  it('follows a theme that styles it by the state', () => {
    const clearIndicator = ({ ownerState }) => ({ order: ownerState.value.id });
    const theme = createTheme({
      components: { MuiAutocomplete: { styleOverrides: { clearIndicator } } },
    });
    const wrapper = ({ children }) => <ThemeProvider theme={theme}>{children}</ThemeProvider>;
    const { update } = renderField({ options: fruits, value: fruits[0] }, { wrapper });
    update({ value: fruits[2] });
    expect(screen.getByTitle('Clear')).toHaveStyle({ order: '3' });
  });
});
