import { formatClock } from '../../../src-main/domain/clock.ts';
import { nameIn, type Lookups } from '../../../src-main/domain/lookups.ts';
import type { Pallet, Route } from '../../../src-main/domain/plan.ts';
import type { LegLoad } from '../../../src-main/domain/route-figures.ts';
import { nameOf } from '../../../src-main/domain/scenario.ts';
import { formatCount, formatKg, formatMm } from '../../../src-main/domain/units.ts';

/** Two lines over a picture. */
export interface Caption {
  title: string;
  text: string;
}

/** Describes the truck as it leaves stop number `step`, where 0 is the depot. */
export function truckCaption({ scenario, suppliers }: Lookups, route: Route, step: number, load: LegLoad): Caption {
  const stop = route.stops[step - 1];
  const aboard = `${formatCount(load.pallets.length, 'pallet')}${load.loose.length > 0 ? ' and loose freight' : ''} aboard`;
  if (!stop)
    return {
      title: `${route.vehicle} leaves ${nameOf(scenario.depot)}`,
      text: `${formatClock(route.departMin)} · ${aboard}${load.pallets.length > 0 ? ', numbered by stop' : ''}`,
    };
  return {
    title: `${route.vehicle} leaves stop ${step}, ${nameIn(suppliers, stop.supplier)}`,
    text: `${formatClock(stop.departMin)} · ${stop.unload.length} off, ${stop.load.length} on · ${aboard}`,
  };
}

export function palletCaption({ suppliers, palletTypes }: Lookups, pallet: Pallet): Caption {
  return {
    title: `${pallet.id} ${pallet.direction === 'delivery' ? 'to' : 'from'} ${nameIn(suppliers, pallet.supplier)}`,
    text: [nameIn(palletTypes, pallet.palletType), formatMm(pallet.heightMm), formatKg(pallet.weightKg)].join(' · '),
  };
}
