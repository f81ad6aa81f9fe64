// Text on its way to the value: events in, state and effects out. Each entered text ends in the
// value, in the input or in the message, and the values arrive in the order entered.
import { findIndex } from '../../../utils/arrays.js';
import { isPending, isRefused, isTaken, refuse, type Entry, type Refusal } from './entry.js';
import { explain, giveBack, giveBackOwed, write } from './giveBack.js';
import type { Batch, Effect, EntryEvent, EntryState, Step, View } from './machineTypes.js';
import { fitEntries } from './planEntries.js';

export const IDLE: EntryState<never> = { batches: [], note: undefined, missed: [], nextId: 0 };

const entriesOf = <Cause>(batches: readonly Batch<Cause>[]) =>
  batches.flatMap(({ entries }) => entries);

const isNew = (entry: Entry) =>
  entry.kind === 'create' ||
  entry.kind === 'text' ||
  (entry.kind === 'option' && Boolean(entry.isNew));

/** How many more values fit, once all that is under way has arrived. */
export const roomLeft = <Cause>({ batches }: EntryState<Cause>, room: number) =>
  room - entriesOf(batches).filter((entry) => isTaken(entry) || isPending(entry)).length;

/** A text that is being made into a value already is not made into a second one. */
function withoutTwins<Cause>({ batches, view }: Step<Cause>, entries: Entry[]): Entry[] {
  const keys = new Set(
    entriesOf(batches)
      .filter(isNew)
      .map(({ text }) => view.keyOf(text)),
  );
  return entries.map((entry) =>
    isNew(entry) && keys.has(view.keyOf(entry.text))
      ? { text: entry.text, kind: 'selected' }
      : entry,
  );
}

function listCreated<Cause>(step: Step<Cause>, entries: readonly Entry[]) {
  const options = entries.flatMap((entry) =>
    entry.kind === 'option' && entry.isNew ? [entry.option] : [],
  );
  if (options.length > 0) {
    step.effects.push({ type: 'list', options });
  }
}

/** Starts on a batch's next pending entry. What came before it may have filled the field. */
function work<Cause>(step: Step<Cause>, id: number) {
  const index = step.batches.findIndex((batch) => batch.id === id);
  const batch = step.batches[index]!;
  const at = batch.entries.findIndex(isPending);
  const entry = batch.entries[at];
  if (!entry || entry.kind === 'answer') {
    return;
  }
  const { multiple, room } = step.view;
  const before = () => [...entriesOf(step.batches.slice(0, index)), ...batch.entries.slice(0, at)];
  if (
    multiple &&
    room < Infinity &&
    before().filter((each) => isTaken(each) || each.kind === 'create').length >= room
  ) {
    update(step, batch, (each) => (isPending(each) ? refuse(each.text, 'full') : each));
  } else {
    step.effects.push({ type: 'work', id, entry });
  }
}

function update<Cause>(step: Step<Cause>, batch: Batch<Cause>, map: (entry: Entry) => Entry) {
  step.batches = step.batches.map((each) =>
    each === batch ? { ...batch, entries: batch.entries.map(map) } : each,
  );
}

/** Ends pending entries without their results. */
function abandon<Cause>(
  step: Step<Cause>,
  why: Refusal,
  test: (entry: Entry, batch: Batch<Cause>) => boolean,
) {
  step.batches.forEach((batch) =>
    update(step, batch, (entry) => (test(entry, batch) ? refuse(entry.text, why) : entry)),
  );
}

function drop<Cause>(step: Step<Cause>, isWhole: boolean) {
  if (step.batches.length > 0) {
    listCreated(step, entriesOf(step.batches));
    step.effects.push({ type: 'settle', isWhole });
    step.batches = [];
  }
}

/** Takes the finished batches at the head of the queue to the value, in one change. */
function land<Cause>(step: Step<Cause>) {
  const count = findIndex(0, step.batches.length, (index) =>
    step.batches[index]!.entries.some(isPending),
  );
  const done = count === -1 ? step.batches : step.batches.slice(0, count);
  const last = done.at(-1);
  if (!last) {
    return;
  }
  step.batches = step.batches.slice(done.length);
  listCreated(step, entriesOf(done));

  const all = entriesOf(done).filter(isTaken);
  const taken = step.view.multiple ? all : all.slice(-1);
  const overflow = new Set<Entry>(step.view.overflowOf(taken));
  const refusedOf = ({ entries }: Batch<Cause>) =>
    entries
      .map((entry) => (overflow.has(entry) ? refuse(entry.text, 'full') : entry))
      .filter(isRefused);
  const isWhole = done.every((batch) => refusedOf(batch).length === 0);

  const isHeld = last.held === step.text && refusedOf(last).length === 0;
  const isLastScan =
    last.way === 'scan' && step.text === '' && isWhole && step.batches.length === 0;
  step.effects.push({
    type: 'add',
    batch: last,
    entries: taken.filter((entry) => !overflow.has(entry)),
    ends: isHeld || isLastScan,
  });
  if (isHeld) {
    step.text = '';
    step.note = undefined;
  }
  // The newest first, as each goes before what is in the input. A single value has no room for old texts.
  for (const batch of [...done].reverse()) {
    giveBack(step, batch, step.view.multiple || !isHeld ? refusedOf(batch) : []);
  }
  if (!isWhole || step.batches.length === 0) {
    step.effects.push({ type: 'settle', isWhole });
  }
}

