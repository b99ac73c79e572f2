/** What a plan says about itself: its totals and its proof. */
import type { Plan } from '../plan.ts';
import type { Scenario } from '../scenario.ts';
import { tolerances } from '../tolerances.ts';
import { totalsOf } from '../totals.ts';
import { formatNumber } from '../units.ts';
import type { Report } from './violation.ts';

const TOTALS = { vehicles: 'vehicles', km: 'kilometres', pallets: 'pallets', cost: 'cost' } as const;

export function checkTotals(scenario: Scenario, plan: Plan, report: Report): void {
  const actual = totalsOf(scenario, plan);
  for (const field of Object.keys(TOTALS) as (keyof typeof TOTALS)[]) {
    if (Math.abs(plan.totals[field] - actual[field]) <= tolerances.totals) continue;
    const [stated, found] = [plan.totals[field], actual[field]].map((value) => formatNumber(value, 2));
    report('totals', {}, `The total of ${TOTALS[field]} is listed as ${stated}, but comes to ${found}.`);
  }
  if (actual.changes === undefined || plan.totals.changes === actual.changes) return;
  const stated = plan.totals.changes === undefined ? 'is missing' : `is listed as ${plan.totals.changes}`;
  report('totals', {}, `The total of changes to the regular routes ${stated}, but comes to ${actual.changes}.`);
}

export function checkProof({ proof, totals }: Plan, report: Report): void {
  if (!proof) return;
  const [bound, cost] = [proof.lowerBound, totals.cost].map((value) => formatNumber(value, 2));
  if (proof.lowerBound > totals.cost + tolerances.totals) {
    report('proof', {}, `The plan claims that none can cost less than ${bound}, but itself costs ${cost}.`);
  } else if (proof.optimal && proof.lowerBound < totals.cost - tolerances.totals) {
    report('proof', {}, `The plan is called optimal at a cost of ${cost}, but its lower bound is only ${bound}.`);
  }
}
