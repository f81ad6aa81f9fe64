import type { EnteredText } from '../../field/contracts.js';
import type { Reads } from '../../field/field.js';
import { hasEndedText, listEndedDrafts } from '../../field/interaction/waitingInput.js';
import { cleanText } from '../../search/sameText.js';
import { isPending, isRefused, type Entry } from './entries/entry.js';
import { explainRefusals } from './entries/explainRefusals.js';
import { roomLeft } from './entries/machine.js';
import { planEntry } from './entries/planEntries.js';
import type { TextRules } from './entryRules.js';
import type { EntryQueue } from './useEntryQueue.js';

/** What the rest of the field is told of entered text, and may do with it. */
export function describeEnteredText(
  { props, state, input, picking, waiting }: Reads<'state' | 'input' | 'picking' | 'waiting'>,
  { state: entry, runner }: EntryQueue,
  rules: TextRules,
): EnteredText {
  const { batches, notice, displaced, cleared } = entry;
  const adding = batches
    .flatMap(({ entries }) => entries.filter(isPending))
    .map(({ text }) => text);
  const awaitingRows = hasEndedText(waiting.items)
    ? [input.text, ...listEndedDrafts(waiting.items)]
    : [];

  function whenDone(): Promise<boolean> | undefined {
    const waits = [waiting.whenDone(), runner.whenDone()];
    // A key that has had its turn may have started a creation.
    return waits.some(Boolean)
      ? Promise.all(waits).then((results) => !results.includes(false) && (whenDone() ?? true))
      : undefined;
  }

  let message: string | undefined;
  if (notice || displaced.length > 0) {
    const hasRoom = roomLeft(entry, picking.room) > 0;
    const refused = [...displaced.map((each) => each.entry), ...(notice?.refused ?? [])].filter(
      ({ reason }) => reason !== 'full' || !hasRoom,
    );
    message =
      notice?.complaint ??
      (explainRefusals(refused, props.localeText, picking.capacity) || undefined);
  }

  function forget() {
    waiting.drop();
    runner.send({ type: 'reset' });
  }

  function planFill(text: string): Entry {
    const instead = { unknown: props.freeSolo ? ('text' as const) : undefined };
    const known = planEntry(text, {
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
    pending: [...adding, ...awaitingRows],
    working: adding[0] ?? (state.open ? undefined : awaitingRows[0]),
    message,
    hasFailed: Boolean(notice?.refused.some(({ reason }) => reason === 'failed')),
    whenDone,
    undoClear: cleared && ((cause) => runner.send({ type: 'undoClear', cause })),
    forget,
    drop() {
      forget();
      input.set(null, input.label, 'reset');
    },
    fill: (cause, text) =>
      runner.send({
        type: 'enter',
        cause,
        origin: 'autofill',
        entries: [planFill(cleanText(text))],
        staysInInput: !props.multiple,
      }),
  };
}
