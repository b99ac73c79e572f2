/** The loading sheet's table of what each leg carries: weights against their limits, and gaps that a stop opens. */
import { sum } from '../domain/collections.ts';
import { t } from '../domain/language/messages.ts';
import type { LegLoad } from '../domain/route-figures.ts';
import { nameOf, type VehicleType } from '../domain/scenario.ts';
import { formatPercent } from '../domain/wording.ts';
import { newlyLooseByLeg } from './gaps.ts';
import { CONTENT_WIDTH_MM, table, type Block, type Column } from './layout/blocks.ts';
import { small } from './layout/text.ts';
import { roughKg, supplierAt, type Trip } from './trip.ts';

interface Measure {
  title: string;
  limitKg?: number;
  kgOf(load: LegLoad): number;
  /** Whether the figure's sign tells left from right. */
  hasSide?: boolean;
}

function measuresOf({ payloadKg, axles, maxImbalanceKg }: VehicleType): Measure[] {
  const onAxles: Measure[] = [
    { title: t('Front axle'), limitKg: axles?.frontMaxKg, kgOf: (load) => load.axles?.frontKg ?? 0 },
    { title: t('Rear axle'), limitKg: axles?.rearMaxKg, kgOf: (load) => load.axles?.rearKg ?? 0 },
  ];
  return [
    { title: t('All cargo'), limitKg: payloadKg, kgOf: (load) => load.kg },
    ...(axles ? onAxles : []),
    { title: t('Side balance'), limitKg: maxImbalanceKg, kgOf: (load) => load.imbalanceKg, hasSide: true },
  ];
}

/** "120 kg left". */
export function describeLean({ imbalanceKg }: LegLoad): string {
  return Math.round(imbalanceKg) === 0
    ? t('even')
    : `${roughKg(Math.abs(imbalanceKg))} ${t(imbalanceKg < 0 ? 'left' : 'right')}`;
}

function describeLoad({ limitKg, kgOf, hasSide }: Measure, load: LegLoad): string {
  const kg = hasSide ? Math.abs(kgOf(load)) : kgOf(load);
  const figure = hasSide ? describeLean(load) : roughKg(kg);
  return limitKg && kg >= 0 && figure !== t('even') ? `${figure} (${formatPercent(kg / limitKg)})` : figure;
}

export function loadsByLeg(trip: Trip): Block[] {
  const { type, figures, lookups } = trip;
  if (!type?.cargo || trip.rides.length === 0) return [];
  const measures = measuresOf(type);
  const columns = measures.map(({ title, limitKg, hasSide }): Column => ({
    title: `${title}\n${limitKg === undefined ? t('no limit') : t('limit {weight}', { weight: roughKg(limitKg) })}`,
    width: hasSide ? 37 : 31,
    kind: 'figure',
  }));
  const loose = newlyLooseByLeg(trip);
  const rows = figures.legs.map(({ load }, leg) => ({
    cells: [
      leg === 0 ? small(nameOf(lookups.scenario.depot)) : small(supplierAt(trip, leg - 1), String(leg)),
      ...measures.map((measure) => small(describeLoad(measure, load))),
    ],
    isJoined: loose[leg].length > 0,
  }));
  const withGaps = rows.flatMap((row, leg) =>
    row.isJoined ? [row, { cells: [small(loose[leg].join(', '), `☐ ${t('Secure the gap in front of')}`)] }] : [row],
  );
  const width = CONTENT_WIDTH_MM - sum(columns, (column) => column.width);
  return table([{ title: t('On leaving'), width }, ...columns], withGaps);
}
