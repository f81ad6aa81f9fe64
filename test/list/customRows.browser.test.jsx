// Rows that the app styles or renders in ways that a virtual list cannot foresee.
import Divider from '@mui/material/Divider';
import { screen } from '@testing-library/react';
import * as React from 'react';
import { describe, expect, it, vi } from 'vitest';
import {
  expectFilled,
  frames,
  isInView,
  listbox,
  openByKey,
  renderReal,
  scrollTo,
  user,
} from '../support/browser.jsx';
import { activeRow, activeText, numbered } from '../support/field.jsx';

const styledWith = (sx) => ({ slotProps: { listbox: { sx } } });
const rows = () => screen.getAllByRole('option');
const open = (props) => openByKey({ options: numbered(300), ...props });

function withDivider({ key, ...props }, { label }) {
  return (
    <React.Fragment key={key}>
      <li {...props}>{label}</li>
      <Divider component="li" aria-hidden sx={{ my: 1 }} />
    </React.Fragment>
  );
}

describe.each([
  ['a margin between siblings', styledWith({ '& li + li': { mt: '4px' } })],
  ['a border between options', styledWith({ '& [role=option] + [role=option]': { borderTop: 2 } })],
  ['every other one taller', styledWith({ '& li:nth-of-type(odd)': { paddingBlock: '10px' } })],
  ['a gap', styledWith({ display: 'flex', flexDirection: 'column', gap: '4px' })],
  ['dividers', { renderOption: withDivider }],
])('rows with %s', (_, props) => {
  it('stay virtual, scroll, and show the active row', async () => {
    await open(props);
    for (let top = 170; top < 1500; top += 170) {
      await scrollTo(top);
      const place = listbox().scrollTop;
      await frames();
      expect(listbox().scrollTop, `at rest near ${top}`).toBe(place);
      expect(Math.abs(place - top)).toBeLessThan(36);
    }
    for (const key of [...Array(8).fill('PageDown'), 'End', 'PageUp', 'PageUp', 'Home']) {
      await user.keyboard(`{${key}}`);
      expect(isInView(activeRow()), `${key} to ${activeText()}`).toBe(true);
    }
    expect(rows().length).toBeLessThan(60);
  });
});

describe.each([
  ['a grid', styledWith({ display: 'grid', gridTemplateColumns: '1fr 1fr 1fr' })],
  ['lines that wrap', styledWith({ display: 'flex', flexWrap: 'wrap' })],
])('rows in %s', (_, props) => {
  it('are all mounted', async () => {
    await open(props);
    await user.keyboard('{End}');
    expect([rows().length, activeText(), isInView(activeRow())]).toEqual([300, 'Item 299', true]);
  });

  it('stay virtual where there are too many for that', async () => {
    await open({ ...props, options: numbered(6000) });
    await scrollTo(listbox().scrollHeight / 2);
    await user.keyboard('{End}');
    expect(activeText()).toBe('Item 5999');
    expect(rows().length).toBeLessThan(60);
  });
});

describe('rows that are left out', () => {
  const showing =
    (isShown) =>
    ({ key, ...props }, { id, label }) =>
      isShown(id) && (
        <li key={key} {...props}>
          {label}
        </li>
      );

  it('hide none of the others', async () => {
    await open({ renderOption: showing((id) => id >= 30 && id % 3 === 0) });
    await user.keyboard('{ArrowDown}');
    expect([rows().length, activeText(), isInView(activeRow())]).toEqual([90, 'Item 30', true]);
  });

  it('leave the list virtual if they are few', async () => {
    await open({ renderOption: showing((id) => id !== 2) });
    expect(rows().length).toBeLessThan(60);
  });

  it('hide no heading when a group collapses by itself', async () => {
    function Group({ group, children }) {
      const [isOpen, toggle] = React.useReducer((was) => !was, true);
      return (
        <li>
          <div onClick={toggle}>{group}</div>
          {isOpen && <ul>{children}</ul>}
        </li>
      );
    }
    await open({
      groupBy: ({ id }) => (id < 150 ? 'First' : 'Second'),
      renderGroup: ({ key, ...params }) => <Group key={key} {...params} />,
    });
    expect(rows().length).toBeLessThan(60);
    await user.click(screen.getByText('First'));
    await frames();
    expect(isInView(screen.getByText('Second'))).toBe(true);
  });

  it('are skipped by the keyboard, also in a group', async () => {
    const { values } = await open({
      options: numbered(30),
      getOptionValue: 'id',
      groupBy: ({ id }) => (id < 10 ? 'Closed' : 'Open'),
      renderGroup: ({ key, group, children }) => (
        <li key={key}>{group === 'Open' && <ul>{children}</ul>}</li>
      ),
    });
    await user.keyboard('{ArrowDown}{Enter}');
    expect(values()).toEqual([10]);
  });
});

it('comes to rest with sibling CSS in groups of the app’s own', async () => {
  await open({
    options: numbered(900),
    groupBy: ({ id }) => `G${id >> 6}`,
    renderGroup: ({ key, group, children }) => (
      <li key={key}>
        <b>{group}</b>
        <ul style={{ padding: 0 }}>{children}</ul>
      </li>
    ),
    ...styledWith({ '& [role=option] + [role=option]': { borderTop: 2 } }),
  });
  for (let top = 100; top < 330; top += 7) {
    await scrollTo(top);
    await frames();
    const onChange = vi.fn();
    const observer = new MutationObserver(onChange);
    observer.observe(listbox(), { childList: true, subtree: true });
    await frames(4);
    observer.disconnect();
    expect(onChange, `near ${top}`).not.toHaveBeenCalled();
  }
});

it('stays virtual when headings that wrapped get the room not to', async () => {
  const { update } = renderReal({
    options: numbered(3000),
    inline: true,
    groupBy: ({ id }) => `G${id >> 1}${id < 20 ? '' : ' with a name that is long enough to wrap'}`,
    style: { width: 160 },
  });
  for (let top = 0; top <= 3000; top += 250) {
    await scrollTo(top);
  }
  update({ style: { width: 440 } });
  await scrollTo(2800);
  expect(rows().length).toBeLessThan(60);
  expectFilled();
});

it('marks the active row in a listbox that mounts it late', async () => {
  const Windowed = React.forwardRef(function Windowed({ children, ownerState, ...props }, ref) {
    const [start, setStart] = React.useState(0);
    const { 'data-start': wanted } = props;
    React.useEffect(() => setStart(wanted), [wanted]);
    return (
      <ul {...props} ref={ref}>
        {children.slice(start, start + 5)}
      </ul>
    );
  });
  const { update } = await open({
    slots: { listbox: Windowed },
    slotProps: { listbox: { 'data-start': 0 } },
    onHighlightChange: () => update({ slotProps: { listbox: { 'data-start': 295 } } }),
  });
  await user.keyboard('{End}');
  expect(activeText()).toBe('Item 299');
});
