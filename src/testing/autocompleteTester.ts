import { waitFor } from '@testing-library/dom';
import { findParts, matchesName, textOf, type Name } from './findParts.js';

export interface AutocompleteTesterOptions {
  /** The field's label or `aria-label`. */
  name: string | RegExp;
  /** What `userEvent.setup()` returns, or anything else that can click and press keys. */
  user: {
    click: (element: Element) => Promise<unknown>;
    keyboard: (keys: string) => Promise<unknown>;
  };
  /**
   * Where to look for the field.
   * @default document.body
   */
  container?: HTMLElement;
  /**
   * How long to wait for options to load or be created, in milliseconds.
   * @default 3000
   */
  timeout?: number;
}

export interface AutocompleteTester {
  /** The `input` element. Throws for a picker that is closed. */
  getInput: () => HTMLInputElement;
  /** The labels of the mounted rows, in order. A virtual list mounts only those near the view. */
  getOptions: () => string[];
  /** The labels on show: the chips, a picker's button, or else the text of the input. */
  getSelection: () => string[];
  /** Focuses the field, opens its list and waits for it to load. */
  open: () => Promise<void>;
  /** Closes the list with Escape, if it is open. */
  close: () => Promise<void>;
  /** Replaces the text of the input, key by key, and waits for the results. */
  type: (text: string) => Promise<void>;
  /** Clicks an option, searching, scrolling and loading pages as far as needed to reach it. */
  select: (option: string | RegExp) => Promise<void>;
  /** Types a text, clicks its "Add" row and waits for `onCreate`. */
  create: (text: string) => Promise<void>;
  /** Removes a chip. */
  remove: (chip: string | RegExp) => Promise<void>;
  /** Clicks the clear button. */
  clear: () => Promise<void>;
}

/** Drives any of the kit's components as a user would. */
export function autocompleteTester(options: AutocompleteTesterOptions): AutocompleteTester {
  const { name, user, container = document.body, timeout = 3000 } = options;
  const parts = findParts(name, container);

  function fail(problem: string): never {
    throw new Error(`autocompleteTester("${String(name)}"): ${problem}`);
  }

  const getInput = () => parts.input() ?? fail('the picker is closed. Call open() first.');
  const getOptions = () => parts.rows().map((row) => row.name);
  const isOpen = () => parts.root()?.classList.contains('Mui-expanded') ?? false;

  async function settle() {
    const isBusy = () => parts.input()?.getAttribute('aria-busy') === 'true';
    if (isBusy()) {
      await waitFor(() => isBusy() && fail('still loading.'), {
        timeout,
        onTimeout: (error) => error,
      });
    }
  }

  async function focus() {
    const input = parts.input();
    if (input !== container.ownerDocument.activeElement) {
      await user.click(input ?? parts.picker()!);
    }
  }

  async function open() {
    await focus();
    if (!isOpen()) {
      await user.keyboard('{ArrowDown}');
    }
    await settle();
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
    await settle();
  }

  /** Pages down until a row passes the test, or the list ends. */
  async function walkTo(test: (row: { element: HTMLElement; name: string }) => boolean) {
    for (let position: string | undefined; ;) {
      const row = parts.rows().find(test);
      const active = parts.activeRow();
      const reached = `${active?.getAttribute('aria-posinset')}/${active?.getAttribute('aria-setsize')}`;
      if (row || reached === position) {
        return row?.element;
      }
      position = reached;
      await user.keyboard('{PageDown}');
      await settle();
    }
  }

  async function select(option: Name) {
    const isWanted = (row: { name: string }) => matchesName(row.name, option);
    await open();
    if (!parts.rows().some(isWanted) && typeof option === 'string') {
      await type(option);
    }
    const row =
      (await walkTo(isWanted)) ??
      fail(`no option "${String(option)}" among: ${getOptions().join(', ')}`);
    await user.click(row);
  }

  return {
    getInput,
    getOptions,
    open,
    type,
    select,

    getSelection() {
      const labels = parts.picker() ? parts.pickerValues() : parts.chips();
      const showsText =
        labels.length === 0 && !parts.picker() && !parts.root()?.hasAttribute('data-multiple');
      return showsText ? [getInput().value].filter(Boolean) : labels.map(textOf);
    },

    async close() {
      if (isOpen()) {
        await user.keyboard('{Escape}');
      }
    },

    async create(text) {
      await type(text);
      const row = await walkTo(({ element }) => element.hasAttribute('data-create-option'));
      await user.click(row ?? fail(`no row offers to add "${text}".`));
      await settle();
    },

    async remove(chip) {
      await focus();
      const element = parts.chips().find((each) => matchesName(textOf(each), chip));
      const icon = element?.querySelector('.MuiChip-deleteIcon');
      await user.click(icon ?? fail(`no chip "${String(chip)}" that can be removed.`));
    },

    async clear() {
      await focus();
      const button = parts.root()?.querySelector('.MuiAutocomplete-clearIndicator');
      await user.click(
        button ?? fail('there is no clear button: the field is empty or cannot be cleared.'),
      );
    },
  };
}
