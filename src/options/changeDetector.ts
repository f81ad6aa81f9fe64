import { runInSlices } from '../utils/task.js';
import { compareProjections, type Projection } from './projection.js';

/** A comparison reads every option, so it waits for a pause in rendering, but only so long. */
const PAUSE_MS = 500;
const MAX_WAIT_MS = 2000;

type Timer = ReturnType<typeof setTimeout> | undefined;

export interface ChangeDetector {
  /** Schedules a comparison with the latest projection. One that has begun runs to its end. */
  schedule: (latest: Projection) => void;
  cancel: () => void;
}

/** Compares later projections with `base` in the background, and calls back if one differs. */
export function createChangeDetector(base: Projection, onChange: () => void): ChangeDetector {
  let latest = base;
  let pauseTimer: Timer;
  let maxWaitTimer: Timer;
  let cancelComparison: (() => void) | undefined;

  function clearTimers() {
    clearTimeout(pauseTimer);
    clearTimeout(maxWaitTimer);
    maxWaitTimer = undefined;
  }

  function schedule(next: Projection) {
    latest = next;
    clearTimeout(pauseTimer);
    pauseTimer = setTimeout(compare, PAUSE_MS);
    maxWaitTimer ??= setTimeout(compare, MAX_WAIT_MS);
  }

  function compare() {
    clearTimers();
    if (cancelComparison) {
      schedule(latest);
      return;
    }
    cancelComparison = runInSlices(compareProjections(base, latest, onChange), () => {
      cancelComparison = undefined;
    });
  }

  function cancel() {
    clearTimers();
    cancelComparison?.();
    cancelComparison = undefined;
  }

  return { schedule, cancel };
}
