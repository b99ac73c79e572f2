/** The small print of a run, as labelled lines. */
import { sum } from '../../../src-main/domain/collections.ts';
import type { Plan } from '../../../src-main/domain/plan.ts';
import { gapOf, isInformative } from '../../../src-main/domain/proof.ts';
import { describeDriverHours } from '../../../src-main/domain/driver-hours.ts';
import { describeTravel } from '../../../src-main/domain/roads.ts';
import { describeSlowHours } from '../../../src-main/domain/slow-hours.ts';
import type { RunRecord } from '../../../src-main/domain/run-record.ts';
import type { RunReport } from '../../../src-main/domain/run.ts';
import { costPartsOf } from '../../../src-main/domain/totals.ts';
import { formatCount, formatNumber } from '../../../src-main/domain/units.ts';
import { formatCost, formatPercent } from '../../../src-main/domain/wording.ts';
import { formatMoment } from '../../ui/format.ts';
import { describeMethod } from '../runs/run-words.ts';

/** A fact without a value is not shown. */
export type Fact = [label: string, value: string | undefined];

const ENDINGS: Record<RunReport['ended'], string> = {
  limit: 'until its limit',
  proved: 'until its routes were proved cheapest',
  stopped: 'until stopped',
  exhausted: 'until nothing was left to try',
};

export const formatSeconds = (seconds: number): string => `${formatNumber(seconds, seconds < 1 ? 2 : 1)} s`;

export function costFacts({ input }: RunRecord, plan: Plan): Fact[] {
  const parts = costPartsOf(input, plan);
  const ifAny = (cost?: number): string | undefined => (cost ? formatCost(cost) : undefined);
  return [
    ['Vehicles', formatCost(parts.vehicles)],
    ['Distance', formatCost(parts.distance)],
    ['Hours', formatCost(parts.hours)],
    ['Overtime', ifAny(parts.overtime)],
    ['Trips', ifAny(parts.trips)],
    ['Stops', ifAny(parts.stops)],
    ['Tolls', ifAny(parts.tolls)],
    ['Shipments', ifAny(parts.carriers)],
    ['Pallets', formatCost(parts.pallets)],
  ];
}

const describeGap = (gap: number): string =>
  formatPercent(gap, 1) + (isInformative(gap) ? '' : ', so the bound is too weak to judge the plan by');

/** Lists each proven bound beside the plan's own figure. */
export function proofFacts({ proof, totals, pallets }: Plan): Fact[] {
  if (!proof) return [];
  const { lowerBound, minVehicles, minPallets = [] } = proof;
  const beside = (least: string, has: string): string =>
    least === has ? `${least}, as planned` : `${least}, against ${has} planned`;
  const bounded = pallets.filter((pallet) =>
    minPallets.some(({ supplier, direction }) => supplier === pallet.supplier && direction === pallet.direction),
  );
  const gap = gapOf({ proof, totals, pallets });
  // The cost is rounded down, so that it stays a lower bound.
  const leastCost = proof.optimal ? totals.cost : Math.floor(lowerBound * 100) / 100;
  return [
    [
      'Least cost for these pallets',
      lowerBound > 0 ? beside(formatCost(leastCost), formatCost(totals.cost)) : undefined,
    ],
    ['Gap to that bound', gap === undefined ? undefined : describeGap(gap)],
    ['Fewest vehicles', minVehicles ? beside(formatNumber(minVehicles), formatNumber(totals.vehicles)) : undefined],
    [
      'Fewest pallets',
      minPallets.length > 0
        ? beside(formatNumber(sum(minPallets, (each) => each.pallets)), formatNumber(bounded.length))
        : undefined,
    ],
  ];
}

export function runFacts(run: RunRecord): Fact[] {
  const { settings, report, input, createdAt, endedAt = createdAt, appVersion } = run;
  const always: Fact[] = [
    ['Travel times', describeTravel(input.travel)],
    ['Slow hours', describeSlowHours(input)],
    ['Hours that other days leave', describeDriverHours(input)],
    ['Milkrun version', appVersion],
  ];
  if (run.origin === 'edit')
    return [['Method', describeMethod(run)], ['Last edited', formatMoment(endedAt)], ...always];
  const firstSec = report?.firstCompletePlanSec;
  return [
    ['Method', describeMethod(run)],
    ['Started', formatMoment(createdAt)],
    ['Time limit', settings.timeLimitSec === undefined ? undefined : formatSeconds(settings.timeLimitSec)],
    ['Ran for', report && `${formatSeconds(report.seconds)}, ${ENDINGS[report.ended]}`],
    ['First complete plan after', firstSec === undefined ? undefined : formatSeconds(firstSec)],
    [
      'Search',
      report?.iterations
        ? `${formatCount(report.iterations, 'step')} on ${formatCount(report.threads, 'thread')}`
        : undefined,
    ],
    ['Seed', String(settings.seed)],
    ...always,
  ];
}
