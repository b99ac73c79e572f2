import type { Command } from 'commander';
import { runSettingsSchema } from '../../domain/run.ts';
import { numberThat } from './number-options.ts';

export interface SearchOptions {
  timeLimit?: number;
  iterations?: number;
  seed?: number;
  threads?: number;
}

/** Each thread holds its own copy of the day, so a slip of the finger could use up the memory. */
const MOST_THREADS = 256;

export function addSearchOptions(command: Command, defaultSec: number): Command {
  const defaults = runSettingsSchema.parse({});
  const seconds = numberThat((value) => value > 0, 'a number of seconds above 0');
  const steps = numberThat((value) => Number.isSafeInteger(value) && value >= 0, 'a whole number, 0 or more');
  const seed = numberThat(Number.isSafeInteger, 'a whole number');
  const threads = numberThat(
    (value) => Number.isInteger(value) && value >= 1 && value <= MOST_THREADS,
    `a whole number from 1 to ${MOST_THREADS}`,
  );
  return command
    .option('--time-limit <seconds>', `counted from the start (default: ${defaultSec})`, seconds)
    .option('--iterations <n>', 'steps of the route search; given alone, it replaces the clock', steps)
    .option('--seed <n>', 'with --iterations and one thread, a seed repeats its plan', seed, defaults.seed)
    .option('--threads <n>', 'threads to search on (default: one for each core)', threads);
}
