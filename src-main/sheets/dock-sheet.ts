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

const tableColumns = (): Column[] => [
  { title: t('From, to'), width: 19 },
  { title: t('Dock'), width: 12 },
  { title: t('Work'), width: 20 },
  { title: t('Vehicle'), width: 39 },
  { title: t('Freight'), width: 49 },
  { title: t('First due'), width: 31 },
  { title: t('Actual'), width: 16, kind: 'write-in' },
];

function turnRow(turn: DockTurn, { routes }: Plan): Row {
  const { startMin, endMin, number, work, pallets, name, suppliers, gates, due } = turn;
  const cells = [
    [strong(formatClock(startMin)), plain(formatClock(endMin))],
    large(String(number)),
    [strong(t(WORK_NAMES[work])), small(pallets > 0 ? t('{n} pallets', { n: pallets }) : t('loose'))],
    [strong(name), small(routes[turn.route].driver ?? ''), small(describeGateTime(turn))],
    [
      small(suppliers.join(', '), work === 'loading' ? t('For') : t('From')),
      gates.length > 0 && small(gates.join(', '), t('To|a place')),
    ],
    due && [
      plain(formatClock(due.dueMin)),
      (isLate(due) ? label : small)(describeSlack(due)),
      due.accepted && small(t('accepted')),
    ],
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
  const chart = numbers.length <= MOST_DRAWN ? flow(dockChart(numbers, turns, innerWidthOf(CONTENT_WIDTH_MM))) : [];
  return {
    title,
    blocks: [
      ...chart,
      ...table(
        tableColumns(),
        turns.map((turn) => turnRow(turn, plan)),
      ),
    ],
  };
}
