/** Which zone of a rate card a supplier lies in. */
import { groupBy, sortedBy } from '../collections.ts';
import type { Direction } from '../scenario.ts';
import { formatKm } from '../units.ts';
import { breadthAround, postcodeIn, readPostcodes, type Postcode } from './postcodes.ts';
import type { ShipmentRate } from './rate-book.ts';

export interface Whereabouts {
  postcode?: Postcode;
  /** From the depot. */
  km?: number;
}

/** The rates of one zone and direction. The same list is given for every place in that zone. */
export type ZoneFinder = (place: Whereabouts, direction: Direction) => ShipmentRate[] | undefined;

/** The country of the depot's address, or else the one that most addresses name, which may be none. */
export function homeCountry(
  depot: { address?: string },
  suppliers: readonly { address?: string }[],
): string | undefined {
  const postcodes = suppliers.flatMap(({ address }) => postcodeIn(address) ?? []);
  const [[commonest] = []] = sortedBy([...groupBy(postcodes, ({ country }) => country)], ([, own]) => -own.length);
  return postcodeIn(depot.address)?.country ?? commonest;
}

/** The narrowest range of postcodes wins, then the shortest distance band, and then the rates that name no area. */
export function zoneFinder(rates: readonly ShipmentRate[], home?: string): ZoneFinder {
  const zones = [...groupBy(rates, ({ postcodes, maxKm }) => `${postcodes} ${maxKm}`).values()].map((own) => ({
    ranges: own[0].postcodes === undefined ? undefined : (readPostcodes(own[0].postcodes) ?? []),
    maxKm: own[0].maxKm ?? Infinity,
    delivery: ratesFor('delivery', own),
    pickup: ratesFor('pickup', own),
  }));
  const byDistance = sortedBy(zones, ({ maxKm }) => Math.min(maxKm, Number.MAX_VALUE));
  // A card that names one country may name the depot's, though no address does.
  const named = new Set(zones.flatMap(({ ranges = [] }) => ranges.map(({ country }) => country)));
  const country = home ?? (named.size === 1 ? [...named][0] : undefined);
  const hasPostcodes = named.size > 0;
  const hasBands = zones.some(({ maxKm }) => maxKm < Infinity);
  return ({ postcode, km }, direction) => {
    let best: { rates: ShipmentRate[]; breadth: number } | undefined;
    for (const zone of byDistance) {
      if (zone[direction].length === 0 || (km ?? Infinity) > zone.maxKm) continue;
      // A place that cannot be told from the other zones does not belong to the rest for that reason.
      const isUnplaced = (hasPostcodes && !postcode) || (hasBands && km === undefined);
      if (!zone.ranges && zone.maxKm === Infinity && isUnplaced) continue;
      const breadths = zone.ranges?.map((range) => postcode && breadthAround(range, postcode, country)) ?? [2];
      for (const breadth of breadths)
        if (breadth !== undefined && breadth < (best?.breadth ?? Infinity)) best = { rates: zone[direction], breadth };
    }
    return best?.rates;
  };
}

const ratesFor = (direction: Direction, rates: ShipmentRate[]): ShipmentRate[] =>
  rates.filter((rate) => (rate.direction ?? direction) === direction);

export function describeZone({ zone, postcodes, maxKm }: ShipmentRate): string {
  return zone ?? postcodes ?? (maxKm === undefined ? 'everywhere else' : `up to ${formatKm(maxKm)}`);
}
