import { whereaboutsOf } from '../../domain/carriers/resolve-rates.ts';
import { describeZone, zoneFinder } from '../../domain/carriers/zones.ts';
import { scenarioOn } from '../../domain/company.ts';
import { scenarioLookupsOf } from '../../domain/lookups.ts';
import { directionSchema, nameOf, type Order } from '../../domain/scenario.ts';
import { readMasterData } from '../../store/master-data.ts';
import type { Store } from '../../store/rows.ts';
import { withBestTravel } from '../travel/sources.ts';
import { readRateSources } from './rate-sources.ts';

export interface SupplierZone {
  id: string;
  name: string;
  address?: string;
  postcode?: string;
  /** The distance from the depot, given only where the card has distance bands. */
  km?: number;
  /** This is absent if the supplier lies in no zone. */
  zone?: string;
}

/** Finds the zone of each supplier in use, as a day with its orders would. A card without shipment rates gives none. */
export function supplierZones(store: Store, rateCard: string): SupplierZone[] {
  const { shipmentRates, home } = readRateSources(store);
  const rates = shipmentRates.filter((rate) => rate.rateCard === rateCard);
  if (rates.length === 0) return [];
  const master = readMasterData(store);
  const orders = master.suppliers.flatMap(({ id, isArchived }): Order[] =>
    isArchived ? [] : [{ id, supplier: id, direction: 'pickup', priority: 0, weightKg: 1 }],
  );
  const scenario = scenarioOn(new Date().toISOString().slice(0, 10), '', master, orders);
  const hasBands = rates.some(({ maxKm }) => maxKm !== undefined);
  const lookups = scenarioLookupsOf(hasBands ? withBestTravel(store, scenario) : scenario);
  const findZone = zoneFinder(rates, home);
  return scenario.suppliers.map((supplier) => {
    const { id, address } = supplier;
    const place = whereaboutsOf(lookups, id);
    const [delivery, pickup] = directionSchema.options.map(
      (direction) => findZone(place, direction)?.map(describeZone)[0],
    );
    const ways = [delivery && `${delivery} for deliveries`, pickup && `${pickup} for pickups`]
      .filter(Boolean)
      .join(', ');
    const postcode = place.postcode && [place.postcode.country, place.postcode.code].filter(Boolean).join(' ');
    const km = hasBands ? place.km : undefined;
    return { id, name: nameOf(supplier), address, postcode, km, zone: delivery === pickup ? pickup : ways };
  });
}
