// Where refused texts go: back into the input where they can, and always into the message.
import type { Refused } from './entry.js';
import type { Batch, Step } from './machineTypes.js';
import { joinItems } from './splitText.js';

type Sender<Cause> = Omit<Batch<Cause>, 'id' | 'entries'>;

/** Puts texts in the input, before `rest` and apart from it. */
export function write<Cause>(
  step: Step<Cause>,
  { cause, endsInDelimiter }: Sender<Cause>,
  refused: readonly Refused[],
  rest: string,
): void {
  const texts = refused.map(({ text }) => text).filter(Boolean);
  const isOpenEnded = endsInDelimiter || rest !== '';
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
  step.notice =
    refused.length > 0
      ? { refused, text, isShown: text === step.view.text, isSelected }
      : undefined;
  if (step.notice && isSelected) {
    step.effects.push({ type: 'select' });
  }
}

export function giveBack<Cause>(
  step: Step<Cause>,
  batch: Sender<Cause>,
  refused: readonly Refused[],
): void {
  const { multiple, hasWaitingKeys } = step.view;
  const { origin, isLate, endsInDelimiter, selects } = batch;
  if (refused.length === 0 || origin === 'autofill') {
    return;
  }
  if (batch.inputText === step.text) {
    explain(step, refused, selects || (isLate && multiple));
    return;
  }

  // The text of a newer batch makes way. It comes back too if that one fails.
  const newer = multiple && step.batches.find(({ inputText }) => inputText === step.text);
  const rest = newer ? '' : step.text;
  const isFree = rest === '' || (multiple && Boolean(step.notice?.isSelected));
  if (!hasWaitingKeys && (isFree || (multiple && !selects))) {
    step.batches = step.batches.map((each) =>
      each === newer ? { ...each, inputText: undefined } : each,
    );
    write(step, batch, refused, rest);
    const all = [...refused, ...(step.notice?.refused ?? [])];
    explain(step, all, isLate && isFree && !endsInDelimiter);
  } else {
    // The input holds the next search, which must not be changed.
    displace(step, refused, multiple ? batch.cause : undefined);
  }
}

export function displace<Cause>(step: Step<Cause>, refused: readonly Refused[], cause?: Cause) {
  step.displaced = [...step.displaced, ...refused.map((entry) => ({ entry, returnsWith: cause }))];
}

/** Gives back what had to wait for a free input. */
export function giveBackDisplaced<Cause>(step: Step<Cause>): void {
  const returning = step.displaced.filter(({ returnsWith }) => returnsWith);
  if (step.text === '' && returning.length > 0 && !step.view.hasWaitingKeys) {
    step.displaced = step.displaced.filter(({ returnsWith }) => !returnsWith);
    const sender: Sender<Cause> = {
      cause: returning[0]!.returnsWith!,
      origin: 'list',
      inputText: undefined,
      endsInDelimiter: false,
      selects: true,
      isLate: true,
    };
    giveBack(
      step,
      sender,
      returning.map(({ entry }) => entry),
    );
  }
}
