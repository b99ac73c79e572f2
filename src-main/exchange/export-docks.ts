/** A plan's dock slots and due times, as sheets of its workbook. A plan that has none gets no such sheet. */
import type { Moment } from '../domain/cells/cell.ts';
import { dockTimetable } from '../domain/dock-timetable.ts';
import { duesOfPlan, wholeSlackMin } from '../domain/due-times.ts';
import type { Lookups } from '../domain/lookups.ts';
import type { Plan } from '../domain/plan.ts';
import type { OutputSheet } from './write-sheets.ts';

const at = (minutes: number): Moment => ({ minutes: Math.round(minutes) });

function docksSheet(lookups: Lookups, { routes }: Plan): OutputSheet {
  return {
    name: 'Docks',
    header: ['Dock', 'From', 'To', 'Work', 'Vehicle', 'Trip', 'Pallets', 'In the yard min', 'Suppliers'],
    rows: dockTimetable(lookups, routes).map((turn) => [
      ...[turn.number, at(turn.startMin), at(turn.endMin), turn.work, turn.vehicle, turn.trip, turn.pallets],
      ...[Math.round(turn.yardMin), turn.suppliers.join('; ')],
    ]),
  };
}

function dueTimesSheet(lookups: Lookups, plan: Plan): OutputSheet {
  return {
    name: 'Due times',
    header: ['Order', 'Supplier', 'Direction', 'Due by', 'Brought', 'To spare min', 'Accepted as late', 'Note'],
    rows: duesOfPlan(lookups, plan).flatMap((due) =>
      due.orders.map(({ id, supplier, direction }) => [
        ...[id, supplier, direction, at(due.dueMin), at(due.broughtMin), wholeSlackMin(due)],
        ...[due.accepted && 'yes', due.accepted?.note],
      ]),
    ),
  };
}

export const dockAndDueSheets = (lookups: Lookups, plan: Plan): OutputSheet[] =>
  [docksSheet(lookups, plan), dueTimesSheet(lookups, plan)].filter(({ rows }) => rows.length > 0);
