import { refreshFigures } from '../../store/history/figures.ts';
import type { Store } from '../../store/rows.ts';
import type { Services } from '../services.ts';
import { addSampleHistory } from './sample-history.ts';

/** Gives the store once its figures are up to date for searches and trends. */
export async function openHistory(services: Services): Promise<Store> {
  await addSampleHistory(services);
  refreshFigures(services.store);
  return services.store;
}
