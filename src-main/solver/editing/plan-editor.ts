import { planChecker, type Violation } from '../../domain/check/check-plan.ts';
import { InputError } from '../../domain/input-error.ts';
import type { Destination, PlanEdit } from '../../domain/plan-edit.ts';
import type { Plan, Unassigned } from '../../domain/plan.ts';
import { nameOf, type Scenario } from '../../domain/scenario.ts';
import { leftoversOf } from '../leftovers/leftover.ts';
import { Day } from '../solution/day.ts';
import { withDriversOf } from '../problem/named-drivers.ts';
import { surveyScenario, Territory } from '../problem/territory.ts';
import type { Stop } from '../problem/stop.ts';
import { placeCheapest, ship, takeShipment } from './hand-shipping.ts';
import { dutyNamed, place, routeAt, vehicleOfType } from './placing.ts';
import { Roster } from './roster.ts';

/** A day for plans that bring their own pallets. */
export function dayWithoutFreight(scenario: Scenario): Day {
  const territory = new Territory(surveyScenario(scenario));
  return new Day(
    territory,
    territory.docks.map(() => []),
  );
}

/** Applies hand edits to the plans of one scenario. Only the vehicles that an edit touches are timed and stowed again. */
export class PlanEditor {
  private readonly scenario: Scenario;
  private readonly day: Day;
  private readonly check: (plan: Plan) => Violation[];

  constructor(scenario: Scenario) {
    this.scenario = scenario;
    this.day = dayWithoutFreight(scenario);
    this.check = planChecker(scenario);
  }

  /** A plan whose drivers were changed by hand is timed within their hours. */
  private dayFor(plan: Plan): Day {
    const crewed = withDriversOf(this.scenario, plan);
    return crewed === this.scenario ? this.day : dayWithoutFreight(crewed);
  }

  /** A new plan, which may break rules. One made for an earlier scenario must be given `follow-scenario` first. */
  apply(plan: Plan, edit: PlanEdit): { plan: Plan; violations: Violation[] } {
    const roster = new Roster(this.scenario, this.dayFor(plan), plan, edit.kind === 'follow-scenario');
    if (edit.kind === 'follow-scenario') {
      // Routes that can still be driven as printed are left alone.
      const faulty = new Set(this.check(plan).map(({ place }) => place.vehicle));
      for (const duty of roster.duties) if (faulty.has(duty.name)) duty.written = undefined;
    } else change(roster, edit);
    const edited = roster.write('edited', unassignedAfter(roster, plan, edit));
    return { plan: edited, violations: this.check(edited) };
  }
}

function change(roster: Roster, edit: Exclude<PlanEdit, { kind: 'follow-scenario' }>): void {
  switch (edit.kind) {
    case 'unassign-stop':
      takeStop(roster, edit);
      return;
    case 'move-stop': {
      const { trip } = routeAt(roster, edit.route);
      const { going, staying } = divide(roster, takeStop(roster, edit), edit.to);
      if (staying) trip.splice(edit.stop, 0, staying);
      return send(roster, going, edit.to);
    }
    case 'unassign-shipment':
      takeShipment(roster, edit.shipment);
      return;
    case 'move-shipment': {
      const { going } = divide(roster, takeShipment(roster, edit.shipment), edit.to);
      if (edit.to.place === 'carrier') return send(roster, going, edit.to);
      if (!place(roster, going, edit.to)) throw noPlace(going);
      return;
    }
    case 'place-freight': {
      const { territory } = roster.day;
      const dock = territory.docks.find(({ supplier }) => supplier.id === edit.supplier);
      const pieces = dock ? roster.unassignedAt(dock, edit.to.place === 'carrier') : [];
      if (!dock || pieces.length === 0)
        throw new InputError(`Supplier ${edit.supplier} has no unassigned freight that can be put on a pallet.`);
      return send(roster, divide(roster, roster.day.stop(dock, pieces, 0), edit.to).going, edit.to);
    }
    case 'change-vehicle':
      return changeVehicle(roster, edit);
    case 'change-driver':
      dutyNamed(roster, edit.vehicle).driver = edit.driver;
      return;
  }
}

/** A carrier may be given just one of a stop's two directions. */
function divide({ day }: Roster, stop: Stop, to: Destination): { going: Stop; staying?: Stop } {
  if (to.place !== 'carrier' || !to.direction) return { going: stop };
  const { dock, pieces } = stop;
  const going = pieces.filter(({ direction }) => direction === to.direction);
  const staying = pieces.filter(({ direction }) => direction !== to.direction);
  if (going.length === 0) throw new InputError(`${nameOf(dock.supplier)} has no ${to.direction} there.`);
  return { going: day.stop(dock, going, 0), staying: staying.length > 0 ? day.stop(dock, staying, 0) : undefined };
}

function send(roster: Roster, stop: Stop, to: Destination): void {
  if (to.place === 'carrier') return ship(roster, stop.dock, stop.pieces, to.carrier);
  if (!(to.place === 'best' ? placeCheapest(roster, stop) : place(roster, stop, to))) throw noPlace(stop);
}

const noPlace = ({ dock }: Stop): InputError =>
  new InputError(
    `No place for ${nameOf(dock.supplier)} keeps every rule. Put it on a route yourself to see what stands in the way, or plan again.`,
  );

function takeStop(roster: Roster, { route, stop }: { route: number; stop: number }): Stop {
  const { duty, trip } = routeAt(roster, route);
  if (stop >= trip.length) throw new InputError(`${duty.name} has no stop ${stop + 1}.`);
  duty.written = undefined;
  return trip.splice(stop, 1)[0];
}

function changeVehicle(roster: Roster, edit: Extract<PlanEdit, { kind: 'change-vehicle' }>): void {
  const duty = dutyNamed(roster, edit.vehicle);
  const vehicle = vehicleOfType(roster, edit.vehicleType, edit.name);
  const other = roster.duties.find(({ name }) => name === edit.name);
  if (other === duty && vehicle === duty.vehicle) return;
  if (other && other !== duty) {
    [duty.trips, other.trips] = [other.trips, duty.trips];
    other.written = undefined;
  } else {
    const usual = vehicle.type.vehicles?.find(({ name }) => name === edit.name);
    const { name, driver } = edit.name === undefined ? roster.freeName(vehicle) : { ...usual, name: edit.name };
    Object.assign(duty, { vehicle, name, driver });
  }
  duty.written = undefined;
}

/** The solver's reason stands as long as the same quantity stays behind in the same scenario. */
function unassignedAfter(roster: Roster, before: Plan, edit: PlanEdit): Unassigned[] {
  const changed = edit.kind === 'follow-scenario';
  const earlier = new Map(before.unassigned.map((entry) => [entry.order, entry]));
  return leftoversOf(roster.day, roster.loads).map(({ order, quantity }) => {
    const entry = earlier.get(order.id);
    if (entry?.quantity === quantity) return changed ? { order: order.id, quantity, reason: entry.reason } : entry;
    return {
      order: order.id,
      quantity,
      reason: changed
        ? 'It has no place since the scenario changed.'
        : `It was taken ${edit.kind === 'unassign-shipment' ? 'from its carrier' : 'off its route'} by hand.`,
    };
  });
}
