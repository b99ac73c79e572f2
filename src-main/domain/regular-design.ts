/** For a design of regular routes that is not told otherwise. */
export const DESIGN_DEFAULTS = { slotMin: 60, timeLimitSec: 60 };
