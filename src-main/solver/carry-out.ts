import type { Plan, Proof } from '../domain/plan.ts';
import type { RunResult } from '../domain/run.ts';
import { type Budget, budgetUntil, wallClock } from './budget.ts';
import { explainLeftovers } from './leftovers/explain.ts';
import { shipLeftovers } from './leftovers/ship-leftovers.ts';
import { shipParts } from './leftovers/ship-parts.ts';
import { topUp } from './leftovers/top-up.ts';
import type { Method } from './methods/method.ts';
import { explainShipments } from './output/shipment-reasons.ts';
import { toItineraries } from './solution/draft.ts';
import { LEFTOVERS_MS, type Run } from './run.ts';

/** The time for stowing the places on routes that shipments are compared with. */
const REASONS_MS = 30;
/** The time for giving parts of split suppliers to carriers, and again for using the room that this frees. */
const PARTS_MS = 60;

/** Lets a method drive the run, turns its best draft into the plan, and ends the run's threads. */
export async function carryOut(run: Run, method: Method): Promise<RunResult> {
  try {
    const { proof, exhausted, note } = await method(run);
    run.stage = 'finishing';
    const plan = finish(run, proof);
    const ended = plan.proof?.optimal ? 'proved' : run.stopped ? 'stopped' : exhausted ? 'exhausted' : 'limit';
    return { plan, report: { ...run.report(ended, plan), ...(note && { note }) } };
  } finally {
    run.close();
  }
}

function finish(run: Run, proof?: Proof): Plan {
  const { day, draft } = run.best;
  const budget = (ms: number): Budget =>
    budgetUntil(run.deadline === Infinity ? Infinity : wallClock() + (run.cutShort ? 0 : ms));
  const routed = toItineraries(day, draft.routes);
  // Leftovers that a carrier takes in one shipment go first, which leaves the last room in the vehicles to the rest.
  const shipped = shipLeftovers(day, routed, day.shipping.beside(routed), false, budget(LEFTOVERS_MS.placing));
  const toppedUp = topUp(day, routed, budget(LEFTOVERS_MS.placing), shipped);
  const placed = {
    routes: toppedUp,
    shipments: shipLeftovers(day, toppedUp, shipped, true, budget(LEFTOVERS_MS.placing)),
  };
  const { routes: fewer, shipments } = shipParts(day, placed, budget(PARTS_MS));
  // A vehicle whose part has gone to a carrier may now take what no carrier would.
  const routes = fewer === toppedUp ? fewer : topUp(day, fewer, budget(PARTS_MS), shipments);
  // A proof is about the freight that the method carried.
  const standing = routes === routed ? proof : undefined;
  const depth = standing?.optimal ? 'proved' : run.spent && run.steps === 0 ? 'first-plan' : 'searched';
  const unassigned = explainLeftovers(run.scenario, day, routes, depth, budget(LEFTOVERS_MS.remedies), shipments);
  return run.write(day, routes, unassigned, standing, explainShipments(day, routes, shipments, budget(REASONS_MS)));
}
