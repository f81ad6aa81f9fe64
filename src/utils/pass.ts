/** Work over every option that can be done a slice at a time, or finished on demand. */
export interface Pass {
  /** Visits up to `limit` more positions, and tells whether any are left. */
  advance: (limit: number) => boolean;
  finish: () => void;
  /** How many visits are still to be made. */
  left: () => number;
}

export function createPass(count: number, visit: (position: number) => void): Pass {
  let next = 0;
  function advance(limit: number) {
    for (const end = Math.min(count, next + limit); next < end; next += 1) {
      visit(next);
    }
    return next < count;
  }
  return { advance, finish: () => void advance(count), left: () => count - next };
}

const SLICE_MS = 8;
const STEP = 500;

/** Runs a pass between other tasks, so that input is never kept waiting. Returns its cancel. */
export function runInSlices(pass: Pass, delayMs = 0, onDone?: () => void): () => void {
  let timer = setTimeout(function runSlice() {
    const deadline = performance.now() + SLICE_MS;
    while (pass.advance(STEP)) {
      if (performance.now() >= deadline) {
        timer = setTimeout(runSlice);
        return;
      }
    }
    onDone?.();
  }, delayMs);
  return () => clearTimeout(timer);
}
