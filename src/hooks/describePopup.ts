import type * as React from 'react';
import { MAX_QUERY_LENGTH } from '../search/query.js';
import { renderEdge, renderLoading, renderNoOptions, renderNotice } from '../slots/popupParts.js';
import type { OwnerState } from '../slots/renderSlot.js';
import type { Field } from './field.js';

export interface PopupContent {
  above: React.ReactNode[];
  below: React.ReactNode[];
  /** Shown in place of the list when there are no rows. */
  placeholder: React.ReactNode;
  /** Whether the placeholder says more than "nothing matches", which `freeSolo` leaves unsaid. */
  hasMessage: boolean;
  isLoading: boolean;
}

/** What the popup shows besides the rows. */
export function describePopup({ props, query, rows }: Field, ownerState: OwnerState): PopupContent {
  const { localeText, loading = false } = props;

  let placeholder = loading ? renderLoading(ownerState) : renderNoOptions(ownerState);
  if (query.problem) {
    placeholder =
      query.problem === 'tooLong'
        ? localeText.queryTooLong(MAX_QUERY_LENGTH)
        : localeText.queryTooShort(props.minQueryLength ?? 0);
  }

  const isCut = rows.matchCount > rows.count;
  return {
    above: [renderEdge('header', ownerState)],
    below: [
      renderNotice(ownerState, isCut && localeText.tooManyMatches(rows.count, rows.matchCount)),
      renderEdge('footer', ownerState),
    ],
    placeholder,
    isLoading: loading,
    hasMessage: loading || query.problem !== undefined,
  };
}
