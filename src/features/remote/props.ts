import type { Given, OptionId } from '../../options/accessors.js';
import type { PropNames } from '../../utils/props.js';

/**
 * How much a field needs options: `'now'` while its list is open, `'soon'` when it is focused or
 * hovered, else `'none'`. A query that is too short or too long needs none.
 */
export type OptionsDemand = 'none' | 'soon' | 'now';

export interface RemoteProps<Option, Id = OptionId> {
  /**
   * With `'server'`, `options` are the answer to the query: they are marked, but neither filtered
   * nor reordered.
   * @default 'client'
   */
  filterMode?: 'client' | 'server' | undefined;
  /**
   * Called with the cleaned and trimmed query when it changes. It is `''` while the input shows the selected
   * label, or the text is shorter than `minQueryLength`. Not called while the field is idle.
   */
  onQueryChange?: ((query: string) => void) | undefined;
  /** Called when the field starts or stops needing options, so a request can start or abort. */
  onDemandChange?: ((demand: OptionsDemand) => void) | undefined;
  /**
   * Whether any page is on its way. Rows of the previous query stay visible meanwhile.
   * @default false
   */
  loading?: boolean | undefined;
  /**
   * The query that `options` answer, or `null`. Set by `useAsyncOptions`, and not meant to be set by hand.
   * @internal
   */
  answeredQuery?: string | null | undefined;
  /** Any truthy value shows the error state. Its message is never shown by default. */
  loadError?: unknown;
  /** Called when the user asks to try a failed request again. */
  onRetry?: (() => void) | undefined;
  /**
   * Whether there is a page after `options`.
   * @default false
   */
  hasMore?: boolean | undefined;
  /** Called near the end of the list. When it is set, options that repeat a key are merged. */
  onLoadMore?: (() => void) | undefined;
  /** The number of matches on the server, for the count under the list and for `aria-setsize`. */
  totalCount?: number | undefined;
  /**
   * Searches the server for a text that was entered before its own search answered, or pasted in a
   * list, so that an existing option is selected and not created again.
   */
  findOptions?: ((text: string) => Promise<readonly NoInfer<Given<Option>>[]>) | undefined;
  /** Fetches, in one batch, the options for ids in the value that no known option has. */
  resolveOptions?:
    | ((
        values: Id[],
        request: { signal: AbortSignal },
      ) => Promise<readonly (NoInfer<Given<Option>> | null | undefined)[]>)
    | undefined;
  /**
   * Called when `resolveOptions` fails or times out, with the ids that it was given. Never called
   * for an abort. Without it, the error goes to the console in development.
   */
  onResolveError?: ((error: unknown, ids: Id[]) => void) | undefined;
  /**
   * Names the source of the options, such as the chosen country for a list of cities. It is
   * compared by value. A new one drops all that was loaded or created for the old one, and has
   * `resolveOptions` asked again.
   */
  sourceKey?: unknown;
}

export const remoteProps: PropNames<RemoteProps<unknown>> = {
  filterMode: true,
  onQueryChange: true,
  onDemandChange: true,
  loading: true,
  answeredQuery: true,
  loadError: true,
  onRetry: true,
  hasMore: true,
  onLoadMore: true,
  totalCount: true,
  findOptions: true,
  resolveOptions: true,
  onResolveError: true,
  sourceKey: true,
};
