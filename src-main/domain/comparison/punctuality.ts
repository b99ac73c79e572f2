/** What returned sheets say about each supplier, and about the roads. */
import { groupBy, sum } from '../collections.ts';
import { nameOf, type Supplier } from '../scenario.ts';
import { actualServiceMinOf, lateMinOf, plannedServiceMinOf, startMinOf, type SheetLine } from './actuals.ts';
import { meanOf, medianOf } from './plan-figures.ts';

/** Fewer visits, or a smaller difference, are no ground for changing a service time. */
const LEAST_VISITS = 3;
const LEAST_DIFFERENCE_MIN = 3;

export interface SupplierPunctuality {
  supplier: string;
  name: string;
  visits: number;
  /** Of arrival against the plan; negative is early. */
  meanLateMin?: number;
  worstLateMin?: number;
  /** Service began after the window had closed. */
  missedWindows: number;
  /** Medians, so that one breakdown does not set the figure. */
  plannedServiceMin?: number;
  actualServiceMin?: number;
  /** The supplier's fixed service time today, and the one that its visits suggest. */
  offer?: { fromMin: number; toMin: number };
}

export interface Punctuality {
  suppliers: SupplierPunctuality[];
  /** Over the trips whose distance was noted. */
  trips: { count: number; plannedKm: number; actualKm: number };
}

function judge(lines: SheetLine[], supplier: Supplier | undefined): SupplierPunctuality {
  const late = lines.map(lateMinOf).filter((minutes) => minutes !== undefined);
  const timed = lines.flatMap((line) => {
    const minutes = actualServiceMinOf(line);
    return minutes === undefined ? [] : [{ ...line.planned, minutes, plannedMin: plannedServiceMinOf(line) }];
  });
  const fixedMin = medianOf(
    timed.map(({ minutes, pallets }) => minutes - pallets * (supplier?.serviceMinPerPallet ?? 0)),
  );
  const toMin = Math.max(0, Math.round(fixedMin ?? 0));
  const isOffered =
    supplier && timed.length >= LEAST_VISITS && Math.abs(toMin - supplier.serviceMin) >= LEAST_DIFFERENCE_MIN;
  const { place, name } = lines[lines.length - 1];
  return {
    supplier: place,
    name: supplier ? nameOf(supplier) : name,
    visits: lines.length,
    meanLateMin: meanOf(late),
    worstLateMin: late.length > 0 ? late.reduce((a, b) => Math.max(a, b)) : undefined,
    missedWindows: lines.filter((line) => (startMinOf(line) ?? -Infinity) > (line.planned.closeMin ?? Infinity)).length,
    plannedServiceMin: medianOf(timed.map(({ plannedMin }) => plannedMin)),
    actualServiceMin: medianOf(timed.map(({ minutes }) => minutes)),
    offer: isOffered ? { fromMin: supplier.serviceMin, toMin } : undefined,
  };
}

/** `suppliers` are those of today's master data. */
export function punctualityOf(lines: SheetLine[], suppliers: ReadonlyMap<string, Supplier>): Punctuality {
  const stops = lines.filter((line) => !line.isDepot);
  const measured = lines.filter((line) => line.isDepot && line.actual?.km !== undefined);
  return {
    suppliers: [...groupBy(stops, (line) => line.place)]
      .map(([id, own]) => judge(own, suppliers.get(id)))
      .sort((a, b) => a.name.localeCompare(b.name)),
    trips: {
      count: measured.length,
      plannedKm: sum(measured, (line) => line.planned.km ?? 0),
      actualKm: sum(measured, (line) => line.actual?.km ?? 0),
    },
  };
}
