/**
 * `npm run bench:replans -- [SCENARIO]`: what a re-plan from now takes, with the desk's time limit, and how many trucks it changes.
 * The day is planned first, and then each kind of event happens at a few times of the morning.
 */
import { NO_LOCKS } from '../../src-main/domain/locks.ts';
import { tripsByVehicle } from '../../src-main/domain/route-figures.ts';
import { runSettingsSchema } from '../../src-main/domain/run.ts';
import { dayUnderWay } from '../../src-main/domain/under-way/day-under-way.ts';
import { lateBy } from '../../src-main/domain/under-way/projection.ts';
import { loadScenario } from '../../src-main/hosts/cli/load-scenario.ts';
import { replan } from '../../src-main/solver/editing/replan.ts';
import { fixturePath } from '../support/fixtures.ts';
import { planOf } from '../support/small-days.ts';

const EVENTS_OF_A_KIND = Number(process.argv[3] ?? 12);
const TIME_LIMIT_SEC = 2;

const day = await loadScenario(process.argv[2] ?? fixturePath('days/lawful-1.json'), {});
const released = await planOf(day, { iterations: 3000 });
const pick = (list, turn) => list[(turn * 7) % list.length];
const vehicleAt = (nowMin, turn) =>
  pick(
    released.routes.filter(({ returnMin }) => returnMin > nowMin),
    turn,
  ).vehicle;

/** Each gives the scenario and the events. */
const KINDS = {
  'A late order'(nowMin, turn) {
    const waiting = released.routes.flatMap(({ stops }) => stops.filter(({ startMin }) => startMin > nowMin + 60));
    const pickups = day.orders.filter(
      ({ supplier, direction }) => direction === 'pickup' && waiting.some((stop) => stop.supplier === supplier),
    );
    return [{ ...day, orders: [...day.orders, { ...pick(pickups, turn), id: 'Late' }] }, []];
  },
  '45 minutes late': (nowMin, turn) => [
    day,
    [lateBy(released, [], { vehicle: vehicleAt(nowMin, turn), nowMin, minutes: 45 })],
  ],
  'A breakdown for the day': (nowMin, turn) => [
    day,
    [{ kind: 'breakdown', vehicle: vehicleAt(nowMin, turn), atMin: nowMin }],
  ],
};

function trucksChanged(before, after) {
  const [was, is] = [before, after].map(({ routes }) => tripsByVehicle(routes));
  return [...new Set([...was.keys(), ...is.keys()])].filter(
    (name) => JSON.stringify(was.get(name)) !== JSON.stringify(is.get(name)),
  ).length;
}

const table = {};
for (const [kind, happen] of Object.entries(KINDS)) {
  const [seconds, changed] = [[], []];
  let leavingFreight = 0;
  for (let turn = 0; turn < EVENTS_OF_A_KIND; turn++) {
    const nowMin = 420 + 60 * (turn % 4);
    const [scenario, events] = happen(nowMin, turn);
    const began = performance.now();
    const now = dayUnderWay(scenario, released, events, nowMin);
    const { plan } = await replan(
      now.scenario,
      { plan: now.plan, locks: NO_LOCKS },
      runSettingsSchema.parse({ timeLimitSec: TIME_LIMIT_SEC }),
    );
    seconds.push((performance.now() - began) / 1000);
    changed.push(trucksChanged(released, plan));
    leavingFreight += Number(
      plan.unassigned.some(
        ({ verdict, order }) => verdict && !released.unassigned.some((each) => each.order === order),
      ),
    );
  }
  const at = (values, share) => Number(values.sort((a, b) => a - b)[Math.ceil(share * values.length) - 1].toFixed(2));
  table[kind] = {
    'Seconds, median': at(seconds, 0.5),
    'Seconds, most': at(seconds, 1),
    'Trucks changed, median': at(changed, 0.5),
    'Trucks changed, most': at(changed, 1),
    'Some freight found no place': leavingFreight,
  };
}
console.log(
  `${day.suppliers.length} suppliers, ${released.totals.vehicles} trucks, ${EVENTS_OF_A_KIND} events of each kind:`,
);
console.table(table);
