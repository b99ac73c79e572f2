/** Plays a trip's loading and unloading through, pallet by pallet. */
import type { Lookups } from '../lookups.ts';
import type { Pallet, StowagePlace } from '../plan.ts';
import { nameOf, type PalletType, type VehicleType } from '../scenario.ts';
import { tolerances } from '../tolerances.ts';
import { formatMm } from '../units.ts';
import { formatExactKg, formatPercent } from '../wording.ts';
import { hasWholePosition, liesWithin, sharedArea, type Footprint } from './footprints.ts';
import type { Surveyor } from './pallets.ts';
import type { Trip } from './trip.ts';
import type { Report, ViolationCode } from './violation.ts';

type Body = NonNullable<VehicleType['cargo']>;

interface Stowed extends Footprint {
  pallet: Pallet;
  type: PalletType;
  z: number;
  top: number;
  /** The pallet that it stands on. */
  base?: Stowed;
  carriesKg: number;
}

/** `text` ends a sentence that begins with the pallet's name. */
type Fault = (code: ViolationCode, pallet: string, text: string) => void;

const EPSILON = tolerances.rounding;
const DEPOT = -1;

function checkPlace({ pallet, type, ...place }: Stowed, body: Body, headroomMm: number, fault: Fault): void {
  const { dx, dy } = place;
  if (!(dx === type.lengthMm && dy === type.widthMm) && !(dx === type.widthMm && dy === type.lengthMm)) {
    const size = `${type.lengthMm} × ${type.widthMm} mm`;
    fault('stowage-footprint', pallet.id, `is given a place of ${dx} × ${dy} mm, but measures ${size}`);
  }
  if (!hasWholePosition(place)) fault('not-whole-mm', pallet.id, 'is placed at a fraction of a millimetre');
  const beyond = {
    'front wall': -place.x,
    'left wall': -place.y,
    floor: -place.z,
    'rear end': place.x + dx - body.lengthMm,
    'right wall': place.y + dy - body.widthMm,
    roof: place.top - body.heightMm,
  };
  for (const [side, mm] of Object.entries(beyond)) {
    if (mm > EPSILON) fault('outside-body', pallet.id, `passes the ${side} by ${formatMm(mm)}`);
  }
  const freeMm = body.heightMm - place.top;
  if (freeMm >= -EPSILON && freeMm < headroomMm - EPSILON) {
    fault('no-headroom', pallet.id, `has ${formatMm(freeMm)} under the roof; lifting it takes ${formatMm(headroomMm)}`);
  }
}

/** The pallets that ride and have a place. Unknown pallets and types are reported with the orders and the pallets. */
function stow(lookups: Lookups, riding: Set<string>, places: StowagePlace[], fault: Fault): Map<string, Stowed> {
  const stowed = new Map<string, Stowed>();
  const unplaced = new Set(riding);
  for (const { pallet: id, x, y, z, dx, dy } of places) {
    if (!unplaced.delete(id)) {
      fault('stowage-list', id, riding.has(id) ? 'has two places' : 'has a place, but no stop unloads or loads it');
      continue;
    }
    const pallet = lookups.pallets.get(id);
    const type = pallet && lookups.palletTypes.get(pallet.palletType);
    if (pallet && type) stowed.set(id, { pallet, type, x, y, z, dx, dy, top: z + pallet.heightMm, carriesKg: 0 });
  }
  for (const id of unplaced) fault('stowage-list', id, 'has no place in the vehicle');
  return stowed;
}

function* palletsUnder(item: Stowed): Generator<Stowed> {
  for (let lower = item.base; lower; lower = lower.base) yield lower;
}

/** Gives the lanes along which a pallet may be moved, the one to the rear first. */
export function lanesOf({ x, y, dx, dy }: Footprint, body: Body, access: 'rear' | 'side'): Footprint[] {
  const rear = { x: x + dx, y, dx: body.lengthMm - x - dx, dy };
  if (access === 'rear') return [rear];
  return [rear, { x, y: 0, dx, dy: y }, { x, y: y + dy, dx, dy: body.widthMm - y - dy }];
}

/** The cargo body and the pallets in it at one moment. */
class Hold {
  private readonly aboard: Stowed[] = [];
  private readonly body: Body;
  private readonly access: VehicleType['access'];
  private readonly maxLevels: number;
  private readonly minSupport: number;
  private readonly surveyOf: Surveyor;

  constructor(body: Body, { access, maxLevels = Infinity }: VehicleType, minSupport: number, surveyOf: Surveyor) {
    this.body = body;
    this.access = access;
    this.maxLevels = maxLevels;
    this.minSupport = minSupport;
    this.surveyOf = surveyOf;
  }

  put(item: Stowed, fault: Fault): void {
    if (this.aboard.includes(item)) return;
    const inTheWay = this.aboard.find(
      (other) => sharedArea(item, other) > 0 && Math.min(item.top, other.top) - Math.max(item.z, other.z) > EPSILON,
    );
    if (inTheWay) fault('pallet-overlap', item.pallet.id, `is to stand where pallet ${inTheWay.pallet.id} is`);
    if (item.z > EPSILON) this.stack(item, fault);
    this.aboard.push(item);
  }

  take(item: Stowed): void {
    const at = this.aboard.indexOf(item);
    if (at < 0) return;
    this.aboard.splice(at, 1);
    for (const lower of palletsUnder(item)) lower.carriesKg -= item.pallet.weightKg;
  }

