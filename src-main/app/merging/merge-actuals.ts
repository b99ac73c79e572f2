import { groupBy } from '../../domain/collections.ts';
import { describeActual, faultOf, lineKey, type SheetLine } from '../../domain/comparison/actuals.ts';
import { keysListedIn, type KeyedTable } from '../../domain/master-keys.ts';
import { formatDate } from '../../domain/region.ts';
import { listActuals, renameInLine, saveActuals } from '../../store/history/actuals.ts';
import type { Store } from '../../store/rows.ts';
import type { IncomingDay } from './incoming.ts';
import type { Step } from './merge-steps.ts';
import { idHere } from './twins.ts';

/**
 * The file's line fills what is empty here. They conflict only where both have a figure, or the times would not fit.
 */
function actualStep(store: Store, here: SheetLine | undefined, inFile: SheetLine): Step {
  if (!here) return { kind: 'actuals', write: () => saveActuals(store, [inFile]) };
  const filled = { ...here, actual: { ...here.actual, ...inFile.actual } };
  if (describeActual(filled) === describeActual(here)) return { kind: 'actuals' };
  const line = faultOf(filled) ? inFile : filled;
  const write = (): void => saveActuals(store, [line]);
  const keepingOurs = { ...here, actual: { ...inFile.actual, ...here.actual } };
  if (describeActual(keepingOurs) === describeActual(line) && !faultOf(keepingOurs)) return { kind: 'actuals', write };
  const subject = `Actual times of ${formatDate(here.date)}, ${here.vehicle}, ${here.name}`;
  const sides = { here: describeActual(here), inFile: describeActual(line) };
  return { kind: 'actuals', write, conflict: { key: `actuals ${lineKey(here)}`, subject, ...sides } };
}

export function actualSteps(store: Store, { date, actuals }: IncomingDay): Step[] {
  const own = new Map(listActuals(store, { from: date, to: date }).map((line) => [lineKey(line), line]));
  return [...groupBy(actuals, ({ keys }) => keys)].flatMap(([keys, lines]) => {
    const keysOf = keysListedIn(keys);
    return lines.map((given) => {
      const nameOf = (table: KeyedTable): string | undefined => (table === 'suppliers' ? given.name : undefined);
      const line = renameInLine(given, (table, id) =>
        idHere(store, { table, id, name: nameOf(table), keys: keysOf(table, id) }),
      );
      return actualStep(store, own.get(lineKey(line)), line);
    });
  });
}
