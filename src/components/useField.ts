'use client';
import * as React from 'react';
import { useCreatedOptions, type CreatedOptions } from '../features/creating/useCreatedOptions.js';
import { useBoundValue } from '../features/forms/useBoundValue.js';
import { useGroups } from '../features/groups/useGroups.js';
import { describePolicy } from '../features/many-values/limits.js';
import { describeSource, useMergedPages } from '../features/remote/source.js';
import { useRemoteState } from '../features/remote/useRemoteState.js';
import { useResolvedIds } from '../features/remote/useResolvedIds.js';
import type { Field } from '../field/field.js';
import type { FieldProps } from '../field/fieldProps.js';
import { useWaitingInput } from '../field/interaction/useWaitingInput.js';
import { useMatches, withSearchStatus } from '../field/matches/useMatches.js';
import { useQuery } from '../field/matches/useQuery.js';
import { useRows } from '../field/matches/useRows.js';
import { useFieldProps } from '../field/useFieldProps.js';
import { useFieldState } from '../field/useFieldState.js';
import { useInputText } from '../field/useInputText.js';
import { useInputWarnings } from '../field/useInputWarnings.js';
import { useMapping } from '../field/useMapping.js';
import { createPicking } from '../field/value/picking.js';
import { useSelection } from '../field/value/useSelection.js';
import type { AnyProps } from '../utils/props.js';
import type { LooseProps } from './props.js';

/** The field with every feature's props, and what the features hand on to later ones. */
export interface WiredField extends Field {
  props: FieldProps & LooseProps;
  options: CreatedOptions;
  hasEmptyId: () => boolean;
  demandProps: AnyProps;
}

/** The field's data, each step from the ones before it: options, value, text, matches, rows. */
export function useField(inProps: LooseProps): WiredField {
  const inputRef = React.useRef<HTMLInputElement>(null);
  const themed = useFieldProps(inProps, inputRef);
  const mapping = useMapping(themed);
  const source = describeSource(themed);
  const options = useCreatedOptions(useMergedPages(themed, mapping), mapping, source);
  const bound = useBoundValue(themed, options.all, mapping);
  const props = { ...themed, options: options.all, value: bound.value };
  const waiting = useWaitingInput();
  const state = useFieldState(props, inputRef, waiting);

  const selection = useSelection({ props, state, mapping, source }, bound.hasEmptyId);
  useResolvedIds({ props, selection, source });
  useInputWarnings(inProps, { props, mapping, state, source, selection });

  const input = useInputText({ props, state, selection, waiting });
  const query = useQuery(props, input.queryText);
  const isListing = state.wantsRows && !query.problem;
  const remote = useRemoteState({ props, state, options, query });

  const matches = useMatches({
    props,
    state,
    mapping,
    source,
    options,
    selection,
    query,
    isListing,
  });
  const status = withSearchStatus(remote.status, matches);
  const group = useGroups({ props, state, matches });
  const rows = useRows({ props, state, mapping, source, selection, matches, isListing }, group);

  const picking = createPicking({ props, state, mapping, selection, input }, describePolicy(props));

  return {
    props,
    state,
    mapping,
    source,
    options,
    selection,
    input,
    query,
    isListing,
    status,
    matches,
    rows,
    picking,
    waiting,
    hasEmptyId: bound.hasEmptyId,
    demandProps: remote.rootProps,
  };
}
