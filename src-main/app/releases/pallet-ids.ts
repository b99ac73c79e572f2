import type { Pallet, Plan } from '../../domain/plan.ts';
import { withReleasedIds } from '../../domain/released-pallets.ts';
import type { RunSummary } from '../../domain/run-record.ts';
import type { Scenario } from '../../domain/scenario.ts';
import { asToday } from '../../store/history/as-today.ts';
import { listReleases } from '../../store/releases.ts';
import type { Store } from '../../store/rows.ts';
import { getRun } from '../../store/runs.ts';

/** The pallets of the day's releases as last read, since each edit asks for them and they take a while to unpack. */
const remembered = new WeakMap<Store, { stamp: string; pallets: Pallet[] }>();

function releasedPallets(store: Store, date: string, { suppliers, palletTypes }: Scenario): Pallet[] {
  const runIds = [...new Set(listReleases(store, date).map(({ runId }) => runId))];
  // A supplier or a pallet type may have been given another id since.
  const stamp = JSON.stringify([runIds, [...suppliers, ...palletTypes].map(({ id }) => id)]);
  const known = remembered.get(store);
  if (known?.stamp === stamp) return known.pallets;
  const pallets = runIds.flatMap((id) => {
    const run = getRun(store, id);
    return [asToday(store, run), run].flatMap(({ plan }) => plan?.pallets ?? []);
  });
  remembered.set(store, { stamp, pallets });
  return pallets;
}

/** Every plan passes through here before it is stored or released. */
export function keepingReleasedIds(
  store: Store,
  { date, origin, input }: Pick<RunSummary, 'date' | 'origin'> & { input: Scenario },
  plan: Plan,
): Plan {
  return withReleasedIds(plan, releasedPallets(store, date, input), origin !== 'solver');
}
