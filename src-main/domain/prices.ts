/** What a vehicle's day and a shipment cost, part by part. Totals, statements and comparisons all price by this. */
import { sum } from './collections.ts';
import type { Lookups } from './lookups.ts';
import type { Route, Shipment } from './plan.ts';
import { legsOf } from './route-figures.ts';
import type { Carrier, CarrierRate, Direction, VehicleType } from './scenario.ts';
import { tolerances } from './tolerances.ts';

export const VEHICLE_PRICE_PARTS = ['fixed', 'distance', 'hours', 'overtime', 'trips', 'stops', 'tolls'] as const;

/** Exact money. `apportion` turns it into cents that add up. */
export type VehiclePrice = Record<(typeof VEHICLE_PRICE_PARTS)[number], number>;

/** What a vehicle is paid for. */
export interface VehicleUse {
  trips: number;
  stops: number;
  km: number;
  tollKm: number;
  shiftMin: number;
}

const UNUSED: VehicleUse = { trips: 0, stops: 0, km: 0, tollKm: 0, shiftMin: 0 };

/** The sum of a price's parts. */
export const totalOf = (price: VehiclePrice | ShipmentPrice): number => sum(Object.values(price), (part) => part);

/** A draft may name a type that is gone, which costs nothing. */
export function vehiclePriceFor(type: VehicleType | undefined, use: VehicleUse): VehiclePrice {
  const { fixedCost = 0, costPerKm = 0, includedKm = 0, costPerHour = 0, overtime } = type ?? {};
  const { costPerTrip = 0, costPerStop = 0, costPerTollKm = 0 } = type ?? {};
  return {
    fixed: use.trips > 0 ? fixedCost : 0,
    distance: costPerKm * Math.max(0, use.km - includedKm),
    hours: (costPerHour * use.shiftMin) / 60,
    overtime: overtime ? (overtime.costPerHour * Math.max(0, use.shiftMin - overtime.afterMin)) / 60 : 0,
    trips: costPerTrip * use.trips,
    stops: costPerStop * use.stops,
    tolls: costPerTollKm * use.tollKm,
  };
}

/**
 * Measures by the scenario's roads, so that the rounding of a plan's stated figures does not add up. Where a draft uses
 * a missing road, its stated figure is taken.
 */
export function vehicleUseOf(lookups: Lookups, trips: readonly Route[]): VehicleUse {
  if (trips.length === 0) return UNUSED;
  const use = { ...UNUSED, trips: trips.length };
  for (const route of trips) {
    const legs = legsOf(lookups, route);
    const km = sum(legs, (leg) => leg.km);
    use.km += Number.isFinite(km) ? km : route.km;
    use.tollKm += sum(legs, ({ tollKm = 0 }) => (Number.isFinite(tollKm) ? tollKm : 0));
    use.stops += route.stops.length;
  }
  use.shiftMin = Math.max(...trips.map((trip) => trip.returnMin)) - Math.min(...trips.map((trip) => trip.departMin));
  return use;
}

/** `trips` are all of one vehicle's. */
export const vehiclePriceOf = (lookups: Lookups, trips: readonly Route[]): VehiclePrice =>
  vehiclePriceFor(lookups.vehicleTypes.get(trips[0].vehicleType), vehicleUseOf(lookups, trips));

/**
 * The same for each trip, earliest first: what it adds to the trips before it. So the first bears the fixed cost and uses
 * up the included kilometres, a later one bears the time since the last return, and together they give the day's price.
 */
export function tripPricesOf(lookups: Lookups, trips: readonly Route[]): VehiclePrice[] {
  const upTo = trips.map((_, last) => vehiclePriceOf(lookups, trips.slice(0, last + 1)));
  return upTo.map((price, turn) => {
    const added = { ...price };
    for (const part of turn > 0 ? VEHICLE_PRICE_PARTS : []) added[part] -= upTo[turn - 1][part];
    return added;
  });
}

export const SHIPMENT_PRICE_PARTS = ['base', 'pallets', 'weight', 'toMinimum'] as const;

/** `toMinimum` is what the other parts fall short of the rate's minimum. */
export type ShipmentPrice = Record<(typeof SHIPMENT_PRICE_PARTS)[number], number>;

/** What a carrier prices. The weight is gross. */
export interface ShipmentSize {
  supplier: string;
  direction: Direction;
  pallets: number;
  kg: number;
}

export interface Quote {
  rate: CarrierRate;
  parts: ShipmentPrice;
  cost: number;
}

/** Whether the rate is for this supplier and direction, whatever the size. */
export const rateCovers = (rate: CarrierRate, { supplier, direction }: Omit<ShipmentSize, 'pallets' | 'kg'>): boolean =>
  (rate.direction ?? direction) === direction && (rate.suppliers?.includes(supplier) ?? true);

/** Prices a shipment by the cheapest of the carrier's rates that admits it. Gives undefined if none does. */
export function quoteFor({ rates }: Pick<Carrier, 'rates'>, size: ShipmentSize): Quote | undefined {
  let cheapest: Quote | undefined;
  for (const rate of rates) {
    const { maxPallets = Infinity, maxKg = Infinity } = rate;
    if (size.pallets > maxPallets || size.kg > maxKg + tolerances.limitKg || !rateCovers(rate, size)) continue;
    const { minimum = 0, price: base = 0, pricePerPallet = 0, pricePerKg = 0 } = rate;
    const [pallets, weight] = [pricePerPallet * size.pallets, pricePerKg * size.kg];
    const cost = Math.max(minimum, base + pallets + weight);
    if (!cheapest || cost < cheapest.cost)
      cheapest = { rate, parts: { base, pallets, weight, toMinimum: cost - (base + pallets + weight) }, cost };
  }
  return cheapest;
}

export function shipmentSizeOf({ pallets, orders }: Lookups, shipment: Shipment): ShipmentSize {
  const kg =
    sum(shipment.pallets, (id) => pallets.get(id)?.weightKg ?? 0) +
    sum(shipment.loose, (id) => orders.get(id)?.weightKg ?? 0);
  return { supplier: shipment.supplier, direction: shipment.direction, pallets: shipment.pallets.length, kg };
}

/** Gives undefined for a draft's shipment whose carrier is gone, or has no rate for it. */
export function quoteOf(lookups: Lookups, shipment: Shipment): Quote | undefined {
  const carrier = lookups.carriers.get(shipment.carrier);
  return carrier && quoteFor(carrier, shipmentSizeOf(lookups, shipment));
}

/** Prices a shipment by the scenario's rates. Where no rate admits it, the plan's stated cost is taken. */
export const shipmentCostOf = (lookups: Lookups, shipment: Shipment): number =>
  quoteOf(lookups, shipment)?.cost ?? shipment.cost;
