import { findByLabel, judge, type Entry } from '../entries/planEntries.js';
import { read } from '../options/mapping.js';
import { findQueryProblem } from '../search/query.js';
import type { Field } from './field/field.js';

/** Whether the server has to be asked about a text before it can count as new. */
export function needsLookUp({ props, state, query, remote }: Field, text: string): boolean {
  const isAnswered = state.open && remote.isAnswered && text === query.text;
  return (
    props.findOptions !== undefined &&
    !isAnswered &&
    !findQueryProblem(text, props.minQueryLength ?? 0)
  );
}

/** What becomes of a text, going by the server's options for it. */
export async function lookUpEntry({ props, mapping }: Field, text: string): Promise<Entry> {
  return judge(text, {
    isSelected: () => false,
    find: findByLabel(await props.findOptions!(text), mapping.getLabel, [text]),
    isDisabled: (option) => Boolean(read(props.getOptionDisabled, option)),
    unknown: props.onCreate ? 'create' : undefined,
    validate: () => undefined,
  });
}
