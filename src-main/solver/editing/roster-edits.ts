/** What each hand edit does to a roster. */
import { InputError } from '../../domain/input-error.ts';
import type { Destination, PlanEdit } from '../../domain/plan-edit.ts';
import { nameOf } from '../../domain/scenario.ts';
import type { Stop } from '../problem/stop.ts';
import { placeCheapest, ship, takeShipment } from './hand-shipping.ts';
import { dutyNamed, place, routeAt, vehicleOfType } from './placing.ts';
import type { Roster } from './roster.ts';

export function change(roster: Roster, edit: Exclude<PlanEdit, { kind: 'follow-scenario' | 'place-orders' }>): void {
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
