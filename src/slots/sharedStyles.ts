export const COARSE_POINTER = '@media (pointer: coarse)';
export const FORCED_COLORS = '@media (forced-colors: active)';
export const REDUCED_MOTION = '@media (prefers-reduced-motion: reduce)';

/** The smallest target for a finger, in pixels. */
export const TOUCH_SIZE = 44;
