import { t } from '../language/messages.ts';
import { inputChanges, type InputChange, type RunInput } from './input-changes.ts';
import { planChanges, type PlanChanges, type PlannedDay } from './plan-changes.ts';
import { figuresOfPlan, type PlanFigures } from './plan-figures.ts';
import { sumUp } from './sentences.ts';
import { supplierCosts, type SupplierCost } from './supplier-costs.ts';

export const MOST_COMPARED = 4;

/** How one run differs from the first. */
export interface Difference extends PlanChanges {
  input: InputChange[];
  suppliers: SupplierCost[];
  sentences: string[];
}

export interface Comparison {
  /** Lettered A to D, since numbers repeat from day to day. */
  sides: { letter: string; label: string; figures: PlanFigures }[];
  /** For each run but the first. */
  differences: Difference[];
}

export function compareRuns(runs: readonly (RunInput & PlannedDay)[]): Comparison {
  const sides = runs.map(({ input, plan }, at) => {
    const letter = String.fromCharCode('A'.charCodeAt(0) + at);
    return { letter, label: t('Plan {letter}', { letter }), figures: figuresOfPlan(input, plan) };
  });
  const differences = runs.slice(1).map((run, at) => {
    const [input, plan] = [inputChanges(runs[0], run), planChanges(runs[0], run)];
    const sentences = sumUp({ ...sides[0], input: runs[0].input }, { ...sides[at + 1], input: run.input }, input, plan);
    if (run.plan.method === 'edited') sentences.push(t('{plan} was edited by hand.', { plan: sides[at + 1].label }));
    if (runs[0].plan.method === 'edited') sentences.push(t('{plan} was edited by hand.', { plan: sides[0].label }));
    return { ...plan, input, suppliers: supplierCosts(runs[0], run), sentences };
  });
  return { sides, differences };
}
