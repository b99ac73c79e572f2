/** How a sketch is cooled. Temperatures are in mean leg costs. */
export const HEATS = {
  /** From a plan built anew, so that each melt finds its own mix of vehicles. */
  hot: 1.2,
  /** The plan keeps most of its shape. */
  warm: 0.5,
  /** Only details change. */
  cool: 0.2,
} as const;

export type Heat = keyof typeof HEATS;

/** Most of a melt is spent above the frost, and the rest on a quench. */
const FROST = 0.3;
const COLD = 0.1;
const QUENCH_FROM = 0.7;

/** `progress` runs from 0 to 1. */
export function warmthAt(heat: Heat, progress: number): number {
  const frost = Math.min(FROST, 0.8 * HEATS[heat]);
  return progress < QUENCH_FROM
    ? HEATS[heat] * (frost / HEATS[heat]) ** (progress / QUENCH_FROM)
    : frost * (COLD / frost) ** ((progress - QUENCH_FROM) / (1 - QUENCH_FROM));
}
