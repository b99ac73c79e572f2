/** What workstations exchange: a heading, and then one entry a line. `docs/developers/formats.md` describes the file. */
import { z } from 'zod';
import { invoiceSchema } from './carriers/invoice.ts';
import {
  dieselSurchargeSchema,
  masterCarrierSchema,
  rateCardSchema,
  shipmentRateSchema,
  vehicleRateSchema,
} from './carriers/rate-book.ts';
import { sheetLineSchema } from './comparison/actuals.ts';
import { driverSchema, namedVehicleSchema, usualTimesSchema } from './company.ts';
import { deletionSchema } from './deletions.ts';
import { emptiesEntrySchema } from './empties/account.ts';
import { emptiesRuleSchema } from './empties/rules.ts';
import { readerSchema } from './language/languages.ts';
import { limits } from './limits.ts';
import { masterKeySchema } from './master-keys.ts';
import { partSchema } from './parts/part.ts';
import { regularStopSchema } from './regular/regular-stops.ts';
import { correctionSchema, roadSpeedsSchema } from './roads.ts';
import { runSettingsSchema } from './run.ts';
import {
  boxTypeSchema,
  depotSchema,
  palletTypeSchema,
  rulesSchema,
  supplierSchema,
  vehicleTypeSchema,
} from './scenario.ts';
import { weeklySlowHoursSchema } from './slow-hours.ts';
import { standingOrderSchema } from './orders/standing-orders.ts';
import { reportSchema } from './today/reports.ts';

export const LONGEST_NOTE = 2000;

const date = z.iso.date();
const moment = z.iso.datetime();
/** Those ids of an entry that are not their own keys, since the office has changed them. */
const keys = z.array(masterKeySchema).optional();
const archivable = { isArchived: z.boolean() };

export const headingSchema = z.object({
  format: z.literal('milkrun-history'),
  version: z.literal(1),
  company: z.string(),
  workstation: z.string().min(1),
  exportedAt: moment,
  appVersion: z.string(),
});

const isTravelFigure = (cell: unknown): boolean =>
  cell === null || cell === 'no way' || (typeof cell === 'number' && cell >= 0 && cell <= limits.figure);

/** Row by row, with null where the table says nothing. A schema for each figure would copy millions. */
const travelFigures = z.custom<(number | null | 'no way')[]>(
  (list) => Array.isArray(list) && list.every(isTravelFigure),
);

const travelTable = z.object({
  fileName: z.string(),
  importedAt: moment,
  legs: z.int().nonnegative(),
  ids: z.array(z.string()).max(limits.matrixPlaces),
  km: travelFigures,
  minutes: travelFigures,
  tollKm: travelFigures.optional(),
});

const masterData = z.object({
  /** Without it the file is older than the safe defaults, and its types get them as they are read. */
  hasSafeDefaults: z.boolean().optional(),
  company: z.object({
    name: z.string().min(1),
    estimate: z.object({ speedKmh: z.number().positive(), detourFactor: z.number().positive() }),
    rules: rulesSchema,
    ...readerSchema.shape,
  }),
  depot: depotSchema,
  suppliers: z.array(
    supplierSchema.omit({ windows: true }).extend({
      ...archivable,
      ...usualTimesSchema.shape,
      ...readerSchema.shape,
      week: z.array(depotSchema.shape.window.extend({ weekday: z.int().min(1).max(7) })).optional(),
      closedDays: z.array(date),
    }),
  ),
  boxTypes: z.array(boxTypeSchema.omit({ foldedFrom: true }).extend(archivable)),
  palletTypes: z.array(palletTypeSchema.extend(archivable)),
  vehicleTypes: z.array(vehicleTypeSchema.extend(archivable)),
  /** Archived ones included. Where `vehicles` is given, it counts in place of those under the vehicle types. */
  drivers: z.array(driverSchema).optional(),
  vehicles: z.array(namedVehicleSchema).optional(),
  parts: z.array(partSchema).default(() => []),
  carriers: z.array(masterCarrierSchema).default(() => []),
  rateCards: z.array(rateCardSchema).default(() => []),
  shipmentRates: z.array(shipmentRateSchema).default(() => []),
  vehicleRates: z.array(vehicleRateSchema).default(() => []),
  dieselSurcharges: z.array(dieselSurchargeSchema).default(() => []),
  emptiesRules: z.array(emptiesRuleSchema).default(() => []),
  emptiesEntries: z.array(emptiesEntrySchema).default(() => []),
  deletions: z.array(deletionSchema).default(() => []),
  keys,
  standingOrders: z.array(standingOrderSchema).default(() => []),
  travelTable: travelTable.optional(),
  corrections: z.array(correctionSchema).default(() => []),
  roadSpeeds: roadSpeedsSchema.optional(),
  slowHours: z.array(weeklySlowHoursSchema).default(() => []),
  regularStops: z.array(regularStopSchema).default(() => []),
});

