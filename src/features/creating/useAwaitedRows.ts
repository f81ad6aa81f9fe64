'use client';
import { unstable_useEnhancedEffect as useEnhancedEffect } from '@mui/material/utils';
import type { Reads } from '../../field/field.js';
import { isOptionDisabled } from '../../field/fieldProps.js';
import { refuse, type Entry } from './entries/entry.js';
import { judge } from './entries/planEntries.js';
import type { TextRules } from './entryRules.js';
import { isSearchBox, type CreateProps } from './props.js';
import type { EntryQueue } from './useEntryQueue.js';
import { findAutoRow } from './withCreateRow.js';

type Parts = 'mapping' | 'source' | 'query' | 'status' | 'rows';

/** Whether the rows for a text can come while the input shows another. An app that searches by `onInputChange` cannot do that. */
export const answersAnyQuery = ({ props, source }: Reads<'source'>) =>
  source.followsQuery || (!source.isFiltered && !props.onInputChange);

/** Gives an Enter that came early what it would have got from its rows, once they are there. */
export function useAwaitedRows(
  field: Reads<Parts, CreateProps<unknown>>,
  { awaited, runner }: EntryQueue,
  rules: TextRules,
  isBusy: boolean,
): void {
  const { props, query, status, rows } = field;

  function decide(text: string): Entry | undefined {
    if (status.hasFailed || (!awaited?.isHeld && !answersAnyQuery(field))) {
      // A search box needs no suggestions.
      return isSearchBox(props) ? rules.planFreeText(text) : refuse(text, 'failed');
    }
    if (!query.problem && (!status.isAnswered || (isBusy && rows.count === 0))) {
      return undefined;
    }
    const known = rules.rulesFor([text]);
    const isEnabled = (index: number) => !isOptionDisabled(props, rows.optionAt(index));
    const auto = findAutoRow(field, known, text, isEnabled);
    if (props.autoHighlight && auto !== -1 && auto < rows.count) {
      return { text, kind: 'option', option: rows.optionAt(auto) };
    }
    return isSearchBox(props) && !rules.delimiters ? rules.planFreeText(text) : judge(text, known);
  }

  useEnhancedEffect(() => {
    const isWaiting =
      awaited &&
      runner
        .getState()
        .batches.some(({ id, entries }) => id === awaited.id && entries[0]!.kind === 'answer');
    const entry = isWaiting && decide(awaited.text);
    if (entry) {
      runner.send({ type: 'result', id: awaited.id, entry });
    }
  });
}
