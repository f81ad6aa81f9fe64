// Text on its way to the value: events in, state and effects out. Each entered text ends in the
// value, in the input or in the message, and the values arrive in the order entered.
import { findIndex } from '../../../utils/arrays.js';
import { isPending, isRefused, isReady, refuse, type Entry, type Refusal } from './entry.js';
import { displace, explain, giveBack, giveBackDisplaced, write } from './giveBack.js';
import type { Batch, Effect, EntryEvent, EntryState, Step, View } from './machineTypes.js';
import { fitEntries } from './planEntries.js';
import {
  createTwinFilter,
  entriesOf,
  listCreated,
  receive,
  startWork,
  update,
} from './progress.js';

export const IDLE: EntryState<never> = {
  batches: [],
  notice: undefined,
  displaced: [],
  cleared: undefined,
  nextId: 0,
};

const isAddition = (entry: Entry) => isPending(entry) || isReady(entry);

/** How many more values fit, once all that is pending has arrived. */
export const roomLeft = <Cause>({ batches }: EntryState<Cause>, room: number) =>
  room - entriesOf(batches).filter(isAddition).length;

/** Ends pending entries without their results. */
function abandon<Cause>(step: Step<Cause>, reason: Refusal, test: (entry: Entry) => boolean) {
  step.batches.forEach((batch) =>
    update(step, batch, (entry) => (test(entry) ? refuse(entry.text, reason) : entry)),
  );
}

function drop<Cause>(step: Step<Cause>, isAllAdded: boolean) {
  if (step.batches.length > 0) {
    listCreated(step, entriesOf(step.batches));
    step.effects.push({ type: 'settle', isAllAdded });
    step.batches = [];
  }
}

/** Takes the finished batches at the head of the queue to the value, in one change. */
function addFinished<Cause>(step: Step<Cause>) {
  const count = findIndex(0, step.batches.length, (index) =>
    step.batches[index]!.entries.some(isPending),
  );
  const done = count === -1 ? step.batches : step.batches.slice(0, count);
  const last = done.at(-1);
  if (!last) {
    return;
  }
  const all = entriesOf(done).filter(isReady);
  const taken = step.view.multiple ? all : all.slice(-1);
  const overflow = new Set<Entry>(step.view.overflowOf(taken));
  const refusedOf = ({ entries }: Batch<Cause>) =>
    entries
      .map((entry) => (overflow.has(entry) ? refuse(entry.text, 'full') : entry))
      .filter(isRefused);
  const isAllAdded = done.every((batch) => refusedOf(batch).length === 0);
  // Text that comes back would break off a composition.
  if (!isAllAdded && step.view.isComposing) {
    return;
  }
  step.batches = step.batches.slice(done.length);
  listCreated(step, entriesOf(done));

  const isInInput = last.inputText === step.text && refusedOf(last).length === 0;
  step.effects.push({
    type: 'add',
    batch: last,
    entries: taken.filter((entry) => !overflow.has(entry)),
    ends: isInInput,
  });
  if (isInInput) {
    step.text = '';
    step.notice = undefined;
  }
  // The newest first, as each goes before what is in the input. A single value has no room for old texts.
  for (const batch of [...done].reverse()) {
    giveBack(step, batch, step.view.multiple || !isInInput ? refusedOf(batch) : []);
  }
  if (!isAllAdded || step.batches.length === 0) {
    step.effects.push({ type: 'settle', isAllAdded });
  }
}

function enter<Cause>(step: Step<Cause>, event: Extract<EntryEvent<Cause>, { type: 'enter' }>) {
  const { cause, origin, rest, staysInInput, endsInDelimiter = false, selects = false } = event;
  const { multiple, room, keyOf } = step.view;
  const inputText = staysInInput ? step.text : undefined;
  // A second Enter, or a blur, on text that waits already.
  if (
    staysInInput &&
    origin !== 'autofill' &&
    step.batches.some((batch) => batch.inputText === inputText)
  ) {
    return;
  }
  // A newer single value replaces one that is still being created.
  if (!multiple && !event.entries.every(isRefused)) {
    drop(step, false);
  }
  const keys = new Set(event.entries.map(({ text }) => keyOf(text)));
  step.displaced = step.displaced.filter(({ entry }) => !keys.has(keyOf(entry.text)));

  const planned = multiple
    ? fitEntries(event.entries.map(createTwinFilter(step)), roomLeft(step, room))
    : event.entries;
  const refused = planned.filter(isRefused);
  const entries = planned.filter((entry) => !isRefused(entry));
  const batch = {
    id: step.nextId++,
    cause,
    origin,
    entries,
    inputText,
    endsInDelimiter,
    selects,
    isLate: false,
  };

  // Refused text that stays in the input keeps its message.
  const staying = rest && rest === step.notice?.text ? step.notice.refused : [];
  step.cleared = undefined;
  if (rest !== undefined) {
    step.batches = step.batches.map((each) =>
      each.inputText === rest ? each : { ...each, inputText: undefined },
    );
    write(step, batch, refused, rest);
  }
  if (origin !== 'autofill') {
    explain(step, [...refused, ...staying], selects || (staysInInput && step.notice?.isSelected));
  }
  if (entries.length > 0) {
    step.batches = [...step.batches, batch];
    startWork(step, batch.id);
  }
}

