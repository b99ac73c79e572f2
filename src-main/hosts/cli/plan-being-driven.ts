/** Reads the plan that `milkrun replan` goes on from. The scenario may have changed since, but the file must be sound. */
import { checkPlan } from '../../domain/check/check-plan.ts';
import { formatClock, MINUTES_PER_DAY, toSpan } from '../../domain/clock.ts';
import { groupBy } from '../../domain/collections.ts';
import { InputError, type InputFault } from '../../domain/input-error.ts';
import { toMinutesOnShift } from '../../domain/order-times.ts';
import type { Plan, Route } from '../../domain/plan.ts';
import type { Scenario } from '../../domain/scenario.ts';
import { tolerances } from '../../domain/tolerances.ts';
import { readPlanFile } from '../../exchange/json-file.ts';

/** Faults that no change to a scenario can give a plan that was once valid. */
const DAMAGE = /^(duplicate-id|pallet-rides|stowage-list|not-whole-mm|vehicle-type-changes)$/;
/** A pallet that is at the wrong stop, or has a place of another size, cannot be kept where it is. */
const MISPLACED = /^(wrong-freight|stowage-footprint)$/;

/** The fields of a trip that hold its times, in the order of the day. */
function timesOf({ loading, departMin, stops, returnMin, unloading }: Route): [field: string, minute: number][] {
  const fieldsOf = <T>(place: string, holder: T | undefined, ...fields: (keyof T & string)[]): [string, number][] =>
    holder ? fields.map((field) => [`${place}.${field}`, Number(holder[field])]) : [];
  return [
    ...fieldsOf('loading', loading, 'startMin', 'endMin'),
    ['departMin', departMin],
    ...stops.flatMap((stop, at) => fieldsOf(`stops[${at}]`, stop, 'arriveMin', 'startMin', 'departMin')),
    ['returnMin', returnMin],
    ...fieldsOf('unloading', unloading, 'startMin', 'endMin'),
  ];
}

function damagedTimes({ depot }: Scenario, { routes }: Plan): InputFault[] {
  // A truck may come home after the depot has closed, but not days later.
  const lastMin = toSpan(depot.window).close + MINUTES_PER_DAY;
  const outsideTheDay = (place: string, minute: number): InputFault[] =>
    minute < 0 || minute > lastMin ? [{ place, cause: `Minute ${minute} is no time of this day.` }] : [];
  return routes.flatMap((route, index) => [
    ...timesOf(route).flatMap(([field, minute]) => outsideTheDay(`routes[${index}].${field}`, minute)),
    ...(route.breaks ?? []).flatMap(({ startMin, minutes }, at) =>
      [startMin, startMin + minutes].flatMap((minute) => outsideTheDay(`routes[${index}].breaks[${at}]`, minute)),
    ),
    ...timesOf(route).flatMap(([field, minute], at, all) =>
      at > 0 && minute < all[at - 1][1] - tolerances.minutes
        ? { place: `routes[${index}].${field}`, cause: `It is earlier than ${all[at - 1][0]}.` }
        : [],
    ),
  ]);
}

function damagedFields(scenario: Scenario, plan: Plan): InputFault[] {
  const pallets = plan.pallets.flatMap(({ boxes, order, heightMm, weightKg }, at) => {
    const place = `pallets[${at}]`;
    if ((boxes === undefined) === (order === undefined))
      return { place, cause: 'A pallet must have either "boxes" or "order".' };
    return heightMm <= 0 || weightKg < 0 ? { place, cause: 'No pallet has such a height or weight.' } : [];
  });
  const stops = plan.routes.flatMap(({ stops }, route) =>
    stops.flatMap(({ supplier }, at) =>
      supplier === scenario.depot.id
        ? { place: `routes[${route}].stops[${at}].supplier`, cause: `${supplier} is the depot, not a supplier.` }
        : [],
    ),
  );
  return [...pallets, ...stops, ...damagedTimes(scenario, plan)];
}

function damageIn(scenario: Scenario, plan: Plan): string[] {
  const pallets = new Set(plan.pallets.map(({ id }) => id));
  const loose = [...plan.routes.flatMap(({ stops }) => stops), ...(plan.shipments ?? [])].flatMap(
    (holder) => holder.loose,
  );
  const twice = [...groupBy(loose, (id) => id)].filter(([, uses]) => uses.length > 1);
  return [
    ...checkPlan(scenario, { ...plan, underWay: undefined })
      .filter(
        ({ code, place }) =>
          DAMAGE.test(code) ||
          (place.pallet !== undefined &&
            (!pallets.has(place.pallet) || (place.route !== undefined && MISPLACED.test(code)))),
      )
      .map(({ message }) => message),
    ...twice.map(([id]) => `Order ${id} is carried twice.`),
  ];
}

/** The plan as it stands at that minute, taken to have gone as written. */
export function planBeingDriven(scenario: Scenario, path: string, clockMin: number): Plan {
  const plan = readPlanFile(path);
  const refuse = (cause: string): InputError => new InputError([{ place: path, cause }]);
  const nowMin = toMinutesOnShift(clockMin, scenario.depot.window);
  const called = plan.routes.flatMap(({ stops }) => stops.map(({ supplier }) => supplier));
  if (called.length > 0 && !scenario.suppliers.some(({ id }) => called.includes(id)))
    throw refuse('It calls at no supplier of this scenario, so it is a plan for another day.');
  const [fault] = damagedFields(scenario, plan);
  if (fault) throw new InputError([{ ...fault, place: `${path}: ${fault.place}` }]);
  const [damage] = damageIn(scenario, plan);
  if (damage) throw refuse(`It cannot be driven as written. ${damage}`);
  if (plan.underWay && nowMin < Math.floor(plan.underWay.nowMin))
    throw refuse(`It was planned from ${formatClock(plan.underWay.nowMin)}, so --now cannot be earlier than that.`);
  return { ...plan, underWay: { ...plan.underWay, nowMin: Math.max(nowMin, plan.underWay?.nowMin ?? 0) } };
}
