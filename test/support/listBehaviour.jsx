import { screen } from '@testing-library/react';
import { describe, expect, it, vi } from 'vitest';
import { activeRow, activeText, numbered, renderField } from './field.jsx';

const byTens = (option) => `Group ${Math.floor(option.id / 10)}`;

export const LIST_KINDS = [
  { kind: 'plain', count: 60, props: {} },
  { kind: 'virtual', count: 5000, props: {} },
  { kind: 'grouped', count: 60, props: { groupBy: byTens } },
  { kind: 'virtual grouped', count: 5000, props: { groupBy: byTens } },
];

/** One suite for every kind of list. It runs in jsdom and in the browser. */
export function describeListBehaviour(renderOptions) {
  describe.each(LIST_KINDS)('a $kind list', ({ count, props: kindProps }) => {
    const last = count - 1;

    async function open(props) {
      // In WebKit, a Tab out of the page is like a switch of windows.
      const wrapper = ({ children }) => (
        <>
          {children}
          <input type="checkbox" />
        </>
      );
      const view = renderField(
        { options: numbered(count), ...kindProps, ...props },
        { wrapper, ...renderOptions },
      );
      await view.user.tab();
      await view.user.keyboard('{ArrowDown}');
      /** Presses each key, and returns the id of the row that it made active. */
      async function press(...keys) {
        const reached = [];
        for (const key of keys) {
          await view.user.keyboard(`{${key}}`);
          reached.push(activeRow() && Number(activeRow().getAttribute('aria-posinset')) - 1);
        }
        return reached;
      }
      return { ...view, press };
    }

    it('reaches every row by keyboard', async () => {
      const { press, values } = await open();
      expect(activeRow()).toBeNull();
      expect(
        await press('ArrowDown', 'ArrowUp', 'ArrowDown', 'PageDown', 'PageUp', 'PageUp'),
      ).toEqual([0, last, 0, 5, 0, 0]);
      expect(await press('End', 'PageDown', 'PageUp', 'Home', 'End')).toEqual([
        last,
        last,
        last - 5,
        0,
        last,
      ]);
      expect(activeRow()).toHaveAttribute('aria-setsize', String(count));
      expect(screen.getAllByRole('option').length).toBeLessThan(count > 200 ? 60 : Infinity);
      await press('Enter');
      expect(values()).toEqual([{ id: last, label: `Item ${last}` }]);
    });

    it('crosses runs of disabled rows', async () => {
      const { press } = await open({ getOptionDisabled: ({ id }) => id !== 1 && id !== last - 1 });
      expect(
        await press(
          'ArrowDown',
          'ArrowDown',
          'ArrowDown',
          'End',
          'PageUp',
          'PageDown',
          'PageDown',
          'Home',
        ),
      ).toEqual([1, last - 1, 1, last - 1, 1, last - 1, last - 1, 1]);
    });

    it('has no active row when all are disabled', async () => {
      const { press } = await open({ getOptionDisabled: () => true, autoHighlight: true });
      expect(await press('ArrowDown', 'End', 'PageUp')).toEqual([null, null, null]);
    });

    it('walks through repeated labels, and keeps its place when options come before', async () => {
      const options = numbered(count, () => ({ label: 'Same' }));
      const { press, update, values } = await open({ options, getOptionValue: 'id' });
      await press('End', 'ArrowUp');
      update({ options: [{ id: -1, label: 'Same' }, ...options] });
      expect(activeRow()).toHaveAttribute('aria-posinset', String(count));
      await press('Enter');
      expect(values()).toEqual([last - 1]);
    });

    it('opens at the selected option', async () => {
      const { press } = await open({ getOptionValue: 'id', defaultValue: last - 3 });
      expect(activeRow()).toHaveAttribute('aria-selected', 'true');
      expect(await press('ArrowDown')).toEqual([last - 2]);
    });

    it('keeps the active row through a pick that leaves it open', async () => {
      const { press, values } = await open({
        multiple: true,
        disableCloseOnSelect: true,
        getOptionValue: 'id',
        defaultValue: [0],
      });
      expect(await press('End', 'Enter', 'Enter')).toEqual([last, last, last]);
      expect(values()).toEqual([[0, last], [0]]);
    });

    it('autoHighlight', async () => {
      const { user } = await open({ autoHighlight: true, getOptionDisabled: ({ id }) => id === 0 });
      expect(activeText()).toBe('Item 1');
      await user.keyboard('{End}item 42');
      expect(activeText()).toBe('Item 42');
    });

    it('autoSelect takes the keyboard’s row, never a hovered one', async () => {
      const { user, field, press, onChange } = await open({
        autoSelect: true,
        getOptionValue: 'id',
      });
      await user.hover(screen.getByText('Item 2'));
      expect(activeText()).toBe('Item 2');
      await user.tab();
      expect(onChange).not.toHaveBeenCalled();
      await field.open();
      await press('End');
      await user.tab();
      expect(onChange.mock.calls.map((call) => call.slice(1, 3))).toEqual([[last, 'blur']]);
      expect(field.getSelection()).toEqual([`Item ${last}`]);
    });

    it('autoComplete', async () => {
      const { user, input, press } = await open({ autoComplete: true, includeInputInList: true });
      await user.keyboard('It');
      await press('End');
      expect([input.value, input.selectionStart, input.selectionEnd]).toEqual([
        `Item ${last}`,
        2,
        input.value.length,
      ]);
      expect(input).toHaveAttribute('aria-autocomplete', 'both');
      await press('ArrowDown');
      expect(input).toHaveValue('It');
    });

    it('autoComplete with autoHighlight completes as the user types', async () => {
      const { user, input } = await open({ autoComplete: true, autoHighlight: true });
      await user.keyboard('I');
      await expect.poll(() => [input.value, input.selectionStart]).toEqual(['Item 0', 1]);
    });

    it('disableListWrap', async () => {
      const { press } = await open({ disableListWrap: true });
      expect(await press('ArrowDown', 'ArrowUp', 'End', 'ArrowDown')).toEqual([0, 0, last, last]);
    });

    it('includeInputInList', async () => {
      const { press } = await open({ includeInputInList: true });
      expect(await press('ArrowDown', 'ArrowUp', 'ArrowUp', 'ArrowDown', 'ArrowDown')).toEqual([
        0,
        null,
        last,
        null,
        0,
      ]);
    });

    it('disabledItemsFocusable', async () => {
      const { press, values } = await open({
        disabledItemsFocusable: true,
        getOptionDisabled: () => true,
      });
      expect(await press('ArrowDown', 'End', 'Enter')).toEqual([0, last, last]);
      expect(values()).toEqual([]);
    });

    it('handleHomeEndKeys off', async () => {
      const { press } = await open({ handleHomeEndKeys: false });
      expect(await press('ArrowDown', 'End')).toEqual([0, 0]);
    });

    it.each([true, false])('resetHighlightOnMouseLeave %s', async (resetHighlightOnMouseLeave) => {
      const { user, input } = await open({ resetHighlightOnMouseLeave });
      await user.hover(screen.getByText('Item 2'));
      await user.hover(input);
      expect(activeText()).toBe(resetHighlightOnMouseLeave ? null : 'Item 2');
    });

    it('onHighlightChange', async () => {
      const onHighlightChange = vi.fn();
      const { user, press } = await open({
        onHighlightChange,
        autoHighlight: true,
        includeInputInList: true,
      });
      await press('End', 'ArrowDown');
      await user.hover(await screen.findByText('Item 1'));
      expect(
        onHighlightChange.mock.calls.map(([, option, reason]) => [option?.id ?? null, reason]),
      ).toEqual([
        [last, 'keyboard'],
        [null, 'keyboard'],
        [1, 'mouse'],
      ]);
    });
  });
}
