/** Turns the stops of the solver's vehicles into the routes of a plan file. */
import { required } from '../../domain/collections.ts';
import type { DockSlot, Pallet, Route, Shipment, Stop as PlannedStop, StowagePlace } from '../../domain/plan.ts';
import type { Direction } from '../../domain/scenario.ts';
import { roundTo } from '../../domain/units.ts';
import type { Day } from '../solution/day.ts';
import { type Itinerary, tripsOf } from '../problem/itinerary.ts';
import type { Piece } from '../problem/piece.ts';
import type { Vehicle } from '../problem/vehicle.ts';
import type { Stop } from '../problem/stop.ts';
import type { Layout, Place } from '../packing/stowage/load.ts';
import type { BookedTrip } from '../docks/booked-route.ts';
import type { ExplainedShipment } from './shipment-reasons.ts';
import type { NamedVehicle } from './vehicle-names.ts';

export interface ArrangedTrip {
  stops: Stop[];
  km: number;
  times: BookedTrip;
  layout: Layout;
}

/** Rounding adds up over a day's costs, so it is kept far below the checker's tolerances. */
const tidy = (figure: number): number => roundTo(figure, 5);

const tidySlot = ({ dock, startMin, endMin }: DockSlot): DockSlot => ({
  dock,
  startMin: tidy(startMin),
  endMin: tidy(endMin),
});

/** Works out the times, dock slots and layouts of routes that are known to keep every rule, also together. */
export function arrangeAll(
  day: Day,
  routes: readonly Itinerary[],
  booked = day.dockScheduler?.timetablesOf(routes) ?? [],
): ArrangedTrip[][] {
  return routes.map((route, i) => arrange(day, route, booked[i]));
}

function arrange(day: Day, { vehicle, stops }: Itinerary, booked?: BookedTrip[]): ArrangedTrip[] {
  const times = booked ?? required(day.territory.scheduler.timetable(vehicle, stops), 'a schedule for every route');
  const kms = day.evaluator.tripKmsOf(vehicle, stops);
  return tripsOf(stops).map((trip, i) => ({
    stops: trip,
    km: kms[i],
    times: times[i],
    layout: trip.some((stop) => stop.pallets > 0)
      ? required(day.loading.layout(vehicle, trip), 'a layout for every trip')
      : [],
  }));
}

/** Collects a plan's routes and pallets. A pallet that has no id yet gets the next number, in the order handled. */
export class RouteWriter {
  readonly routes: Route[] = [];
  readonly pallets: Pallet[] = [];
  readonly shipments: Shipment[] = [];
  private lastNumber: number;

  /** New ids start above all those in `takenIds`, so that none that may have been printed comes back. */
  constructor(takenIds: readonly string[] = []) {
    this.lastNumber = takenIds.reduce((highest, id) => Math.max(highest, Number(/^P(\d{1,9})$/.exec(id)?.[1] ?? 0)), 0);
  }

  write(vehicle: Vehicle, { name, driver }: NamedVehicle, trips: readonly ArrangedTrip[]): void {
    for (const { stops, km, times, layout } of trips) {
      const stowage: StowagePlace[] = [];
      const planned = stops.map((stop, i): PlannedStop => ({
        supplier: stop.dock.supplier.id,
        arriveMin: tidy(times.stops[i].arriveMin),
        startMin: tidy(times.stops[i].startMin),
        departMin: tidy(times.stops[i].departMin),
        unload: this.handle(stop, 'delivery', layout[i]?.unload ?? [], stowage),
        load: this.handle(stop, 'pickup', layout[i]?.load ?? [], stowage),
        loose: stop.pieces.flatMap((piece) => (piece.pallet ? [] : piece.contents[0].order)),
      }));
      const breaks = times.breaks.map(({ startMin, minutes }) => ({
        startMin: tidy(startMin),
        minutes: tidy(minutes),
      }));
      this.routes.push({
        vehicle: name,
        vehicleType: vehicle.type.id,
        ...(driver && { driver }),
        departMin: tidy(times.departMin),
        returnMin: tidy(times.returnMin),
        km: tidy(km),
        stops: planned,
        stowage,
        ...(breaks.length > 0 && { breaks }),
        ...(times.loading && { loading: tidySlot(times.loading) }),
        ...(times.unloading && { unloading: tidySlot(times.unloading) }),
      });
    }
  }

  /** Call this after all routes are written, since the shipment's reason may name their vehicles. */
  ship({ carrier, dock, direction, pieces, price, reasonBeside }: ExplainedShipment): void {
    const supplier = dock.supplier.id;
    const pallets = pieces.flatMap((piece) => (piece.pallet ? this.palletOf(piece, supplier) : []));
    for (const pallet of pallets) this.pallets.push(pallet);
    this.shipments.push({
      carrier: carrier.id,
      supplier,
      direction,
      pallets: pallets.map(({ id }) => id),
      loose: pieces.flatMap((piece) => (piece.pallet ? [] : piece.contents[0].order)),
      cost: tidy(price),
      ...reasonBeside?.(this.routes),
    });
  }

  private handle(stop: Stop, direction: Direction, places: readonly Place[], stowage: StowagePlace[]): string[] {
    const pieces = stop.pieces.filter((piece) => piece.pallet && piece.direction === direction);
    return places.map(({ pallet: index, x, y, z, dx, dy }) => {
      const pallet = this.palletOf(pieces[index], stop.dock.supplier.id);
      this.pallets.push(pallet);
      stowage.push({ pallet: pallet.id, x, y, z, dx, dy });
      return pallet.id;
    });
  }

  private palletOf({ id, direction, pallet, boxes, contents, weightKg }: Piece, supplier: string): Pallet {
    const { type: palletType, heightMm } = required(pallet, 'a pallet');
    const cargo = boxes ? { boxes } : { order: contents[0].order };
    return {
      id: id ?? `P${++this.lastNumber}`,
      supplier,
      direction,
      palletType,
      heightMm,
      weightKg: tidy(weightKg),
      ...cargo,
    };
  }
}
