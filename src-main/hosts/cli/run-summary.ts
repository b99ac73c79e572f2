import { describeChecksOff } from '../../domain/checks-off.ts';
import { scenarioLookupsOf } from '../../domain/lookups.ts';
import type { Plan } from '../../domain/plan.ts';
import { describeProof } from '../../domain/proof.ts';
import { unassignedOrders } from '../../domain/run-record.ts';
import type { Progress, RunResult } from '../../domain/run.ts';
import type { Scenario } from '../../domain/scenario.ts';
import { formatCount, formatNumber } from '../../domain/units.ts';
import { describeTotals, describeUnassigned, formatCost } from '../../domain/wording.ts';

const BAR_WIDTH = 12;
const MOST_UNASSIGNED = 10;

export function describeProgress({ stage, elapsedSec, done, best }: Progress): string {
  const bar = '#'.repeat(Math.round(Math.min(1, Math.max(0, done)) * BAR_WIDTH)).padEnd(BAR_WIDTH, '.');
  const status = `[${bar}] ${elapsedSec.toFixed(1)} s, ${stage}`;
  if (!best) return status;
  const left = best.unassigned > 0 ? `, ${formatNumber(best.unassigned)} left behind` : '';
  return `${status}: cost ${formatCost(best.cost)}, ${formatCount(best.vehicles, 'vehicle')}${left}`;
}

function listUnassigned(scenario: Scenario, plan: Plan): string[] {
  const { unassigned } = plan;
  if (unassigned.length === 0) return ['All freight travels.'];
  const lookups = scenarioLookupsOf(scenario);
  const lines = unassigned
    .slice(0, MOST_UNASSIGNED)
    .map((entry) => `  ${describeUnassigned(lookups, entry)}. ${entry.reason}`);
  const more = unassigned.length - lines.length;
  if (more > 0) lines.push(`  And ${formatNumber(more)} more, listed in the plan and in the day summary.`);
  return [`Left behind (${formatCount(unassignedOrders(plan), 'order')}):`, ...lines];
}

export function summariseRun(scenario: Scenario, { plan, report }: RunResult): string[] {
  const ending = report.ended === 'stopped' ? 'Stopped after' : 'Planned in';
  const [proof, shipped] = [describeProof(plan), plan.shipments?.length ?? 0];
  return [
    `${ending} ${formatNumber(report.seconds, 1)} s: ${describeTotals(plan.totals)}.`,
    ...(shipped > 0
      ? [`By carrier: ${formatCount(shipped, 'shipment')}, listed in the plan and in the day summary.`]
      : []),
    ...(proof ? [proof] : []),
    ...(report.note ? [report.note] : []),
    ...describeChecksOff(scenario, plan.routes),
    ...listUnassigned(scenario, plan),
  ];
}
