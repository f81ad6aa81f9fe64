import { createTask, type Task } from '../utils/task.js';

/** Options, with the accessor for what some work needs of each: its text, its group or its id. */
export interface Projection<Option = unknown> {
  options: readonly Option[];
  read: (option: Option) => unknown;
}

/** Up to this size, every option is read on every render. */
export const SMALL_LIST = 1000;
const SAMPLE_SIZE = 64;

/** The results of `read` for every option of a small list, or for evenly spaced ones of a large list. */
export function sampleProjection<Option>({ options, read }: Projection<Option>): unknown[] {
  const size = options.length <= SMALL_LIST ? options.length : SAMPLE_SIZE;
  const step = (options.length - 1) / Math.max(1, size - 1);
  const sample: unknown[] = [options.length];
  for (let i = 0; i < size; i += 1) {
    sample.push(read(options[Math.round(i * step)]!));
  }
  return sample;
}

/** Whether a list of the same length holds the same options, or ones that read the same. */
export function readsTheSame<Option>(
  old: Projection<Option>,
  { options, read }: Projection<Option>,
) {
  return (
    old.options === options ||
    options.every(
      (option, i) =>
        option === old.options[i] || Object.is(read(option), old.read(old.options[i]!)),
    )
  );
}

/** Compares two projections of the same length in full, and calls back at the first difference. */
export function compareProjections<Option>(
  a: Projection<Option>,
  b: Projection<Option>,
  onDiffer: () => void,
): Task {
  let differs = false;
  return createTask(a.options.length, (i) => {
    if (!differs && !Object.is(a.read(a.options[i]!), b.read(b.options[i]!))) {
      differs = true;
      onDiffer();
    }
  });
}
