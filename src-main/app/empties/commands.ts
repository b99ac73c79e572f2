import { z } from 'zod';
import { emptiesEntrySchema, entryKey } from '../../domain/empties/account.ts';
import { emptiesRuleSchema, pairKey } from '../../domain/empties/rules.ts';
import { InputError } from '../../domain/input-error.ts';
import { describePeriod, periodSchema } from '../../domain/period.ts';
import { formatCount } from '../../domain/units.ts';
import { accountSheets } from '../../exchange/export-empties.ts';
import { renderStatements } from '../../sheets/reports/empties-statement.ts';
import {
  deleteEmptiesEntries,
  deleteEmptiesRules,
  listEmptiesEntries,
  listEmptiesRules,
  saveEmptiesEntries,
  saveEmptiesRules,
} from '../../store/empties.ts';
import { readMasterData } from '../../store/master-data.ts';
import { listIds } from '../../store/master-ids.ts';
import type { Store } from '../../store/rows.ts';
import { command } from '../command.ts';
import { today } from '../days/open-day.ts';
import { formatSchema, paperSchema, printCommands, saveSheets } from '../printing/output.ts';
import { readAccounts } from './accounts.ts';
import { followEmpties } from './follow.ts';

/** `before` is the row that the record was typed over. */
const savesOf = <Row extends z.ZodType>(
  row: Row,
): z.ZodArray<z.ZodObject<{ before: z.ZodOptional<Row>; record: Row }>> =>
  z.array(z.object({ before: row.optional(), record: row }));

const label = z.string().min(1);

function checkRows<Row extends { supplier?: string; packaging?: string }>(
  store: Store,
  rows: Row[],
  keyOf: (row: Row) => string,
): void {
  const [suppliers, boxes, units] = (['suppliers', 'boxTypes', 'palletTypes'] as const).map((table) =>
    listIds(store, table),
  );
  const seen = new Set<string>();
  const faults = rows.flatMap((row, at) => {
    const { supplier, packaging } = row;
    const causes = {
      supplier:
        (supplier !== undefined && !suppliers.has(supplier) && `there is no supplier "${supplier}"`) ||
        (seen.has(keyOf(row)) && 'another row is for the same supplier and packaging'),
      packaging:
        packaging !== undefined &&
        !boxes.has(packaging) &&
        !units.has(packaging) &&
        `there is no packaging "${packaging}"`,
    };
    seen.add(keyOf(row));
    return Object.entries(causes).flatMap(([key, cause]) => (cause ? [{ place: `saves[${at}].${key}`, cause }] : []));
  });
  if (faults.length > 0) throw new InputError(faults);
}

const statement = printCommands(
  periodSchema.extend({ paper: paperSchema, supplier: z.string().optional() }),
  async ({ paper, supplier, ...period }, { store }) => {
    const accounts = (await readAccounts(store, period)).filter(
      (each) => (supplier ?? each.supplier) === each.supplier,
    );
    const html = renderStatements(accounts, readMasterData(store), { period, paper, printedOn: today() });
    return { title: ['Empties', supplier, describePeriod(period, String)].filter(Boolean).join(' '), html };
  },
);

export const emptiesCommands = {
  'empties.rules': command(z.object({}), (_args, { store }) => listEmptiesRules(store)),

  /** The days that are still to be planned follow at once. */
  'empties.saveRules': command(
    z.object({ label, saves: savesOf(emptiesRuleSchema) }),
    ({ label, saves }, { store, undoable }) => {
      const rules = saves.map(({ record }) => record);
      checkRows(store, rules, pairKey);
      undoable(label, ['company', 'days'], () => {
        deleteEmptiesRules(
          store,
          saves.flatMap(({ before }) => before ?? []),
        );
        saveEmptiesRules(store, rules);
        followEmpties(store);
      });
    },
  ),

  'empties.deleteRules': command(z.object({ rules: z.array(emptiesRuleSchema) }), ({ rules }, { store, undoable }) =>
    undoable(`Delete ${formatCount(rules.length, 'rule')} for empties`, ['company', 'days'], () => {
      deleteEmptiesRules(store, rules);
      followEmpties(store);
    }),
  ),

  'empties.entries': command(z.object({}), (_args, { store }) => listEmptiesEntries(store)),

  'empties.saveEntries': command(
    z.object({ label, saves: savesOf(emptiesEntrySchema) }),
    ({ label, saves }, { store, undoable }) => {
      const entries = saves.map(({ record }) => record);
      checkRows(store, entries, entryKey);
      const kept = new Set(entries.map(entryKey));
      const moved = saves.flatMap(({ before }) => (before && !kept.has(entryKey(before)) ? before : []));
      undoable(label, ['company'], () => {
        deleteEmptiesEntries(store, moved);
        saveEmptiesEntries(store, entries);
      });
    },
  ),

  'empties.deleteEntries': command(
    z.object({ entries: z.array(emptiesEntrySchema) }),
    ({ entries }, { store, undoable }) =>
      undoable(`Delete ${formatCount(entries.length, 'booking')}`, ['company'], () =>
        deleteEmptiesEntries(store, entries),
      ),
  ),

  /** The accounts come without their lines, which for a year of a large plant would be most of the answer. */
  'empties.accounts': command(periodSchema, async (period, { store }) =>
    (await readAccounts(store, period)).map(({ lines, ...account }) => account),
  ),

  'empties.lines': command(
    periodSchema.extend({ supplier: z.string(), packaging: z.string() }),
    async ({ from, to, ...pair }, { store }) =>
      (await readAccounts(store, { from, to })).find((account) => pairKey(account) === pairKey(pair))?.lines ?? [],
  ),

  'empties.preview': statement.preview,
  'empties.print': statement.print,
  'empties.savePdf': statement.savePdf,

  'empties.export': command(
    periodSchema.extend({ format: formatSchema }),
    async ({ format, ...period }, { store, dialogs }) =>
      saveSheets(
        dialogs,
        `Empties ${describePeriod(period, String)}`,
        accountSheets(await readAccounts(store, period)),
        format,
      ),
  ),
};