const modelReport = z.object({
  model: z.string(),
  solves: z.number(),
  rows: z.number(),
  columns: z.number(),
  nonzeros: z.number(),
  seconds: z.number(),
  gap: z.number().optional().catch(undefined),
});

const report = z.looseObject({
  ended: z.enum(['limit', 'proved', 'stopped', 'exhausted']),
  seconds: z.number(),
  threads: z.number(),
  iterations: z.number(),
  firstCompletePlanSec: z.number().optional(),
  models: z.array(modelReport),
});

const run = z.object({
  kind: z.literal('run'),
  id: z.uuid(),
  date,
  /** On the workstation that planned it, which `workstation` names if that is not the heading's. */
  number: z.int().positive().max(1_000_000),
  workstation: z.string().min(1).optional(),
  scenarioName: z.string(),
  origin: z.enum(['solver', 'edit', 'replan']),
  editCount: z.int().positive().optional(),
  parentRunId: z.uuid().optional(),
  state: z.enum(['done', 'stopped', 'failed', 'interrupted']),
  failure: z.string().optional(),
  createdAt: moment,
  endedAt: moment.optional(),
  appVersion: z.string(),
  settings: runSettingsSchema,
  note: z.string().max(LONGEST_NOTE).optional(),
  // A report only tells how the search went, so one that this version cannot read costs nobody the plan.
  report: report.optional().catch(undefined),
  curve: z.array(z.object({ sec: z.number(), cost: z.number(), unassigned: z.number() })),
  /** A scenario file and a plan file, which their own readers judge. */
  input: z.unknown(),
  plan: z.unknown().optional(),
  keys,
});

const release = z.object({
  kind: z.literal('release'),
  id: z.uuid(),
  date,
  runId: z.uuid(),
  releasedAt: moment,
  supersededAt: moment.optional(),
  isWithdrawn: z.boolean().optional(),
});

export const ENTRY_SCHEMAS = {
  'master-data': masterData.extend({ kind: z.literal('master-data') }),
  run,
  release,
  invoice: invoiceSchema.extend({ kind: z.literal('invoice'), keys }),
  actuals: z.object({ kind: z.literal('actuals'), lines: z.array(sheetLineSchema), keys }),
  reports: z.object({ kind: z.literal('reports'), reports: z.array(reportSchema), keys }),
  deletions: z.object({ kind: z.literal('deletions'), deletions: z.array(deletionSchema), keys }),
};

export type Heading = z.output<typeof headingSchema>;
export type Entry = z.output<(typeof ENTRY_SCHEMAS)[keyof typeof ENTRY_SCHEMAS]>;
export type RunEntry = z.output<typeof run>;
export type ReleaseEntry = Omit<z.output<typeof release>, 'kind'>;
export type SharedTravelTable = z.output<typeof travelTable>;
export type SharedMasterData = z.output<typeof masterData>;
