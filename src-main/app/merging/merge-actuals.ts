import { groupBy } from '../../domain/collections.ts';
import { describeActual, faultOf, lineKey, type SheetLine } from '../../domain/comparison/actuals.ts';
import { deletionKey, isDeleted, type Deletable, type Deletion } from '../../domain/deletions.ts';
import { keysListedIn, type KeyedTable } from '../../domain/master-keys.ts';
import { formatDate } from '../../domain/region.ts';
import { listDeletions } from '../../store/deletions.ts';
import { deletableTimes, listActuals, renameInLine, saveActuals } from '../../store/history/actuals.ts';
import type { Store } from '../../store/rows.ts';
import type { IncomingDay } from './incoming.ts';
import { withDeletions } from './merge-deletions.ts';
import type { Step } from './merge-steps.ts';
import { deletionsHere, idHere } from './twins.ts';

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

/** Gives the line without those of its times that are among `cleared`. Another time in the same field stays. */
function without(line: SheetLine, cleared: readonly Deletable[]): SheetLine {
  if (cleared.length === 0) return line;
  const kept = deletableTimes(line).filter(
    (time) => !cleared.some((each) => each.amount === time.amount && deletionKey(each) === deletionKey(time)),
  );
  const actual = Object.fromEntries(kept.map(({ field, amount }) => [field, amount]));
  return { ...line, actual: kept.length > 0 ? actual : undefined };
}

/** These steps come last, and read their line again, since the file may have filled its other fields. */
function clearingSteps(store: Store, lines: readonly SheetLine[], deletions: readonly Deletion[]): Step[] {
  const here = lines.flatMap((line) =>
    deletableTimes(line).map((thing) => {
      const remove = (): void => {
        const now = listActuals(store, { from: line.date, to: line.date }).filter(
          (each) => lineKey(each) === lineKey(line),
        );
        saveActuals(
          store,
          now.map((each) => without(each, [thing])),
        );
      };
      return { thing, subject: line.name, words: describeActual(line), remove };
    }),
  );
  // A time that differs from the cleared one is news to the other desk, and no conflict.
  return withDeletions(store, here, [], deletions).filter(({ conflict }) => !conflict);
}

export function actualSteps(store: Store, day: IncomingDay): Step[] {
  const { date, actuals } = day;
  const deletions = deletionsHere(store, day.deletions, 'time');
  const turnsInFile = new Map(deletions.map((each) => [deletionKey(each), each.turn]));
  const cleared = listDeletions(store, 'time', date, date).filter(
    (each) => isDeleted(each) && each.turn >= (turnsInFile.get(deletionKey(each)) ?? 0),
  );
  const own = new Map(listActuals(store, { from: date, to: date }).map((line) => [lineKey(line), line]));
  const steps = [...groupBy(actuals, ({ keys }) => keys)].flatMap(([keys, lines]) => {
    const keysOf = keysListedIn(keys);
    return lines.map((given): Step => {
      const nameOf = (table: KeyedTable): string | undefined => (table === 'suppliers' ? given.name : undefined);
      const line = renameInLine(given, (table, id) =>
        idHere(store, { table, id, name: nameOf(table), keys: keysOf(table, id) }),
      );
      const rest = without(line, cleared);
      return rest.actual ? actualStep(store, own.get(lineKey(line)), rest) : { kind: 'actuals' };
    });
  });
  return [...steps, ...clearingSteps(store, [...own.values()], deletions)];
}