function pause<Cause>(step: Step<Cause>) {
  const last = step.batches.at(-1);
  if (last && !last.isLate) {
    step.batches = step.batches.map((batch) => ({ ...batch, isLate: true }));
    // Typing on then starts the next text, and does not extend this one.
    if ((last.selects || step.view.multiple) && last.inputText === step.text) {
      step.effects.push({ type: 'select' });
    }
  }
}

function takeBack<Cause>(step: Step<Cause>) {
  const batch = step.batches.findLast(({ entries }) => entries.some(isAddition));
  const last = batch?.entries.findLast(isAddition);
  if (batch && last) {
    listCreated(step, [last]);
    update(step, batch, (entry) =>
      entry === last ? { text: last.text, kind: 'selected' } : entry,
    );
  }
  edit(step, { type: 'edit', text: '' });
}

function undoClear<Cause>(step: Step<Cause>, cause: Cause) {
  if (step.cleared) {
    step.text = step.cleared.text;
    step.effects.push({ type: 'write', cause, text: step.text });
    explain(step, step.cleared.refused);
    step.cleared = undefined;
  }
}

function edit<Cause>(step: Step<Cause>, event: Extract<EntryEvent<Cause>, { type: 'edit' }>) {
  const { text, typedAhead } = event;
  const { notice } = step;
  const { multiple } = step.view;
  if (step.displaced.some(({ isSeen }) => isSeen)) {
    step.displaced = step.displaced.filter(({ isSeen }) => !isSeen);
  }
  if (notice?.isSelected && typedAhead && text !== '') {
    // The user never saw it come back.
    displace(step, notice.refused, multiple ? typedAhead : undefined);
  } else if (notice?.isSelected && text.length === 1 && multiple) {
    // It may have come back in the instant before that key, so the message goes on naming it.
    displace(step, notice.refused);
  }
  step.cleared = undefined;
  step.notice = undefined;
  step.text = text;
  step.batches = step.batches.some(({ inputText }) => inputText !== undefined)
    ? step.batches.map((batch) => ({ ...batch, inputText: undefined }))
    : step.batches;
}

function show<Cause>(step: Step<Cause>, text: string) {
  const { notice } = step;
  if (notice && (notice.text !== text || !notice.isShown)) {
    const isRewritten = !notice.isShown && (text !== '' || notice.text === '');
    step.notice = isRewritten ? { ...notice, text, isShown: true } : undefined;
  }
  giveBackDisplaced(step);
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
    case 'results':
      receive(step, event.id, event.results);
      break;
    case 'pause':
      pause(step);
      break;
    case 'edit':
      edit(step, event);
      break;
    case 'show':
      show(step, event.text);
      break;
    case 'complain':
      step.notice = {
        refused: [],
        complaint: event.complaint,
        text: step.text,
        isShown: true,
        isSelected: false,
      };
      break;
    case 'leave':
      step.notice = step.text === '' ? undefined : step.notice;
      step.displaced =
        step.displaced.length > 0
          ? step.displaced.map((each) => ({ ...each, isSeen: !each.returnsWith }))
          : step.displaced;
      break;
    case 'escape':
      step.displaced = IDLE.displaced;
      break;
    case 'takeBack':
      takeBack(step);
      break;
    case 'giveUp':
      listCreated(step, entriesOf(step.batches));
      abandon(step, 'cancelled', isAddition);
      break;
    case 'undoClear':
      undoClear(step, event.cause);
      break;
    case 'changeSource':
      // What was found or created for one source is no option of the next.
      abandon(step, 'failed', (entry) => isPending(entry) || entry.kind === 'option');
      break;
    case 'overrule':
    case 'clear':
    case 'reset':
      step.cleared = event.type === 'clear' && step.text !== '' ? step.notice : undefined;
      drop(step, event.type === 'overrule');
      step.notice = undefined;
      step.displaced = IDLE.displaced;
      break;
  }
  addFinished(step);

  const { batches, notice, displaced, cleared, nextId } = step;
  return [{ batches, notice, displaced, cleared, nextId }, step.effects];
}

/** Whether the input's text is unfinished: it waits, or it was refused. */
export const keepsText = <Cause>({ batches, notice }: EntryState<Cause>, text: string) =>
  batches.some(({ inputText }) => inputText === text) ||
  Boolean(notice?.complaint) ||
  Boolean(notice?.refused.some(({ reason }) => reason !== 'cancelled'));
