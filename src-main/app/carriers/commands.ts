import { z } from 'zod';
import { RATE_TABLES, type RateRow } from '../../domain/carriers/rate-book.ts';
import { rateGapsOn } from '../../domain/carriers/rate-gaps.ts';
import { TABLES } from '../../domain/tables/tables.ts';
import { formatCount } from '../../domain/units.ts';
import { readRateBook } from '../../store/carriers.ts';
import { command } from '../command.ts';
import { changeRates, removeRates } from './save-rates.ts';
import { supplierZones } from './supplier-zones.ts';

const table = z.enum(RATE_TABLES);
const row = z.custom<RateRow>((value) => typeof value === 'object' && value !== null);

/** The commands for rates. Hauliers, carriers, rate cards and imported rates are saved by those for master data. */
export const carrierCommands = {
  'rates.save': command(
    z.object({ table, label: z.string().min(1), saves: z.array(z.object({ before: row.optional(), record: row })) }),
    ({ table, label, saves }, { store, undoable }) =>
      undoable(label, ['company'], () => changeRates(store, table, saves)),
  ),

  'rates.zones': command(z.object({ rateCard: z.string() }), ({ rateCard }, { store }) =>
    supplierZones(store, rateCard),
  ),

  'rates.gaps': command(z.object({ date: z.iso.date() }), ({ date }, { store }) =>
    rateGapsOn(date, readRateBook(store)),
  ),

  'rates.remove': command(z.object({ table, records: z.array(row) }), ({ table, records }, { store, undoable }) =>
    undoable(`Delete ${formatCount(records.length, TABLES[table].noun)}`, ['company'], () =>
      removeRates(store, table, records),
    ),
  ),
};
