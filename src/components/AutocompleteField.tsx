'use client';
import * as React from 'react';
import { describeList } from '../hooks/describeList.js';
import { describePopup } from '../hooks/describePopup.js';
import { freeText } from '../hooks/freeText.js';
import { handleKeys } from '../hooks/keyboard.js';
import { createMuiProps } from '../hooks/muiProps.js';
import { createOwnerState } from '../hooks/ownerState.js';
import { useActiveRowKeys } from '../hooks/useActiveRowKeys.js';
import { useFieldProps } from '../hooks/useFieldProps.js';
import { useFieldState } from '../hooks/useFieldState.js';
import { useInputProps } from '../hooks/useInputProps.js';
import { useInputText } from '../hooks/useInputText.js';
import { useInputWarnings } from '../hooks/useInputWarnings.js';
import { useMapping } from '../hooks/useMapping.js';
import { useMatches } from '../hooks/useMatches.js';
import { usePick } from '../hooks/usePick.js';
import { useQuery } from '../hooks/useQuery.js';
import { useRows } from '../hooks/useRows.js';
import { useSelection } from '../hooks/useSelection.js';
import { useValue } from '../hooks/useValue.js';
import { FieldRoot } from '../slots/FieldRoot.js';
import type { Flag } from '../types/baseProps.js';
import type { IdAccessor } from '../types/options.js';
import type { AutocompleteFieldProps, LooseProps } from '../types/props.js';

type AutocompleteFieldComponent = <
  Option,
  Multiple extends Flag = false,
  DisableClearable extends Flag = false,
  FreeSolo extends Flag = false,
  GetId extends IdAccessor<Option> = undefined,
>(
  props: AutocompleteFieldProps<Option, Multiple, DisableClearable, FreeSolo, GetId>,
) => React.JSX.Element;

/** A drop-in for MUI's Autocomplete in which every feature is a prop. */
export const AutocompleteField = React.forwardRef<HTMLDivElement, LooseProps>(
  function AutocompleteField(inProps, ref) {
    const props = useFieldProps(inProps);
    const state = useFieldState(props);
    const mapping = useMapping(props);
    useInputWarnings({ ...props, ...inProps }, mapping, state.inUse);
    const selection = useSelection(props, mapping, useValue(props, mapping));
    const input = useInputText(props, state, selection);
    const query = useQuery(props, input.queryText);
    const matches = useMatches(props, state, mapping, selection, query);
    const rows = useRows(props, state, selection, query, matches);
    const field = { props, state, mapping, selection, input, query, rows };

    const picker = usePick(props, state, mapping, selection, input);
    const list = describeList(field, picker);
    const activeRow = useActiveRowKeys(field, list);
    const text = freeText(field, picker);
    const ownerState = createOwnerState(field);

    const muiProps = createMuiProps(field, {
      ownerState,
      picker,
      list,
      popup: describePopup(field, ownerState),
      inputProps: useInputProps(field),
      rootProps: [
        state.rootProps,
        {
          onKeyDown: handleKeys(field, [activeRow.onKeyDown, text.onKeyDown]),
          onBlurCapture(event: React.FocusEvent) {
            if (
              event.target === state.inputRef.current &&
              !picker.isBlurring.current &&
              !activeRow.onLeave(event)
            ) {
              text.onLeave(event);
            }
          },
        },
      ],
    });
    return <FieldRoot {...muiProps} ref={ref} />;
  },
) as AutocompleteFieldComponent;
