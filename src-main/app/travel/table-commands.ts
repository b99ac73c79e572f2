/** Importing the office's own table: pick a file, answer what is unclear in it, and keep it. */
import { z } from 'zod';
import { byId } from '../../domain/collections.ts';
import { ENCODING_NAMES } from '../../domain/encodings.ts';
import { InputError } from '../../domain/input-error.ts';
import { limits, refuseAbove } from '../../domain/limits.ts';
import { nameIn } from '../../domain/lookups.ts';
import { SPREADSHEET_EXTENSIONS } from '../../exchange/read-sheets.ts';
import { readMasterData } from '../../store/master-data.ts';
import { listFormerIds } from '../../store/master-keys.ts';
import { deleteOfficeTable, findOfficeTable, saveOfficeTable } from '../../store/travel.ts';
import { countLegs, withEarlier } from '../../travel/office-table.ts';
import { command, type Context } from '../command.ts';
import type { FileKind, PickedFile } from '../host.ts';
import { readPicked } from '../picked-file.ts';
import type { RoadControl } from './road-control.ts';
import type { TableReading } from './work.ts';

const TABLE_FILES: FileKind = {
  label: 'Spreadsheets and OSRM tables',
  extensions: [...SPREADSHEET_EXTENSIONS, 'json'],
};

const answered = z.object({ answers: z.record(z.string(), z.string()), encoding: z.enum(ENCODING_NAMES).optional() });

/** A table that has grown from many files is named after this many of the latest. */
const NAMES_KEPT = 3;

/** The file that each app last picked. Its path never goes to the page. */
const picks = new WeakMap<RoadControl, PickedFile>();

async function read(
  { store, roads }: Context,
  choices: z.output<typeof answered>,
): Promise<TableReading & { fileName: string }> {
  const picked = picks.get(roads);
  if (!picked) throw new InputError('Choose the file again.');
  const { depot, suppliers } = readMasterData(store);
  const reading = await readPicked(picked, (path) =>
    roads.reader.do('readTable', { path, known: { depot, suppliers, formerIds: listFormerIds(store) }, ...choices }),
  );
  const sites = byId([depot, ...suppliers]);
  const sample = reading.sample.map((leg) => ({ ...leg, from: nameIn(sites, leg.from), to: nameIn(sites, leg.to) }));
  return { ...reading, sample, fileName: picked.name };
}

export const officeTableCommands = {
  /** Gives false if the user cancels. */
  'officeTable.pick': command(z.object({}), async (_args, { dialogs, roads }) => {
    const picked = await dialogs.pickFile(TABLE_FILES);
    if (picked) picks.set(roads, picked);
    return picked !== undefined;
  }),

  'officeTable.preview': command(answered, async (choices, context) => {
    const { table, ...preview } = await read(context, choices);
    const earlier = findOfficeTable(context.store);
    return { ...preview, sites: table.ids.length, keptLegs: earlier ? withEarlier(table, earlier).keptLegs : 0 };
  }),

  /** The figures that the file does not give stay as they were, unless it is to replace the whole table. */
  'officeTable.import': command(
    answered.extend({ isReplacing: z.boolean().default(false) }),
    async ({ isReplacing, ...choices }, context) => {
      const { table: given, fileName, faults, questions } = await read(context, choices);
      if (faults.length + questions.length > 0) throw new InputError([...faults, ...questions]);
      const earlier = isReplacing ? undefined : findOfficeTable(context.store);
      const { table, keptLegs } = earlier ? withEarlier(given, earlier) : { table: given, keptLegs: 0 };
      refuseAbove(limits.matrixPlaces, table.ids.length, 'places', 'With the earlier one, the table');
      const earlierNames =
        earlier && keptLegs > 0 ? earlier.fileName.split(' + ').filter((name) => name !== fileName) : [];
      const record = {
        ...table,
        fileName: [...earlierNames, fileName].slice(-NAMES_KEPT).join(' + '),
        legs: countLegs(table),
        importedAt: new Date().toISOString(),
      };
      context.undoable('Import the travel table', ['travel', 'days'], () => saveOfficeTable(context.store, record));
    },
  ),

  'officeTable.remove': command(z.object({}), (_args, { store, undoable }) =>
    undoable('Remove the travel table', ['travel', 'days'], () => deleteOfficeTable(store)),
  ),
};
