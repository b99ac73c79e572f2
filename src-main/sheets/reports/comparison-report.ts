import { SHARING_RULE } from '../../domain/carriers/plan-costs.ts';
import {
  describeRouteSide,
  describeShift,
  describeStopSide,
  describeSupplierSide,
  kmAdded,
  ROUTE_WORDS,
  STOP_WORDS,
} from '../../domain/comparison/change-words.ts';
import type { Comparison, Difference } from '../../domain/comparison/compare-runs.ts';
import { differenceOf, formatDifference, formatMeasure, totalsLinesOf } from '../../domain/comparison/measures.ts';
import { t } from '../../domain/language/messages.ts';
import { formatDate } from '../../domain/region.ts';
import type { RunSummary } from '../../domain/run-record.ts';
import { scenarioNameInWords } from '../editions.ts';
import { flow, keptTogether, section, table, type Block, type Cell, type Column } from '../layout/blocks.ts';
import { renderPages } from '../layout/pages.ts';
import type { Paper } from '../layout/style-sheet.ts';
import { plain, small, strong } from '../layout/text.ts';

type ReportedRun = RunSummary & { note?: string };

function standingOf({ release, violationCount }: RunSummary): string {
  if (violationCount > 0) return t('Draft; breaks {n} rules', { n: violationCount });
  return release
    ? { current: t('Released'), superseded: t('Superseded'), withdrawn: t('Withdrawn') }[release]
    : t('Draft');
}

function runsTable(runs: ReportedRun[], { sides }: Comparison): Block[] {
  const columns: [string, number][] = [
    [t('Plan'), 18],
    [t('Day'), 24],
    [t('Scenario'), 48],
    [t('Version'), 16],
    [t('State'), 28],
    [t('Note'), 52],
  ];
  return table(
    columns.map(([title, width]) => ({ title, width })),
    runs.map((run, at) => [
      strong(sides[at].label),
      formatDate(run.date),
      scenarioNameInWords(run.scenarioName),
      String(run.number),
      standingOf(run),
      small(run.note ?? ''),
    ]),
  );
}

function totalsTable({ sides }: Comparison): Block[] {
  const [base, ...others] = sides;
  const figure = (title: string): Column => ({ title, width: 22, kind: 'figure' });
  const columns = [
    { width: 33 },
    figure(base.label),
    ...others.flatMap(({ label, letter }) => [figure(label), figure(`${letter} − A`)]),
  ];
  const rows = totalsLinesOf([base, ...others]).map(({ label, unit, valueOf, isPart }): Cell[] => {
    const style = label === 'Cost' ? strong : others.length > 2 ? small : plain;
    const first = valueOf(base.figures);
    return [
      style(isPart ? `   ${t(label)}` : t(label)),
      style(formatMeasure(unit, first)),
      ...others.flatMap(({ figures }) => [
        style(formatMeasure(unit, valueOf(figures))),
        style(formatDifference(unit, differenceOf(unit, first, valueOf(figures)))),
      ]),
    ];
  });
  return table(columns, rows);
}

function changeTables({ input, routes, stops, suppliers }: Difference, label: string): Block[] {
  const listed = (heading: string, widths: [string, number][], rows: string[][], endsInFigure = true): Block[] => {
    const columns = widths.map(([title, width], at, all): Column => ({
      title,
      width,
      kind: endsInFigure && at === all.length - 1 ? 'figure' : undefined,
    }));
    const cells = rows.map((row) => row.map((text) => small(text)));
    return section(`${label}: ${heading}`, table(columns, cells));
  };
  const costlier = suppliers.filter(({ change }) => change !== 0);
  return [
    ...listed(
      t('what changed in the input'),
      [
        [t('Topic'), 25],
        [t('Of'), 39],
        [t('What'), 40],
        [t('In plan A'), 41],
        [label, 41],
      ],
      input.map(({ topic, subject, what, before, after }) => [t(topic), subject, what, before ?? '–', after ?? '–']),
      false,
    ),
    ...listed(
      t('routes, matched by their stops'),
      [
        [t('Change'), 34],
        [t('In plan A'), 66],
        [label, 66],
        ['km', 20],
      ],
      routes.map((pair) => [
        t(ROUTE_WORDS[pair.kind]),
        describeRouteSide(pair.before),
        describeRouteSide(pair.after),
        formatDifference('km', kmAdded(pair)),
      ]),
    ),
    ...listed(
      t('stops that changed'),
      [
        [t('Supplier'), 44],
        [t('Change'), 24],
        [t('In plan A'), 47],
        [label, 47],
        [t('Later by'), 24],
      ],
      stops.map((stop) => [
        stop.name,
        t(STOP_WORDS[stop.kind]),
        describeStopSide(stop.before),
        describeStopSide(stop.after),
        describeShift(stop),
      ]),
    ),
    ...listed(
      t('suppliers whose cost changed'),
      [
        [t('Supplier'), 50],
        [t('In plan A'), 56],
        [label, 56],
        [t('Difference'), 24],
      ],
      costlier.map(({ name, before, after, change }) => [
        name,
        describeSupplierSide(before),
        describeSupplierSide(after),
        formatDifference('money', change),
      ]),
    ),
    ...(costlier.length > 0 ? flow(small(t(SHARING_RULE))) : []),
  ];
}

export function renderComparison(runs: ReportedRun[], comparison: Comparison, paper: Paper): string {
  const days = [...new Set(runs.map((run) => run.date))].sort().map((date) => formatDate(date));
  const { sides, differences } = comparison;
  const blocks = [
    ...runsTable(runs, comparison),
    ...section(t('Totals'), keptTogether(totalsTable(comparison))),
    ...differences.flatMap(({ sentences }, at) =>
      section(t('{plan} against plan A', { plan: sides[at + 1].label }), flow(...sentences.map((text) => plain(text)))),
    ),
    ...differences.flatMap((difference, at) => changeTables(difference, sides[at + 1].label)),
  ];
  return renderPages([{ title: t('Comparison'), blocks }], () => ({
    paper,
    day: days.length > 2 ? t('{from} to {to}', { from: days[0], to: days[days.length - 1] }) : days.join(', '),
    version: t('Plan versions {numbers}', { numbers: runs.map((run) => run.number).join(', ') }),
    stamp: runs.some((run) => !run.release) ? t('DRAFT') : undefined,
  }));
}
