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
import { formatDate } from '../../domain/region.ts';
import type { RunSummary } from '../../domain/run-record.ts';
import { formatCount } from '../../domain/units.ts';
import { flow, keptTogether, section, table, type Block, type Cell, type Column } from '../layout/blocks.ts';
import { renderPages } from '../layout/pages.ts';
import type { Paper } from '../layout/style-sheet.ts';
import { plain, small, strong } from '../layout/text.ts';

type ReportedRun = RunSummary & { note?: string };

function standingOf({ release, violationCount }: RunSummary): string {
  if (violationCount > 0) return `Draft; breaks ${formatCount(violationCount, 'rule')}`;
  return release ? { current: 'Released', superseded: 'Superseded', withdrawn: 'Withdrawn' }[release] : 'Draft';
}

function runsTable(runs: ReportedRun[], { sides }: Comparison): Block[] {
  const columns = Object.entries({ Plan: 16, Day: 24, Scenario: 50, Version: 16, State: 26, Note: 54 });
  return table(
    columns.map(([title, width]) => ({ title, width })),
    runs.map((run, at) => [
      strong(sides[at].label),
      formatDate(run.date),
      run.scenarioName,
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
      style(isPart ? `   ${label}` : label),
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
  const listed = (heading: string, widths: Record<string, number>, rows: string[][], endsInFigure = true): Block[] => {
    const columns = Object.entries(widths).map(([title, width], at, all): Column => ({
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
      'what changed in the input',
      { Topic: 19, Of: 39, What: 30, 'In plan A': 49, [label]: 49 },
      input.map(({ topic, subject, what, before, after }) => [topic, subject, what, before ?? '–', after ?? '–']),
      false,
    ),
    ...listed(
      'routes, matched by their stops',
      { Change: 34, 'In plan A': 66, [label]: 66, km: 20 },
      routes.map((pair) => [
        ROUTE_WORDS[pair.kind],
        describeRouteSide(pair.before),
        describeRouteSide(pair.after),
        formatDifference('km', kmAdded(pair)),
      ]),
    ),
    ...listed(
      'stops that changed',
      { Supplier: 44, Change: 24, 'In plan A': 47, [label]: 47, 'Later by': 24 },
      stops.map((stop) => [
        stop.name,
        STOP_WORDS[stop.kind],
        describeStopSide(stop.before),
        describeStopSide(stop.after),
        describeShift(stop),
      ]),
    ),
    ...listed(
      'suppliers whose cost changed',
      { Supplier: 50, 'In plan A': 56, [label]: 56, Difference: 24 },
      costlier.map(({ name, before, after, change }) => [
        name,
        describeSupplierSide(before),
        describeSupplierSide(after),
        formatDifference('money', change),
      ]),
    ),
    ...(costlier.length > 0 ? flow(small(SHARING_RULE)) : []),
  ];
}

export function renderComparison(runs: ReportedRun[], comparison: Comparison, paper: Paper): string {
  const days = [...new Set(runs.map((run) => run.date))].sort().map((date) => formatDate(date));
  const { sides, differences } = comparison;
  const blocks = [
    ...runsTable(runs, comparison),
    ...section('Totals', keptTogether(totalsTable(comparison))),
    ...differences.flatMap(({ sentences }, at) =>
      section(`${sides[at + 1].label} against plan A`, flow(...sentences.map((text) => plain(text)))),
    ),
    ...differences.flatMap((difference, at) => changeTables(difference, sides[at + 1].label)),
  ];
  return renderPages([{ title: 'Comparison', blocks }], {
    paper,
    day: days.length > 2 ? `${days[0]} to ${days.at(-1)}` : days.join(', '),
    version: `Plan versions ${runs.map((run) => run.number).join(', ')}`,
    stamp: runs.some((run) => !run.release) ? 'DRAFT' : undefined,
  });
}
