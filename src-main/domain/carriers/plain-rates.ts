/** From a zone's rates as a carrier quotes them to the plain rates of a scenario, which know only pallets and kilograms. */
import type { CarrierRate } from '../scenario.ts';
import { roundTo } from '../units.ts';
import type { PalletSize } from './pallet-sizes.ts';
import type { RateCard, ShipmentRate } from './rate-book.ts';

/** A double-decked trailer holds 66 Euro pallets, and no shipment is larger. */
const MOST_PALLETS = 66;

/** Keeps 1.2 / 0.4 from falling short of 3. */
const wholeIn = (limit: number, each: number): number => (each > 0 ? Math.floor(roundTo(limit / each, 6)) : Infinity);

const finite = (value: number): number | undefined => (Number.isFinite(value) ? value : undefined);

type Limit = 'maxKg' | 'maxPallets' | 'maxLdm';

/** The end of the bracket before this one, or 0. */
function startOf(rate: ShipmentRate, limit: Limit, zone: readonly ShipmentRate[]): number {
  const end = rate[limit] ?? Infinity;
  return zone.reduce((start, { [limit]: other = 0 }) => (other < end ? Math.max(start, other) : start), 0);
}

/**
 * A shipment takes the cheapest rate that admits it, so a small one would take the low price for each 100 kg of a large
 * one. Each bracket therefore charges at least for where it starts, as carriers do when they round a shipment up.
 */
function plainRatesOf(
  rate: ShipmentRate,
  zone: readonly ShipmentRate[],
  card: RateCard,
  size: PalletSize,
): CarrierRate[] {
  const { price = 0, pricePerPallet = 0, pricePerLdm = 0, maxKg = Infinity, maxLdm = Infinity } = rate;
  const pricePerKg = (rate.pricePer100Kg ?? 0) / 100;
  const isByWeight = rate.maxKg !== undefined || pricePerKg > 0;
  const isBySpace = rate.maxPallets !== undefined || rate.maxLdm !== undefined || pricePerPallet + pricePerLdm > 0;
  // Loose freight is no pallet, so a rate that counts only pallets would carry any weight of it for nothing.
  if (size.hasLoose && isBySpace && !isByWeight) return [];

  const palletKg = Math.max((card.kgPerM3 ?? 0) * size.m3, (card.kgPerLdm ?? 0) * size.ldm, card.kgPerPallet ?? 0);
  const maxPallets = Math.min(rate.maxPallets ?? Infinity, wholeIn(maxLdm, size.ldm), wholeIn(maxKg, palletKg));
  const [startKg, startPallets, startLdm] = (['maxKg', 'maxPallets', 'maxLdm'] as const).map((limit) =>
    startOf(rate, limit, zone),
  );
  const leastFor = (pallets: number): number =>
    Math.max(
      card.minimum ?? 0,
      rate.minimum ?? 0,
      price +
        pricePerKg * Math.max(startKg, pallets * palletKg) +
        pricePerPallet * Math.max(startPallets > 0 ? Math.floor(startPallets) + 1 : 0, pallets) +
        pricePerLdm * Math.max(startLdm, pallets * size.ldm),
    );
  const plain = { maxKg: finite(maxKg), price, pricePerPallet: pricePerPallet + pricePerLdm * size.ldm, pricePerKg };
  if (pricePerKg === 0 || palletKg === 0) return [{ ...plain, maxPallets: finite(maxPallets), minimum: leastFor(0) }];

  // The chargeable weight is the greater of two, which one plain rate cannot say. So each count of pallets has its own.
  const most = Math.min(maxPallets, size.mostPallets, MOST_PALLETS);
  return Array.from({ length: most + 1 }, (_, pallets) => pallets)
    .filter((pallets) => pallets === most || leastFor(pallets) < leastFor(pallets + 1))
    .map((pallets) => ({ ...plain, maxPallets: pallets, minimum: leastFor(pallets) }));
}

/** Multiplies a price, and rounds away the floating-point error. A price of zero is left out. */
export const scaledPrice = (price: number | undefined, factor: number): number | undefined =>
  price ? roundTo(price * factor, 8) : undefined;

export function scaledRate(rate: CarrierRate, factor: number): CarrierRate {
  const [minimum, price, pricePerPallet, pricePerKg] = [
    rate.minimum,
    rate.price,
    rate.pricePerPallet,
    rate.pricePerKg,
  ].map((each) => scaledPrice(each, factor));
  return { ...rate, minimum, price, pricePerPallet, pricePerKg };
}

export const plainRates = (zone: readonly ShipmentRate[], card: RateCard, size: PalletSize): CarrierRate[] =>
  zone.flatMap((rate) => plainRatesOf(rate, zone, card, size));
