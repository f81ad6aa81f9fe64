/** Work over every option that can be done a slice at a time, or finished on demand. */
export interface Task {
  /** Visits up to `limit` more positions, and tells whether any are left. */
  advance: (limit: number) => boolean;
  finish: () => void;
  /** How many visits are still to be made. */
  remaining: () => number;
}

export function createTask(count: number, visit: (position: number) => void): Task {
  let next = 0;
  function advance(limit: number) {
    for (const end = Math.min(count, next + limit); next < end; next += 1) {
      visit(next);
    }
    return next < count;
  }
  return { advance, finish: () => void advance(count), remaining: () => count - next };
}

const SLICE_MS = 8;
const STEP = 500;

/** Runs a task in short slices, so that input is never kept waiting. Returns a function that cancels it. */
export function runInSlices(task: Task, onDone?: () => void): () => void {
  let timer = setTimeout(function runSlice() {
    const deadline = performance.now() + SLICE_MS;
    while (task.advance(STEP)) {
      if (performance.now() >= deadline) {
        timer = setTimeout(runSlice);
        return;
      }
    }
    onDone?.();
  });
  return () => clearTimeout(timer);
}
