/** Loading on a day that is planned again: pallets that are aboard stay where they are, and others keep their places if they can. */
import { sum } from '../../domain/collections.ts';
import type { Layout } from '../packing/stowage/load.ts';
import { type FixedTrip, type Placed, stowAround } from '../packing/stowage/stow-around.ts';
import { DEPOT } from '../problem/network.ts';
import type { Piece } from '../problem/piece.ts';
import type { Stop } from '../problem/stop.ts';
import type { Vehicle } from '../problem/vehicle.ts';

const MOST_LAYOUTS = 20_000;

export const beginsAtStart = ({ start }: Vehicle, first: Stop | undefined): boolean =>
  start !== undefined && first?.site === start.site;

/**
 * Whether a route, or one of its trips, is one that a truck under way can drive. The truck must go on to the stop that
 * it is bound for. Its present trip can deliver only what is aboard, and no other trip can deliver that.
 */
export function goesOnFromStart(vehicle: Vehicle, stops: readonly Stop[]): boolean {
  const { start } = vehicle;
  let isPresentTrip = beginsAtStart(vehicle, stops[0]);
  if (start && isPresentTrip) {
    if (start.boundFor !== undefined && (stops[1]?.site ?? DEPOT) !== start.boundFor) return false;
    if (start.isClosed && stops.length > (start.boundFor ? 2 : 1)) return false;
  }
  for (let i = Number(isPresentTrip); i < stops.length; i++) {
    const { site, pieces } = stops[i];
    if (site === start?.site) return false;
    if (site === DEPOT) isPresentTrip = false;
    for (const piece of pieces)
      if (piece.direction === 'delivery' && (isPresentTrip ? !start?.deliveries.includes(piece) : piece.isAboard))
        return false;
  }
  return true;
}

function placedOf({ pallet, berth }: Piece): Placed[] {
  return pallet && berth ? [{ shape: pallet, berth }] : [];
}

function fixedTripOf(vehicle: Vehicle, trip: readonly Stop[]): FixedTrip | undefined {
  const start = beginsAtStart(vehicle, trip[0]) ? vehicle.start : undefined;
  // The start's own piece only stands for the pickups aboard.
  const pieces = trip.map((stop, at) => (start && at === 0 ? [] : stop.pieces));
  const deliveries = pieces.flat().filter(({ direction }) => direction === 'delivery');
  const hasBerth = ({ berth }: Piece): boolean => berth?.vehicleType === vehicle.type.id;
  if (!start && !deliveries.every((piece) => !piece.pallet || hasBerth(piece))) return undefined;
  const staying = start ? [...start.pickups, ...start.deliveries.filter((piece) => !deliveries.includes(piece))] : [];
  const looseOf = (some: readonly Piece[]): number => sum(some, ({ pallet, weightKg }) => (pallet ? 0 : weightKg));
  const looseKg = [looseOf(staying) + looseOf(deliveries)];
  const stops = pieces.map((own, at) => {
    const [off, on] = ['delivery', 'pickup'].map((way) => own.filter(({ direction }) => direction === way));
    looseKg.push(looseKg[at] - looseOf(off) + looseOf(on));
    const load = on.flatMap((piece) =>
      piece.pallet ? { shape: piece.pallet, berth: hasBerth(piece) ? piece.berth : undefined } : [],
    );
    return { unload: off.flatMap(placedOf), load };
  });
  return {
    staying: staying.flatMap((piece) =>
      placedOf(piece).map((placed) => ({ ...placed, isPickup: piece.direction === 'pickup' })),
    ),
    stops,
    looseKg,
    isLoaded: start !== undefined,
  };
}

export class KeptPlaces {
  private readonly numbers = new Map<Piece, number>();
  private readonly layouts = new Map<string, Layout | undefined>();

  /**
   * Stows a trip around the pallets that have places. A trip that has not begun gets a layout only if its deliveries
   * can keep their planned places.
   */
  layout(vehicle: Vehicle, trip: readonly Stop[]): Layout | undefined {
    const { layouts } = this;
    const key = `${vehicle.index} ${trip.map(({ pieces }) => pieces.map((piece) => this.numberOf(piece)).join()).join(' ')}`;
    if (layouts.has(key)) return layouts.get(key);
    const fixed = fixedTripOf(vehicle, trip);
    const layout = fixed && stowAround(vehicle.type, fixed, !fixed.isLoaded);
    if (layouts.size >= MOST_LAYOUTS) layouts.clear();
    layouts.set(key, layout);
    return layout;
  }

  private numberOf(piece: Piece): number {
    if (!this.numbers.has(piece)) this.numbers.set(piece, this.numbers.size);
    return this.numbers.get(piece) ?? 0;
  }
}
