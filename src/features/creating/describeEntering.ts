import type { Entering } from '../../field/contracts.js';
import type { Reads } from '../../field/field.js';
import { isPending, isRefused, type Entry } from './entries/entry.js';
import { explainRefusals } from './entries/explainRefusals.js';
import { roomLeft } from './entries/machine.js';
import { judge } from './entries/planEntries.js';
import { cleanText } from './entries/splitText.js';
import type { TextRules } from './entryRules.js';
import type { EntryQueue } from './useEntryQueue.js';

/** What the rest of the field is told of entered text, and may do with it. */
export function describeEntering(
  { props, state, input, picking }: Reads<'state' | 'input' | 'picking'>,
  { state: entry, runner }: EntryQueue,
  rules: TextRules,
): Entering {
  const { batches, note, missed } = entry;
  const pending = batches.flatMap(({ entries }) => entries.filter(isPending));

  let message: string | undefined;
  if (note || missed.length > 0) {
    const hasRoom = roomLeft(entry, picking.room) > 0;
    const refused = [...missed.map((each) => each.entry), ...(note?.refused ?? [])].filter(
      ({ why }) => why !== 'full' || !hasRoom,
    );
    message =
      note?.complaint ??
      (explainRefusals(refused, props.localeText, picking.capacity) || undefined);
  }

  function planFill(text: string): Entry {
    const instead = { unknown: props.freeSolo ? ('text' as const) : undefined };
    const known = judge(text, {
      ...rules.rulesFor([text]),
      ...instead,
      needsLookUp: rules.canLookUp,
    });
    if (known.kind === 'lookUp') {
      return { ...known, instead };
    }
    return props.freeSolo && isRefused(known) ? rules.planFreeText(text) : known;
  }

  return {
    pending: pending.map(({ text }) => text),
    working: pending.find(({ kind }) => kind !== 'answer' || !state.open)?.text,
    message,
    whenDone: runner.whenDone,
    drop() {
      runner.send({ type: 'reset' });
      input.set(null, input.label, 'reset');
    },
    fill: (cause, text) =>
      runner.send({
        type: 'enter',
        cause,
        way: 'fill',
        entries: [planFill(cleanText(text))],
        holds: !props.multiple,
      }),
  };
}
