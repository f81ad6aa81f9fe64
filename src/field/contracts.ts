// What features tell the core, and each other. None of them imports another.
import type * as React from 'react';

/** Where the options come from. */
export interface OptionsSource {
  /** What was learnt from one source says nothing of the next. */
  id: string;
  /** Whether the options are the answer to the query already. */
  isFiltered: boolean;
  /** Whether an id with no known option may yet get one. */
  resolvesIds: boolean;
  /** Whether it is told the query, and so may answer later than the next key. */
  followsQuery: boolean;
  /** Searches all of the source, and not only the options at hand. It stops paging once it has enough. */
  find:
    | ((
        text: string,
        isEnough: (options: readonly unknown[]) => boolean,
      ) => Promise<readonly unknown[]>)
    | undefined;
}

export interface FieldOptions {
  all: readonly unknown[];
  /** Those that only the field knows of, and the source does not. They stand last in `all`. */
  unlisted: ReadonlySet<unknown>;
}

/** How far the rows can be trusted. */
export interface ListStatus {
  isLoading: boolean;
  hasFailed: boolean;
  /** Whether the options tell what there is for this query. Later pages may still be loading. */
  isAnswered: boolean;
  /** Whether the rows are not this query's yet. */
  isStale: boolean;
  /** Whether the options come in pages, and whether some are still to come. */
  isPaged: boolean;
  hasMore: boolean;
}

/** What limits a change of the value. */
export interface SelectionPolicy {
  capacity: number;
  /** Whether an option cannot be removed. Absent if every option can. */
  isFixed: ((option: unknown) => boolean) | undefined;
  /** Whether an option and all others replace each other. Absent if none does. */
  isExclusive: ((option: unknown) => boolean) | undefined;
  /** Whether a pick leaves the text and the popup as they are. */
  keepsQuery: boolean;
}

/** Typed or pasted text that is not part of the value yet. */
export interface EnteredText {
  /** The texts that wait for a server or for the app. */
  pending: readonly string[];
  /** The one of them to show progress for, unless the list shows it. */
  working: string | undefined;
  /** Why a text was not taken. */
  message: string | undefined;
  /** Whether that is a failure of the server or of `onCreate`. */
  hasFailed: boolean;
  /** Set if Clear has just taken refused text away. It brings that back. */
  undoClear: ((event: React.SyntheticEvent) => void) | undefined;
  /** While any text waits, a promise of whether all of them were taken. */
  whenDone: () => Promise<boolean> | undefined;
  /** Forgets whatever waits, and any message. */
  forget: () => void;
  /** Forgets the typed text, its message and whatever waits. */
  drop: () => void;
  /** Takes text that the browser wrote, if it names an option or may be free text. */
  fill: (event: React.SyntheticEvent, text: string) => void;
}
