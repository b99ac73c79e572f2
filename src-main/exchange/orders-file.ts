import type { Encoding } from '../domain/encodings.ts';
import { InputError, type InputFault } from '../domain/input-error.ts';
import type { OrderLine } from '../domain/orders/day-order.ts';
import { giveIds } from '../domain/orders/order-ids.ts';
import { nameSome } from '../domain/orders/questions.ts';
import { groupedByGate } from '../domain/parts/as-planned.ts';
import type { Order, Scenario } from '../domain/scenario.ts';
import { formatCount } from '../domain/units.ts';
import { previewImport } from './preview-import.ts';
import type { Findings, Layout, Question } from './preview-types.ts';
import { readImportFile, readSheets } from './read-sheets.ts';

/** What the command line's flags settle beforehand. */
export interface OrdersFileOptions {
  encoding?: Encoding;
  hiddenRows?: 'read' | 'skip';
}

const FLAGS = new Map([
  ['hiddenRows', '--hidden-rows'],
  ['encoding', '--encoding'],
]);

function withFlag({ id, place, cause, options }: Question): InputFault {
  const answers = options.map(({ answer }) => answer).join(' or ');
  return { place, cause: FLAGS.has(id) ? `${cause}, or give ${FLAGS.get(id)} ${answers}` : cause };
}

/** A name in the wrong code page is not found. Unicode is never mistaken. */
function doubtOfEncoding({ encoding = 'utf-8', questions }: Layout & Findings): InputFault[] {
  const cause = `was read as ${encoding}; if its accents look wrong, name another with --encoding`;
  return encoding.startsWith('utf') || questions.some(({ id }) => id === 'encoding') ? [] : [{ place: '', cause }];
}

/** A scenario is one day, so of a list with dates it takes the lines of its own. */
function ordersOn(day: string | undefined, lines: OrderLine[]): { orders: Order[]; warnings: InputFault[] } {
  const dates = [...new Set(lines.flatMap(({ date }) => date ?? []))].sort();
  if (day === undefined ? dates.length > 1 : dates.length > 0 && !dates.includes(day)) {
    const but = day === undefined ? 'the scenario has no date' : `none for ${day}, which is the scenario's date`;
    const cause = `has orders for ${nameSome(dates)}, but ${but}; set "date" in the scenario to the day to plan`;
    throw new InputError([{ place: '', cause }]);
  }
  const orders = lines.filter(({ date }) => !day || !date || date === day).map(({ date, ...order }) => order);
  giveIds(orders);
  const others = lines.length - orders.length;
  const cause = `${formatCount(others, 'row is', 'rows are')} for other days than ${day}, and left out`;
  return { orders: orders.map(groupedByGate), warnings: others > 0 ? [{ place: '', cause }] : [] };
}

/**
 * The orders of a spreadsheet, for a caller that can ask nobody: what the preview would ask about is a fault here.
 * The place of every fault and warning begins with the file's path.
 */
export async function readOrdersFile(
  path: string,
  scenario: Scenario,
  { encoding, hiddenRows }: OrdersFileOptions = {},
): Promise<{ orders: Order[]; warnings: InputFault[] }> {
  const inFile = ({ place, cause }: InputFault): InputFault => ({ place: place ? `${path}: ${place}` : path, cause });
  const bytes = await readImportFile(path);
  try {
    const preview = previewImport(await readSheets(bytes, { encoding }), 'orders', {
      known: scenario,
      answers: hiddenRows && { hiddenRows },
    });
    const obstacles = [...preview.questions.map(withFlag), ...preview.faults];
    // A misspelt header is often the cause of the faults in the rows under it.
    const headerWarnings = preview.warnings.filter(({ row }) => row === preview.headerRow);
    if (obstacles.length > 0) throw new InputError([...obstacles, ...headerWarnings, ...doubtOfEncoding(preview)]);
    const notes = preview.skipped
      .filter(({ reason }) => reason === 'note')
      .map(({ row }) => ({ place: `row ${row}`, cause: 'holds no order, and is left out' }));
    const { orders, warnings } = ordersOn(scenario.date, preview.records);
    return { orders, warnings: [...warnings, ...preview.warnings, ...notes].map(inFile) };
  } catch (error) {
    throw error instanceof InputError ? new InputError(error.faults.map(inFile)) : error;
  }
}
