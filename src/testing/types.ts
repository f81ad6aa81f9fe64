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
  /** The visible labels: the chips or `renderValue`, a picker's button, or else the text of the input. */
  getSelection: () => string[];
  /** Focuses the field, opens its list and waits for it to load. */
  open: () => Promise<void>;
  /** Closes the list with Escape, if it is open. */
  close: () => Promise<void>;
  /** Replaces the text of the input, key by key, and waits for the results. */
  type: (text: string) => Promise<void>;
  /** Clicks an option by its label or else its whole name, searching, scrolling and loading pages as far as needed to reach it. */
  select: (option: string | RegExp) => Promise<void>;
  /** Types a text and presses Enter with no row highlighted, as for `freeSolo`. Waits for the result. */
  commit: (text: string) => Promise<void>;
  /** Types a text, clicks its "Add" row and waits for `onCreate`. */
  create: (text: string) => Promise<void>;
  /** Removes a chip. */
  remove: (chip: string | RegExp) => Promise<void>;
  /** Clicks the clear button. */
  clear: () => Promise<void>;
}
