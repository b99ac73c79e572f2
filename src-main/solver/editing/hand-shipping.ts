/** Gives freight to a carrier where the dispatcher asks. */
import { groupBy, sum } from '../../domain/collections.ts';
import { InputError } from '../../domain/input-error.ts';
import { phrase } from '../../domain/language/phrase.ts';
import { explanation } from '../../domain/language/say.ts';
import { nameOf, transportOf } from '../../domain/scenario.ts';
import { formatCount, formatKg } from '../../domain/units.ts';
import type { Shipment } from '../problem/carriers.ts';
import type { Dock } from '../problem/dock.ts';
import type { Piece } from '../problem/piece.ts';
import type { Stop } from '../problem/stop.ts';
import { place } from './placing.ts';
import type { Roster } from './roster.ts';

const byDirection = (pieces: readonly Piece[]): Piece[][] => [
  ...groupBy(pieces, ({ direction }) => direction).values(),
];

export function takeShipment(roster: Roster, index: number): Stop {
  const shipment = roster.planned[index];
  if (!shipment) throw new InputError(`The plan has no shipment ${index + 1}.`);
  roster.shipments.splice(roster.shipments.indexOf(shipment), 1);
  return roster.day.stop(shipment.dock, shipment.pieces, 0);
}

/**
 * Ships the pieces of each direction. They join the supplier's existing shipment if a rate admits both together. A
 * carrier that would be too late is taken only if every carrier would be.
 */
export function ship(roster: Roster, dock: Dock, pieces: readonly Piece[], carrierId?: string): void {
  const { carriers } = roster.day.territory;
  const quoteFor = (some: readonly Piece[], id = carrierId): Shipment | undefined => {
    const quotes = carriers.quotes(dock, some).filter(({ carrier }) => carrier.id === (id ?? carrier.id));
    return quotes.find((quote) => carriers.keepsTimes(quote)) ?? quotes.at(0);
  };
  for (const some of byDirection(pieces)) {
    const earlier = roster.shipments.find(
      ({ dock: at, direction, carrier }) =>
        at === dock && direction === some[0].direction && carrier.id === (carrierId ?? carrier.id),
    );
    const joined = earlier && quoteFor([...earlier.pieces, ...some], earlier.carrier.id);
    const shipment = joined ?? quoteFor(some);
    if (!shipment) throw noRate(roster, dock, some, carrierId);
    const why = explanation(phrase('By carrier {price}, as chosen by hand.', { price: { cost: shipment.price } }));
    const at = earlier && joined ? roster.shipments.indexOf(earlier) : roster.shipments.length;
    roster.shipments[at] = { ...shipment, reasonBeside: () => why };
  }
}

/**
 * Places the freight on a route or with a carrier, whichever costs less and keeps every rule. Gives false if neither
 * does.
 */
export function placeCheapest(roster: Roster, { dock, pieces }: Stop): boolean {
  const { day, duties } = roster;
  const isForced = ({ direction }: Piece): boolean => transportOf(dock.supplier, direction) === 'carrier';
  ship(roster, dock, pieces.filter(isForced));
  const rest = pieces.filter((piece) => !isForced(piece));
  if (rest.length === 0) return true;
  const stop = day.stop(dock, rest, 0);
  const shippingCost = sum(byDirection(rest), (some) => day.territory.carriers.cheapest(dock, some)?.cost ?? Infinity);
  if (shippingCost === Infinity) return place(roster, stop, { place: 'best' });

  const pricesNow = (): number[] =>
    duties.map((duty) => {
      const { vehicle, stops } = roster.itineraryOf(duty);
      return stops.length > 0 ? day.evaluator.priceOf(vehicle, stops) : 0;
    });
  const before = duties.map((duty) => ({ duty, trips: duty.trips.map((trip) => [...trip]), written: duty.written }));
  const prices = pricesNow();
  const isPlaced = place(roster, stop, { place: 'best' });
  // A route that already broke a rule has an infinite price before and after, and is left out of the sum.
  const added = sum(pricesNow().entries(), ([at, price]) => (price < Infinity ? price - (prices[at] ?? 0) : 0));
  if (isPlaced && added <= shippingCost) return true;
  duties.length = before.length;
  for (const { duty, ...was } of before) Object.assign(duty, was);
  ship(roster, dock, rest);
  return true;
}

function noRate({ day }: Roster, { supplier }: Dock, pieces: readonly Piece[], carrierId?: string): InputError {
  const carrier = day.territory.scenario.carriers?.find(({ id }) => id === carrierId);
  if (carrierId !== undefined && !carrier) return new InputError(`The scenario has no carrier "${carrierId}".`);
  const pallets = pieces.filter(({ pallet }) => pallet).length;
  const kg = formatKg(sum(pieces, ({ weightKg }) => weightKg));
  const size = pallets > 0 ? `${formatCount(pallets, 'pallet')} and ${kg}` : kg;
  const way = `${pieces[0].direction === 'delivery' ? 'to' : 'from'} ${nameOf(supplier)}`;
  return new InputError(`${carrier ? `${nameOf(carrier)} has no` : 'No carrier has a'} rate for ${size} ${way}.`);
}
