/** Hauliers and carriers as master data, with their prices as they quote them. `docs/guide/carriers.md` describes each field. */
import { z } from 'zod';
import { readerSchema } from '../language/languages.ts';
import { carrierSchema, directionSchema, vehicleTypeSchema } from '../scenario.ts';

const id = z.string().min(1);
const text = z.string().optional();
const amount = z.number().nonnegative().optional();
const limit = z.number().positive().optional();
const isArchived = z.boolean().default(false);

/** "YYYY-MM". */
export const monthSchema = z.string().regex(/^\d{4}-(?:0[1-9]|1[0-2])$/, 'Give a month, such as 2026-04.');

/** It is a haulier if a vehicle type names it, and a carrier if it has rates for shipments. One firm may be both. */
export const masterCarrierSchema = carrierSchema
  .pick({ id: true, name: true, collectsAt: true, arrivesBy: true })
  .extend({ address: text, contact: text, phone: text, email: text, ...readerSchema.shape, isArchived });

export const rateCardSchema = z.object({
  id,
  name: text,
  carrier: id,
  /** A card without it is an offer, which only a what-if uses. */
  validFrom: z.iso.date().optional(),
  validUntil: z.iso.date().optional(),
  /** The least that any shipment costs. */
  minimum: amount,
  /** A shipment is charged by the highest of its real weight and these three. */
  kgPerM3: amount,
  kgPerLdm: amount,
  kgPerPallet: amount,
  /** At each stop. */
  freeWaitingMin: amount,
  waitingPerHour: amount,
  isArchived,
});

/** One cell of a carrier's table: a zone, a bracket and a price. */
export const shipmentRateSchema = z.object({
  /** Absent only on the way from a sheet to the card that it is imported into. */
  rateCard: id.optional(),
  zone: text,
  /**
   * The postcodes, in a form that `readPostcodes` takes. A rate with neither these nor `maxKm` holds wherever no other
   * zone does.
   */
  postcodes: text,
  /** From the depot. */
  maxKm: limit,
  direction: directionSchema.optional(),
  /** The greatest chargeable weight that the rate admits. */
  maxKg: limit,
  maxPallets: limit,
  maxLdm: limit,
  price: amount,
  pricePer100Kg: amount,
  pricePerPallet: amount,
  pricePerLdm: amount,
  minimum: amount,
});

/** It takes the place of all the prices of the vehicle type itself. */
export const vehicleRateSchema = vehicleTypeSchema
  .pick({ includedKm: true, costPerTrip: true, costPerStop: true, costPerTollKm: true, overtime: true })
  .extend({ rateCard: id.optional(), vehicleType: id, fixedCost: amount, costPerKm: amount, costPerHour: amount });

export const dieselSurchargeSchema = z.object({
  carrier: id.optional(),
  month: monthSchema,
  percent: z.number().gt(-100).max(1000),
});

export type MasterCarrier = z.output<typeof masterCarrierSchema>;
export type RateCard = z.output<typeof rateCardSchema>;
export type ShipmentRate = z.output<typeof shipmentRateSchema>;
export type VehicleRate = z.output<typeof vehicleRateSchema>;
export type DieselSurcharge = z.output<typeof dieselSurchargeSchema>;

/** The tables whose rows have no id, with the field that says whose they are. */
export const RATE_OWNERS = {
  shipmentRates: 'rateCard',
  vehicleRates: 'rateCard',
  dieselSurcharges: 'carrier',
} as const;
export type RateTable = keyof typeof RATE_OWNERS;
export const RATE_TABLES = Object.keys(RATE_OWNERS) as RateTable[];
export const OWNER_TABLES = { rateCard: 'rateCards', carrier: 'carriers' } as const;

export interface RateBook {
  carriers: MasterCarrier[];
  rateCards: RateCard[];
  shipmentRates: ShipmentRate[];
  vehicleRates: VehicleRate[];
  dieselSurcharges: DieselSurcharge[];
}

export type RateRow = RateBook[RateTable][number];

export const ownerOf = (table: RateTable, row: RateRow): string | undefined =>
  (row as { rateCard?: string; carrier?: string })[RATE_OWNERS[table]];

export const monthOf = (date: string): string => date.slice(0, 7);

/**
 * Finds the carrier's card for a date. Of several valid cards the one that began last holds, so this year's card needs
 * no end date once next year's is entered.
 */
export function cardOn(date: string, carrier: string, cards: readonly RateCard[]): RateCard | undefined {
  const isValid = ({ validFrom, validUntil = date }: RateCard): boolean =>
    validFrom !== undefined && validFrom <= date && date <= validUntil;
  return cards
    .filter((card) => card.carrier === carrier && !card.isArchived && isValid(card))
    .sort((a, b) => String(a.validFrom).localeCompare(String(b.validFrom)))
    .at(-1);
}

/** A month's surcharge holds until a later month has one. */
export function dieselOn(date: string, carrier: string, rows: readonly DieselSurcharge[]): DieselSurcharge | undefined {
  return rows
    .filter((row) => row.carrier === carrier && row.month <= monthOf(date))
    .sort((a, b) => a.month.localeCompare(b.month))
    .at(-1);
}
