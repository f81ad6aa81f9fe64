import type * as React from 'react';
import type { List } from '../../list/list.js';
import {
  renderHeaderOrFooter,
  renderLoading,
  renderNoOptions,
  renderNotice,
  renderProgress,
} from '../../list/popup/popupParts.js';
import type { Reads } from '../field.js';
import type { HeaderFooter } from '../keys/useHeaderFooter.js';
import { describeQueryProblem } from '../matches/useQuery.js';
import { hasOnlyNear } from '../matches/useRows.js';
import type { OwnerState } from '../ownerState.js';

export interface PopupContent {
  above: React.ReactNode[];
  below: React.ReactNode[];
  /** Shown in place of the list when there are no rows. */
  placeholder: React.ReactNode;
  /** Whether MUI should show it as its text for loading: with `freeSolo`, the only one it shows. */
  isLoading: boolean;
}

interface Inputs {
  ownerState: OwnerState;
  list: List;
  headerFooter: HeaderFooter;
  above: React.ReactNode[];
  below: React.ReactNode[];
  /** Why there are no more rows, and how to get them. */
  stop: React.ReactNode;
  /** How many of the matches are listed. */
  count: string | undefined;
}

/** What the popup shows besides the rows. */
export function describePopup(
  { props, query, rows }: Reads<'query' | 'rows'>,
  { ownerState, list, headerFooter, above, below, ...inputs }: Inputs,
): PopupContent {
  const hasRows = list.count > 0;
  const isBusy = list.isBusy && !query.problem;
  const stop = query.problem ? describeQueryProblem(props, query.problem) : inputs.stop;
  const count =
    rows.matchCount > rows.count
      ? props.localeText.tooManyMatches(rows.count, rows.matchCount)
      : inputs.count;

  return {
    above: [
      renderHeaderOrFooter('header', ownerState, headerFooter.header),
      ...above,
      hasOnlyNear(rows) && renderNotice(ownerState, props.localeText.nearMatches),
      hasRows &&
        isBusy &&
        renderProgress(ownerState, { 'aria-label': props.localeText.announceLoading }),
    ],
    below: [
      ...below.map((part) => hasRows && part),
      hasRows && renderNotice(ownerState, stop ?? count),
      renderHeaderOrFooter('footer', ownerState, headerFooter.footer),
    ],
    placeholder:
      stop ??
      (isBusy
        ? renderLoading(ownerState, { children: props.loadingText })
        : renderNoOptions(ownerState, { children: props.noOptionsText })),
    isLoading: isBusy || Boolean(props.freeSolo && stop),
  };
}
