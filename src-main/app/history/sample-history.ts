/** The sample company's past is a history file that `npm run sample-history` makes with the real solver. */
import { join } from 'node:path';
import { findCompany } from '../../store/company.ts';
import { hasRunsFrom } from '../../store/history/merged-runs.ts';
import type { Store } from '../../store/rows.ts';
import { today } from '../days/open-day.ts';
import { readInHelper } from '../merging/file-reader.ts';
import { daysOf, mergeDay } from '../merging/plan-merge.ts';
import type { Services } from '../services.ts';

export const SAMPLE_HISTORY_FILE = 'sample-history.milkrun';
export const SAMPLE_WORKSTATION = 'Sample desk';

const loading = new WeakMap<Store, Promise<void>>();

const lacksIt = (store: Store): boolean =>
  findCompany(store)?.isSample === true && !hasRunsFrom(store, SAMPLE_WORKSTATION);

async function load({ store, host, change, emit }: Services): Promise<void> {
  const incoming = await readInHelper(host, { path: join(host.resourcesFolder, SAMPLE_HISTORY_FILE), today: today() });
  // The user may have left the sample meanwhile.
  if (!store.open || !lacksIt(store)) return;
  // No subject is named, since this is not the user's work and must not clear what they could redo.
  change([], () => daysOf(incoming).forEach((day) => mergeDay(store, day)));
  emit({ name: 'changed', data: { subjects: ['runs', 'days', 'history'] } });
}

/** Does nothing for a real company, or a second time. */
export async function addSampleHistory(services: Services): Promise<void> {
  const { store } = services;
  if (!lacksIt(store)) return;
  if (!loading.has(store))
    loading.set(
      store,
      load(services).finally(() => loading.delete(store)),
    );
  await loading.get(store);
}
