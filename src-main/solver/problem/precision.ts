/**
 * The solver reckons minutes, kilograms and costs in doubles, and lets a limit be passed by this much. It is far
 * above the rounding error of a day's sums, so a load that fits exactly is not refused, and far below the checker's
 * tolerances (1 g, 0.02 min), so nothing that the solver accepts is refused there.
 */
export const SLACK = 1e-6;
