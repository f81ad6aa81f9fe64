'use client';
import type { LooseProps } from '../../types/props.js';
import type { Field } from './field.js';
import { useFieldProps } from './useFieldProps.js';
import { useFieldState } from './useFieldState.js';
import { useInputText } from './useInputText.js';
import { useInputWarnings } from './useInputWarnings.js';
import { useMapping } from './useMapping.js';
import { useMatches } from './useMatches.js';
import { useOptions } from './useOptions.js';
import { useQuery } from './useQuery.js';
import { useRemoteState } from './useRemoteState.js';
import { useResolvedIds } from './useResolvedIds.js';
import { useRows } from './useRows.js';
import { useSelection } from './useSelection.js';

/** The field's data, each step from the ones before it. */
export function useField(inProps: LooseProps): Field {
  const themed = useFieldProps(inProps);
  const mapping = useMapping(themed);
  const options = useOptions(themed, mapping);
  const props = { ...themed, options: options.all };
  const state = useFieldState(props);
  useInputWarnings(inProps, props.options, mapping, state.inUse);

  const selection = useSelection(props, mapping, options.sourceId);
  useResolvedIds(props, selection, options.sourceId);

  const input = useInputText(props, state, selection);
  const query = useQuery(props, input.queryText);
  const isListing = state.open && !query.problem;
  const remote = useRemoteState(props, state, options, query);
  const matches = useMatches({ props, state, mapping, options, selection, query, isListing });
  const rows = useRows({ props, state, selection, matches, isListing });

  return {
    props,
    state,
    mapping,
    options,
    selection,
    input,
    query,
    isListing,
    remote,
    matches,
    rows,
  };
}
