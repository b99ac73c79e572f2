/** The yard's sheet: which truck stands at which dock, and when. */
import { formatClock } from '../domain/clock.ts';
import { dockNumbersOf } from '../domain/dock-slots.ts';
import { describeGateTime, dockTimetable, type DockTurn, WORK_NAMES } from '../domain/dock-timetable.ts';
import { describeSlack, isLate } from '../domain/due-times.ts';
import { t } from '../domain/language/messages.ts';
import type { Lookups } from '../domain/lookups.ts';
import type { Plan } from '../domain/plan.ts';
import { dockChart } from './drawings/dock-chart.ts';
import { CONTENT_WIDTH_MM, flow, innerWidthOf, space, table, type Column, type Row } from './layout/blocks.ts';
import type { PrintedDocument } from './layout/pages.ts';
import { label, large, plain, small, strong } from './layout/text.ts';

/** A chart of more docks would fill the page, and the table says it all. */
const MOST_DRAWN = 16;

/** On a day without due times, the freight takes the room of that column. */
const tableColumns = (hasDues: boolean): Column[] => [
  { title: t('From, to'), width: 19 },
  { title: t('Dock'), width: 12 },
  { title: t('Work'), width: 20 },
  { title: t('Vehicle'), width: 39 },
  { title: t('Freight'), width: hasDues ? 49 : 80 },
  ...(hasDues ? [{ title: t('First due'), width: 31 }] : []),
  { title: t('Actual'), width: 16, kind: 'write-in' },
];

function turnRow(turn: DockTurn, { routes }: Plan, hasDues: boolean): Row {
  const { startMin, endMin, number, work, pallets, name, suppliers, gates, due } = turn;
  const dueCell = due && [
    plain(formatClock(due.dueMin)),
    (isLate(due) ? label : small)(describeSlack(due)),
    due.accepted && small(t('accepted')),
  ];
  const cells = [
    [strong(formatClock(startMin)), plain(formatClock(endMin))],
    large(String(number)),
    [strong(t(WORK_NAMES[work])), small(pallets > 0 ? t('{n} pallets', { n: pallets }) : t('loose'))],
    [strong(name), small(routes[turn.route].driver ?? ''), small(describeGateTime(turn))],
    [
      small(suppliers.join(', '), work === 'loading' ? t('For') : t('From')),
      gates.length > 0 && small(gates.join(', '), t('To|a place')),
    ],
    ...(hasDues ? [dueCell] : []),
    space(7),
  ];
  return { cells, continued: small(t('continued')) };
}

/** It has no blocks where no truck needs a dock. */
export function dockSheet(lookups: Lookups, plan: Plan): PrintedDocument {
  const turns = dockTimetable(lookups, plan.routes);
  const numbers = dockNumbersOf(lookups.scenario.depot);
  const title = t('Dock timetable');
  if (turns.length === 0) return { title, blocks: [] };
  const hasDues = turns.some(({ due }) => due);
  const chart = numbers.length <= MOST_DRAWN ? flow(dockChart(numbers, turns, innerWidthOf(CONTENT_WIDTH_MM))) : [];
  return {
    title,
    blocks: [
      ...chart,
      ...table(
        tableColumns(hasDues),
        turns.map((turn) => turnRow(turn, plan, hasDues)),
      ),
    ],
  };
}
