// Where refused texts go: back into the input where they can, and always into the message.
import type { Refused } from './entry.js';
import type { Batch, Step } from './machineTypes.js';
import { joinItems } from './splitText.js';

/** Puts texts in the input, before `rest` and apart from it. */
export function write<Cause>(
  step: Step<Cause>,
  { cause, goesOn }: Batch<Cause>,
  refused: readonly Refused[],
  rest: string,
): void {
  const texts = refused.map(({ text }) => text).filter(Boolean);
  const isOpenEnded = goesOn || rest !== '';
  step.text = joinItems(isOpenEnded ? [...texts, ''] : texts, step.view.delimiters) + rest;
  step.effects.push({ type: 'write', cause, text: step.text });
}

/** Says why the input's text is still there. */
export function explain<Cause>(
  step: Step<Cause>,
  refused: readonly Refused[],
  isSelected = false,
): void {
  const { text } = step;
  step.note =
    refused.length > 0
      ? { refused, text, isShown: text === step.view.text, isSelected }
      : undefined;
}

export function giveBack<Cause>(
  step: Step<Cause>,
  batch: Batch<Cause>,
  refused: readonly Refused[],
): void {
  const { multiple } = step.view;
  const { way, isLate, goesOn } = batch;
  if (refused.length === 0 || way === 'fill') {
    return;
  }
  if (batch.held === step.text) {
    explain(step, refused, isLate && (multiple || way === 'scan'));
    return;
  }

  // The text of a newer batch makes way. It comes back too if that one fails.
  const holder = multiple && step.batches.find(({ held }) => held === step.text);
  const rest = holder ? '' : step.text;
  const isFree = rest === '' || (multiple && Boolean(step.note?.isSelected));
  if (isFree || (multiple && way !== 'scan')) {
    step.batches = step.batches.map((each) =>
      each === holder ? { ...each, held: undefined } : each,
    );
    write(step, batch, refused, rest);
    explain(step, [...refused, ...(step.note?.refused ?? [])], isLate && isFree && !goesOn);
  } else {
    // Beside a text that is being scanned, it would spoil that one's search.
    step.missed = [
      ...step.missed,
      ...refused.map((entry) => ({ entry, owed: multiple ? batch : undefined })),
    ];
  }
}

/** Gives back what had to wait for a free input. */
export function giveBackOwed<Cause>(step: Step<Cause>): void {
  const owed = step.missed.filter((each) => each.owed);
  if (step.text === '' && owed.length > 0) {
    step.missed = step.missed.filter((each) => !each.owed);
    giveBack(
      step,
      { ...owed[0]!.owed!, held: undefined },
      owed.map(({ entry }) => entry),
    );
  }
}