  checkMove(item: Stowed, verb: 'loaded' | 'unloaded', fault: Fault): void {
    const { id } = item.pallet;
    const above = this.aboard.find((other) => other.z >= item.top - EPSILON && sharedArea(item, other) > 0);
    if (above) fault('pallet-buried', id, `cannot be ${verb}: pallet ${above.pallet.id} is on top of it`);
    if (this.access === 'any') return;
    const own = new Set([item, ...palletsUnder(item)]);
    const blockers = lanesOf(item, this.body, this.access).map(
      (lane) => this.aboard.find((other) => sharedArea(lane, other) > 0 && !own.has(other))?.pallet.id,
    );
    if (blockers.includes(undefined)) return;
    const [rear, left, right] = blockers;
    const sides = this.access === 'side' ? `, ${left} to the left and ${right} to the right` : '';
    fault('lane-blocked', id, `cannot be ${verb}: pallet ${rear} blocks the way to the rear${sides}`);
  }

  private stack(item: Stowed, fault: Fault): void {
    const { id, weightKg } = item.pallet;
    item.base = this.aboard.find(
      (other) => other.z < item.z && Math.abs(other.top - item.z) <= EPSILON && liesWithin(item, other),
    );
    if (!item.base) {
      return fault('stack-unsupported', id, `is ${formatMm(item.z)} off the floor, and not wholly on one pallet`);
    }
    const { pallet: base, type } = item.base;
    if (item.type.stacksOn && !item.type.stacksOn.includes(type.id)) {
      fault(
        'stack-wrong-type',
        id,
        `stands on pallet ${base.id}, but ${nameOf(item.type)} may not stand on ${nameOf(type)}`,
      );
    }
    const levels = 1 + [...palletsUnder(item)].length;
    if (levels > this.maxLevels) {
      fault('stack-too-many-levels', id, `is on level ${levels} of its stack; the vehicle allows ${this.maxLevels}`);
    }
    const level = base.boxes ? this.surveyOf(base.boxes).topArea / (type.lengthMm * type.widthMm) : 1;
    if (level < this.minSupport - EPSILON) {
      const cover = `${formatPercent(level, 1)} of it; ${formatPercent(this.minSupport, 1)} is needed`;
      fault('stack-not-level', id, `stands on pallet ${base.id}, whose top boxes cover only ${cover}`);
    }
    for (const lower of palletsUnder(item)) {
      lower.carriesKg += weightKg;
      this.checkStrength(lower, fault);
    }
  }

  private checkStrength({ pallet, type, carriesKg }: Stowed, fault: Fault): void {
    const boxesBearKg = pallet.boxes ? this.surveyOf(pallet.boxes).bearsKg : Infinity;
    const carries = (): string => `has ${formatExactKg(carriesKg)} stacked on it`;
    if (type.maxTopLoadKg === 0) {
      fault('stack-too-heavy', pallet.id, `${carries()}; nothing may be stacked on ${nameOf(type)}`);
    } else if (carriesKg > type.maxTopLoadKg + tolerances.limitKg) {
      fault('stack-too-heavy', pallet.id, `${carries()}; ${nameOf(type)} bears ${formatExactKg(type.maxTopLoadKg)}`);
    } else if (carriesKg > boxesBearKg) {
      fault(
        'stack-too-heavy',
        pallet.id,
        `${carries()}; its boxes bear ${formatExactKg(Math.floor(boxesBearKg * 10) / 10)}`,
      );
    }
  }
}

export function checkStowage(lookups: Lookups, trip: Trip, surveyOf: Surveyor, report: Report): void {
  const { route, type } = trip;
  const faultAt = (stop: number): Fault => {
    const where = stop === DEPOT ? route.vehicle : `${route.vehicle} at ${trip.siteName(stop)}`;
    return (code, pallet, text) => report(code, { ...trip.place(stop), pallet }, `${where}: pallet ${pallet} ${text}.`);
  };
  const riding = new Set(route.stops.flatMap((stop) => [...stop.unload, ...stop.load]));
  if (!type.cargo && riding.size > 0) {
    return report('no-cargo-body', trip.place(), `${route.vehicle} carries pallets, but ${nameOf(type)} has no body.`);
  }
  const stowed = stow(lookups, riding, route.stowage, faultAt(DEPOT));
  if (!type.cargo) return;
  for (const item of stowed.values()) checkPlace(item, type.cargo, type.headroomMm ?? 0, faultAt(DEPOT));

  const itemsOf = (ids: string[]): Stowed[] => ids.flatMap((id) => stowed.get(id) ?? []);
  const hold = new Hold(type.cargo, type, lookups.scenario.rules.minSupport, surveyOf);
  // Moves at the depot need no check: they are the moves at the stops in reverse, with fewer pallets in the way.
  const deliveries = itemsOf(route.stops.flatMap((stop) => stop.unload));
  for (const item of deliveries.sort((a, b) => a.z - b.z)) hold.put(item, faultAt(DEPOT));
  // The stop that `withUndelivered` adds has no leg. It stands for the depot, where the pickups come off first.
  route.stops.slice(0, trip.legs.length - 1).forEach((stop, at) => {
    const fault = faultAt(at);
    for (const item of itemsOf(stop.unload)) {
      hold.checkMove(item, 'unloaded', fault);
      hold.take(item);
    }
    for (const item of itemsOf(stop.load)) {
      hold.put(item, fault);
      hold.checkMove(item, 'loaded', fault);
    }
  });
}
