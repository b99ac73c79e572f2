/** The regular routes, from a file of master data. A timetable hangs together, so it is taken or left whole. */
import type { SharedMasterData } from '../../domain/history-file.ts';
import { renameReferences, type Rename } from '../../domain/master-keys.ts';
import { quote, type Faults } from '../../domain/reading/faults.ts';
import { stopKeyOf, type RegularStop } from '../../domain/regular/regular-stops.ts';
import { regularStopsTable } from '../../domain/tables/regular-stops.ts';
import { formatCount } from '../../domain/units.ts';
import { nameSome } from '../../domain/orders/questions.ts';
import { listRegularStops, replaceRegularStops } from '../../store/regular-routes.ts';
import type { Store } from '../../store/rows.ts';
import type { Step } from './merge-steps.ts';

/** `known` are the file's suppliers, vehicles and drivers. */
export function checkRegularStops(
  { regularStops }: SharedMasterData,
  known: Record<'supplier' | 'vehicle' | 'driver', string[]>,
  faults: Faults,
): void {
  for (const field of ['supplier', 'vehicle', 'driver'] as const) {
    const ids = new Set(known[field]);
    regularStops.forEach(({ [field]: id }, at) => {
      if (id !== undefined && !ids.has(id))
        faults.add(['regularStops', at, field], `names ${quote(id)}, which the file lacks`);
    });
  }
  const seen = new Set<string>();
  regularStops.forEach((stop, at) =>
    seen.has(stopKeyOf(stop)) ? faults.add(['regularStops', at], 'repeats another stop') : seen.add(stopKeyOf(stop)),
  );
}

const contentOf = (stop: RegularStop): string =>
  JSON.stringify(regularStopsTable.columns.map(({ key }) => stop[key as keyof RegularStop]));

function describe(stops: readonly RegularStop[], others: readonly RegularStop[]): string {
  const shared = new Set(others.map(contentOf));
  const differing = new Set(stops.flatMap((stop) => (shared.has(contentOf(stop)) ? [] : stop.route)));
  const count = formatCount(stops.length, 'stop');
  return differing.size > 0 ? `${count}, with some of its own on ${nameSome([...differing])}` : count;
}

export function regularSteps(store: Store, { regularStops }: SharedMasterData, toHere: Rename): Step[] {
  if (regularStops.length === 0) return [];
  const [here, inFile] = [listRegularStops(store), regularStops.map((stop) => renameReferences(stop, toHere))];
  const write = (): void => replaceRegularStops(store, inFile);
  if (here.length === 0) return [{ kind: 'master', write }];
  const [own, other] = [here, inFile].map((stops) => stops.map(contentOf).sort().join());
  if (own === other) return [{ kind: 'master' }];
  const sides = { here: describe(here, inFile), inFile: describe(inFile, here) };
  return [{ kind: 'master', write, conflict: { key: 'regular routes', subject: 'The regular routes', ...sides } }];
}