function enter<Cause>(step: Step<Cause>, event: Extract<EntryEvent<Cause>, { type: 'enter' }>) {
  const { cause, way, rest, holds, goesOn = false } = event;
  const { multiple, room, keyOf } = step.view;
  const held = holds ? step.text : undefined;
  // A second Enter, or a blur, on text that waits already.
  if (holds && way !== 'fill' && step.batches.some((batch) => batch.held === held)) {
    return;
  }
  // A newer single value replaces one that is still being created. Scans each have their turn.
  if (!multiple && way !== 'scan' && !event.entries.every(isRefused)) {
    drop(step, false);
  }
  const keys = new Set(event.entries.map(({ text }) => keyOf(text)));
  step.missed = step.missed.filter(({ entry }) => !keys.has(keyOf(entry.text)));

  const planned = multiple
    ? fitEntries(withoutTwins(step, event.entries), roomLeft(step, room))
    : event.entries;
  const refused = planned.filter(isRefused);
  const entries = planned.filter((entry) => !isRefused(entry));
  const batch = { id: step.nextId++, cause, way, entries, held, goesOn, isLate: false };

  if (rest !== undefined) {
    step.batches = step.batches.map((each) =>
      each.held === rest ? each : { ...each, held: undefined },
    );
    write(step, batch, refused, rest);
  }
  if (way !== 'fill') {
    explain(step, refused, holds && step.note?.isSelected);
  }
  if (entries.length > 0) {
    step.batches = [...step.batches, batch];
    work(step, batch.id);
  }
}

function receive<Cause>(step: Step<Cause>, id: number, result: Entry) {
  const batch = step.batches.find((each) => each.id === id);
  const pending = batch?.entries.find(isPending);
  if (!batch || !pending) {
    // It was replaced, but it exists on the server all the same.
    listCreated(step, [result]);
    return;
  }
  const entry =
    pending.kind === 'create' || !step.view.multiple ? result : withoutTwins(step, [result])[0]!;
  update(step, batch, (each) => (each === pending ? entry : each));
  work(step, id);
}

function pause<Cause>(step: Step<Cause>) {
  const last = step.batches.at(-1);
  if (last && !last.isLate) {
    step.batches = step.batches.map((batch) => ({ ...batch, isLate: true }));
    // Typing on then starts the next text, and does not extend this one.
    const isScan = last.way === 'scan';
    if (
      isScan
        ? step.text.trim() === last.entries[0]!.text
        : step.view.multiple && last.held === step.text
    ) {
      step.effects.push({ type: 'select' });
    }
  }
}

function edit<Cause>(step: Step<Cause>, text: string) {
  const { note } = step;
  if (step.missed.some(({ isSeen }) => isSeen)) {
    step.missed = step.missed.filter(({ isSeen }) => !isSeen);
  }
  // It may have come back in the instant before that key, so the message goes on naming it.
  if (note?.isSelected && text.length === 1 && step.view.multiple) {
    step.missed = [...step.missed, ...note.refused.map((entry) => ({ entry }))];
  }
  // Erasing a scan that waits in the input takes it back.
  const erased =
    text === '' && step.batches.find(({ way, held }) => way === 'scan' && held === step.text);
  if (erased) {
    update(step, erased, (entry) => ({ text: entry.text, kind: 'selected' }));
  }
  step.note = undefined;
  step.text = text;
  step.batches = step.batches.some(({ held }) => held !== undefined)
    ? step.batches.map((batch) => ({ ...batch, held: undefined }))
    : step.batches;
}

function show<Cause>(step: Step<Cause>, text: string) {
  const { note } = step;
  if (note && (note.text !== text || !note.isShown)) {
    const isRewritten = !note.isShown && (text !== '' || note.text === '');
    step.note = isRewritten ? { ...note, text, isShown: true } : undefined;
  }
  giveBackOwed(step);
}

export function transition<Cause>(
  before: EntryState<Cause>,
  event: EntryEvent<Cause>,
  view: View,
): [EntryState<Cause>, Effect<Cause>[]] {
  const step: Step<Cause> = { ...before, view, text: view.text, effects: [] };
  switch (event.type) {
    case 'enter':
      enter(step, event);
      break;
    case 'result':
      receive(step, event.id, event.entry);
      break;
    case 'pause':
      pause(step);
      break;
    case 'edit':
      edit(step, event.text);
      break;
    case 'show':
      show(step, event.text);
      break;
    case 'complain':
      step.note = {
        refused: [],
        complaint: event.complaint,
        text: step.text,
        isShown: true,
        isSelected: false,
      };
      break;
    case 'leave':
      step.note = step.text === '' ? undefined : step.note;
      step.missed =
        step.missed.length > 0
          ? step.missed.map((each) => ({ ...each, isSeen: !each.owed }))
          : step.missed;
      break;
    case 'escape':
      step.missed = IDLE.missed;
      abandon(step, 'cancelled', (entry) => entry.kind === 'answer');
      break;
    case 'changeSource':
      // What was found or created for one source is no option of the next.
      abandon(step, 'failed', (entry) => isPending(entry) || entry.kind === 'option');
      break;
    case 'overrule':
    case 'reset':
      drop(step, event.type === 'overrule');
      step.note = undefined;
      step.missed = IDLE.missed;
      break;
  }
  land(step);

  const { batches, note, missed, nextId } = step;
  return [{ batches, note, missed, nextId }, step.effects];
}

/** Whether the input's text is unfinished: it waits, or it was refused. */
export const keepsText = <Cause>({ batches, note }: EntryState<Cause>, text: string) =>
  batches.some(({ held }) => held === text) ||
  Boolean(note?.complaint) ||
  Boolean(note?.refused.some(({ why }) => why !== 'cancelled'));
