/** An invoice of a haulier or carrier, as it was imported. */
import { z } from 'zod';
import { directionSchema } from '../scenario.ts';
import { monthSchema } from './rate-book.ts';

/** The parts in which a price is agreed and billed. Nothing is ever agreed under `other`. */
export const CHARGE_PARTS = ['freight', 'diesel', 'tolls', 'waiting', 'other'] as const;
export type ChargePart = (typeof CHARGE_PARTS)[number];
export type ChargeParts = Record<ChargePart, number>;

const text = z.string().optional();

/** Vehicles and suppliers are as the invoice spells them. */
export const invoiceLineSchema = z.object({
  invoice: text,
  reference: text,
  date: z.iso.date().optional(),
  vehicle: text,
  trip: z.int().positive().optional(),
  supplier: text,
  direction: directionSchema.optional(),
  /** Where the line bills only one part of a trip or shipment: its words for that part. */
  charge: text,
  /** They add up to `amount`. Absent if the invoice does not split it. */
  parts: z.partialRecord(z.enum(CHARGE_PARTS), z.number()).optional(),
  amount: z.number(),
});

export const invoiceSchema = z.object({
  carrier: z.string().min(1),
  /** Its number, or the name of its file if it gives none. */
  number: z.string().min(1),
  month: monthSchema,
  /** Each with its row in the file. */
  lines: z.array(invoiceLineSchema.omit({ invoice: true }).extend({ row: z.int().positive() })),
});

export type InvoiceLine = z.output<typeof invoiceLineSchema>;
export type Invoice = z.output<typeof invoiceSchema>;
