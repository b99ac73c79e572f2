import { basename, dirname } from 'node:path';
import type { Command } from 'commander';
import { MINUTES_PER_DAY } from '../../domain/clock.ts';
import { sum } from '../../domain/collections.ts';
import { DESIGN_DEFAULTS } from '../../domain/regular-design.ts';
import { runSettingsSchema } from '../../domain/run.ts';
import type { RegularRoute } from '../../domain/scenario.ts';
import { formatCount, formatKg, formatNumber } from '../../domain/units.ts';
import { formatCost } from '../../domain/wording.ts';
import { prepareFolder, writeWhole } from '../../exchange/write-whole.ts';
import type { Design } from '../../solver/regular/design.ts';
import { SOLVER_WORKER_FILE } from '../paths.ts';
import { loadScenario } from './load-scenario.ts';
import { numberThat } from './number-options.ts';
import { addSearchOptions, type SearchOptions } from './search-options.ts';
import { stopSignal } from './stop-signal.ts';
import { showStatus, tell } from './terminal.ts';

interface RegularOptions extends SearchOptions {
  out: string;
  slot: number;
}

/** Writes a time as a scenario file does, where the hours may pass 24. */
function clockOf(time: string | number): string {
  if (typeof time === 'string') return time;
  return [Math.floor(time / 60), time % 60].map((part) => String(part).padStart(2, '0')).join(':');
}

const spelledOut = ({ id, stops }: RegularRoute): RegularRoute => ({
  id,
  stops: stops.map(({ supplier, slot }) => ({
    supplier,
    slot: slot && { open: clockOf(slot.open), close: clockOf(slot.close) },
  })),
});

function describeReplay({ cost, visits, changes }: NonNullable<Design['replayed']>): string {
  const kept = formatNumber(visits > 0 ? (100 * (visits - changes)) / visits : 100, 1);
  return `cost ${formatCost(cost)}, with ${kept}% of the visits unchanged`;
}

function summarise({ regularRoutes, changeCost, replayed }: Design, days: number): string[] {
  const stops = formatCount(
    sum(regularRoutes, (route) => route.stops.length),
    'stop',
  );
  const head = `${formatCount(regularRoutes.length, 'regular route')} with ${stops}. A change counts as ${formatCost(changeCost)}.`;
  if (!replayed) return [head, 'They come from a typical day alone: there was no time to try them on each day.'];
  const left = replayed.leftKg > 0 ? [`On those days ${formatKg(replayed.leftKg)} found no place.`] : [];
  return [head, `Tried on ${formatCount(days, 'day')}: ${describeReplay(replayed)}.`, ...left];
}

async function design(paths: string[], options: RegularOptions): Promise<void> {
  const signal = stopSignal('design');
  const days = [];
  for (const path of paths) days.push(await loadScenario(path, {}));
  prepareFolder(dirname(options.out), [basename(options.out)]);
  const { designRegularRoutes } = await import('../../solver/regular/design.ts');
  const settings = {
    ...runSettingsSchema.parse({ ...options, timeLimitSec: options.timeLimit }),
    slotMin: options.slot,
  };
  const result = await designRegularRoutes(days, settings, {
    workerFile: SOLVER_WORKER_FILE,
    signal,
    startedAt: performance.timeOrigin,
    onProgress(done, best) {
      const soFar = best?.replayed ? `; so far ${describeReplay(best.replayed)}` : '';
      showStatus(`Designing, ${Math.round(100 * done)}%${soFar}`);
    },
  });
  const { regularRoutes, changeCost } = result;
  writeWhole(options.out, `${JSON.stringify({ regularRoutes: regularRoutes.map(spelledOut), changeCost }, null, 2)}\n`);
  tell([...summarise(result, days.length), `Wrote ${options.out}.`].join('\n'));
}

export function addRegularCommand(program: Command): void {
  const minutes = numberThat(
    (value) => Number.isInteger(value) && value >= 1 && value < MINUTES_PER_DAY,
    `a whole number of minutes from 1 to ${MINUTES_PER_DAY - 1}`,
  );
  const command = program
    .command('regular')
    .description('design regular routes and their slots for days like these')
    .argument('<scenario...>', 'a scenario file for each day')
    .requiredOption('--out <file>', 'the JSON file to write, with regularRoutes and changeCost')
    .option('--slot <minutes>', "the length of each supplier's slot", minutes, DESIGN_DEFAULTS.slotMin);
  addSearchOptions(command, DESIGN_DEFAULTS.timeLimitSec).action(design);
}
