import type * as React from 'react';
import type { List } from '../../listbox/list.js';
import type { Toggle } from '../../slots/CheckIcon.js';
import { renderMessage } from '../../slots/field/fieldParts.js';
import {
  renderLoadError,
  renderLoadMore,
  renderProgress,
  renderSelectAll,
} from '../../slots/popup/popupControls.js';
import {
  renderEdge,
  renderLoading,
  renderNoOptions,
  renderNotice,
} from '../../slots/popup/popupParts.js';
import type { OwnerState } from '../../slots/renderSlot.js';
import type { Field } from '../field/field.js';
import { describeQueryProblem } from '../field/useQuery.js';
import type { Picking } from '../picking/picking.js';
import type { Paging } from './usePaging.js';

export interface PopupContent {
  above: React.ReactNode[];
  below: React.ReactNode[];
  /** Shown in place of the list when there are no rows. */
  placeholder: React.ReactNode;
  /** Whether MUI should show it as its text for loading: with `freeSolo`, the only one it shows. */
  isLoading: boolean;
  /** A message goes under the field, unless the popup covers that place. */
  underField: React.ReactNode;
}

interface Inputs {
  ownerState: OwnerState;
  list: List;
  picking: Picking;
  paging: Paging;
  selectAll: Toggle | undefined;
  message: string | undefined;
}

/** What the popup shows besides the rows. */
export function describePopup(
  field: Field,
  { ownerState, list, picking, paging, selectAll, message }: Inputs,
): PopupContent {
  const { props, state, query, remote, rows } = field;
  const { localeText, maxSelected = Infinity } = props;
  const hasRows = list.count > 0;
  const isBusy = paging.isBusy && !query.problem;

  let stop: React.ReactNode;
  if (query.problem) {
    stop = describeQueryProblem(props, query.problem);
  } else if (remote.hasFailed) {
    stop = renderLoadError(ownerState, paging.resume, paging.resumeKeys);
  } else if (paging.isPaused) {
    stop = renderLoadMore(ownerState, paging.resume, paging.resumeKeys);
  }

  let count: string | undefined;
  if (rows.matchCount > rows.count) {
    count = localeText.tooManyMatches(rows.count, rows.matchCount);
  } else if (paging.total !== undefined && !remote.isStale) {
    count = localeText.loadedCount(rows.count, paging.total);
  }

  const limit = picking.room <= 0 && localeText.maxSelected(maxSelected);

  return {
    above: [
      renderEdge('header', ownerState),
      state.open && renderMessage(ownerState, message, true),
      selectAll && renderSelectAll(ownerState, selectAll),
      hasRows && isBusy && renderProgress(ownerState),
    ],
    below: [
      hasRows && limit && !message?.includes(limit) && renderNotice(ownerState, limit),
      hasRows && renderNotice(ownerState, stop ?? count),
      renderEdge('footer', ownerState),
    ],
    placeholder: stop ?? (isBusy ? renderLoading(ownerState) : renderNoOptions(ownerState)),
    isLoading: isBusy || Boolean(props.freeSolo && stop),
    underField: !state.open && renderMessage(ownerState, message, false),
  };
}
