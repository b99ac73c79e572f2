/** A what-if's cost against that of the scenario that it was made from. */
import { formatDifference } from '../../../src-main/domain/comparison/measures.ts';
import { costChange } from '../../../src-main/domain/money.ts';
import { isUnderWay } from '../../../src-main/domain/run-record.ts';
import type { ScenarioSummary } from './day.ts';

type Side = ScenarioSummary & { isOutdated: boolean };

export interface Difference {
  cost?: string;
  words: string;
  /** Names whatever else, apart from the what-if's changes, contributes to the difference. */
  causes?: string;
}

/**
 * A difference is given only while both plans are finished and up to date. Otherwise the what-if might not be its
 * cause.
 */
export function differenceOf(whatIf: Side, base: Side): Difference | undefined {
  const [own, other] = [whatIf.run, base.run];
  if (!own?.totals || isUnderWay(own) || (other && isUnderWay(other))) return undefined;
  if (!other?.totals) return { words: `Plan ${base.name} to compare` };
  if (base.isOutdated) return { words: `Plan ${whatIf.isOutdated ? 'both' : base.name} again to compare` };
  if (whatIf.isOutdated) return { words: 'Plan again to compare' };
  const causes = [
    whatIf.hasOwnOrders && 'other orders',
    own.totals.unassigned > other.totals.unassigned && 'more left behind',
    own.totals.unassigned < other.totals.unassigned && 'less left behind',
    own.settings.method !== other.settings.method && 'another method',
    [own, other].some(({ origin }) => origin !== 'solver') && 'edits by hand',
  ].filter(Boolean);
  const cost = formatDifference('money', costChange(other.totals.cost, own.totals.cost));
  return { cost: cost || 'same', words: `${cost ? 'against' : 'as'} ${base.name}`, causes: causes.join(', ') };
}
