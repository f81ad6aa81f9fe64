import { fireEvent, isInaccessible, waitFor } from '@testing-library/dom';
import { matchesName, type Name } from './dom.js';
import { findField } from './findField.js';
import {
  findChips,
  readChip,
  readPopup,
  readPosition,
  readRows,
  readSelection,
  type Row,
} from './readField.js';
import type { AutocompleteTester, AutocompleteTesterOptions } from './types.js';

const isAddRow = ({ element }: Row) => element.hasAttribute('data-create-option');
const isEnabled = ({ element }: Row) => element.getAttribute('aria-disabled') !== 'true';

/** The best row for a name: an enabled one before a disabled one, a label before a whole name. */
function chooseRow(input: HTMLInputElement, name: Name): Row | undefined {
  // The Add row quotes the typed text, but is not the option with that label.
  const rows = readRows(input).filter((row) => !(isAddRow(row) && matchesName(input.value, name)));
  const byLabel = rows.filter((row) => matchesName(row.label, name));
  const found = byLabel.length > 0 ? byLabel : rows.filter((row) => matchesName(row.name, name));
  return found.find(isEnabled) ?? found[0];
}

const MAX_LISTED = 20;

function listLabels(labels: string[]): string {
  const shown = labels.slice(0, MAX_LISTED).join(', ');
  return labels.length > MAX_LISTED ? `${shown}, …` : shown;
}

/** Drives any of the kit's components as a user would. */
export function autocompleteTester(options: AutocompleteTesterOptions): AutocompleteTester {
  const { name, user, container = document.body, timeout = 3000 } = options;

  function fail(problem: string): never {
    throw new Error(`autocompleteTester("${String(name)}"): ${problem}`);
  }

  // Looked up on each use, since the parts of a field mount and unmount.
  const find = () => findField(name, container, fail);
  const getInput = () => find().input ?? fail('the picker is closed. Call open() first.');
  const getOptions = () => readRows(find().input).map((row) => row.label);
  const isOpen = () => find().root?.classList.contains('Mui-expanded') ?? false;

  async function waitWhile(test: () => boolean, problem: string) {
    if (test()) {
      await waitFor(() => test() && fail(problem), { timeout, onTimeout: (error) => error });
    }
  }

  /** Waits for loading and creating, unless the app has removed the field or put a dialog over it. */
  const settle = (input: HTMLElement | null) =>
    waitWhile(
      () =>
        input?.getAttribute('aria-busy') === 'true' && input.isConnected && !isInaccessible(input),
      'still loading.',
    );

  async function focus() {
    const { input, picker, isReachable } = find();
    await waitWhile(() => !isReachable(), 'the field is hidden, or behind a dialog.');
    if (input !== container.ownerDocument.activeElement) {
      await user.click(input ?? picker!);
    }
  }

  async function open() {
    await focus();
    if (!isOpen()) {
      await user.keyboard('{ArrowDown}');
    }
    await settle(find().input);
  }

  async function type(text: string) {
    await focus();
    const input = getInput();
    input.select();
    // `{` and `[` start key names.
    const keys = text.replace(/[{[]/g, '$&$&') || (input.value && '{Backspace}');
    if (keys) {
      await user.keyboard(keys);
    }
    await settle(input);
  }

  /** As `type`, but with `multiple` the text comes as from an IME, so a delimiter in it commits nothing. */
  async function search(text: string) {
    if (!find().root?.hasAttribute('data-multiple')) {
      return type(text);
    }
    const input = getInput();
    fireEvent.input(input, { target: { value: text }, isComposing: true });
    return settle(input);
  }

  /** Pages up to the start and then down to the end, until `choose` finds a row. */
  async function pageUntil(choose: (input: HTMLInputElement) => Row | undefined) {
    const input = getInput();
    let row = choose(input);
    for (const key of ['{PageUp}', '{PageDown}']) {
      for (let position = ''; !row && position !== readPosition(input);) {
        position = readPosition(input);
        await user.keyboard(key);
        await settle(input);
        row = choose(input);
      }
    }
    return row?.element;
  }

  /** Says what the list has in place of an option. `before` is what it had before the search. */
  function describeMissing(option: Name, before: string[]) {
    const missing = `no option "${String(option)}"`;
    const now = getOptions();
    if (now.length > 0) {
      return `${missing} among: ${listLabels(now)}`;
    }
    const text = readPopup(find());
    const empty = text ? `The list says "${text}".` : 'No list is shown.';
    return before.length > 0
      ? `${missing}. ${empty} Before the search it had: ${listLabels(before)}`
      : `${missing}. ${empty}`;
  }

  return {
    getInput,
    getOptions,
    getSelection: () => readSelection(find()),
    open,
    type,

    async close() {
      if (isOpen()) {
        await user.keyboard('{Escape}');
      }
    },

    async select(option) {
      await open();
      const before = getOptions();
      if (typeof option === 'string' && !chooseRow(getInput(), option)) {
        await search(option);
      }
      const row = await pageUntil((input) => chooseRow(input, option));
      await user.click(row ?? fail(describeMissing(option, before)));
    },

    async commit(text) {
      await type(text);
      const input = getInput();
      if (input.hasAttribute('aria-activedescendant')) {
        // Enter would pick that row. Escape closes a popup and keeps the text.
        if (find().root?.querySelector('.MuiAutocompleteField-inline')) {
          fail(`Enter would pick the highlighted row, not "${text}". Use select() or create().`);
        }
        await user.keyboard('{Escape}');
      }
      await user.keyboard('{Enter}');
      await settle(input);
    },

    async create(text) {
      await type(text);
      const input = getInput();
      const row = await pageUntil(() => readRows(input).find(isAddRow));
      await user.click(row ?? fail(`no row offers to add "${text}".`));
      await settle(input);
    },

    async remove(label) {
      await focus();
      const chip = findChips(find()).find((each) => matchesName(readChip(each), label));
      const button = chip?.querySelector('.MuiChip-deleteIcon') ?? chip?.querySelector('button');
      await user.click(button ?? fail(`no chip "${String(label)}" that can be removed.`));
    },

    async clear() {
      await focus();
      const button = find().root?.querySelector('.MuiAutocomplete-clearIndicator');
      await user.click(
        button ?? fail('there is no clear button: the field is empty or cannot be cleared.'),
      );
    },
  };
}
