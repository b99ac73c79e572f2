/** The day at the plant's docks, as the screen, the yard's sheet and the export tell it. */
import { formatClock, formatDuration } from './clock.ts';
import { type BookedSlot, bookedSlots, dockNumberOf, yardMinOf } from './dock-slots.ts';
import { type Due, duesOf } from './due-times.ts';
import { t } from './language/messages.ts';
import { nameIn, type Lookups } from './lookups.ts';
import { ordersOn } from './order-rides.ts';
import type { Route } from './plan.ts';
import { tripsByVehicle } from './route-figures.ts';

export interface DockTurn extends BookedSlot {
  /** What the yard calls the dock. */
  number: number;
  vehicle: string;
  /** From 1, in the vehicle's day. */
  trip: number;
  /** The vehicle's name, with its trip if it makes several. */
  name: string;
  /** When the truck leaves after loading, or is back before unloading. */
  gateMin: number;
  /** How long it stands in the yard between that and its slot. */
  yardMin: number;
  /** Whose freight is moved, by name. */
  suppliers: string[];
  /** Where in the plant that freight is called off to. */
  gates: string[];
  /** The tightest of what is unloaded. */
  due?: Due;
}

export const WORK_NAMES = { loading: 'Load', unloading: 'Unload' } as const;

/** Lists the slots at the plant's docks, with the earliest first. */
export function dockTimetable(lookups: Lookups, routes: readonly Route[]): DockTurn[] {
  const shifts = tripsByVehicle(routes);
  return bookedSlots(lookups, routes).map((slot) => {
    const route = routes[slot.route];
    const { vehicle } = route;
    const trips = shifts.get(vehicle) ?? [];
    const trip = trips.indexOf(route) + 1;
    const direction = slot.work === 'loading' ? 'delivery' : 'pickup';
    const orders = route.stops
      .flatMap(({ unload, load, loose }) => [
        ...[...unload, ...load].flatMap((id) => ordersOn(lookups.pallets.get(id) ?? {})),
        ...loose,
      ])
      .flatMap((id) => lookups.orders.get(id) ?? [])
      .filter((order) => order.direction === direction);
    const dues = direction === 'pickup' ? duesOf(lookups, route).flat() : [];
    return {
      ...slot,
      number: dockNumberOf(lookups.scenario.depot, slot.dock),
      vehicle,
      trip,
      name: trips.length > 1 ? t('{vehicle}, trip {number}', { vehicle, number: trip }) : vehicle,
      gateMin: slot.work === 'loading' ? route.departMin : route.returnMin,
      yardMin: yardMinOf(route, slot),
      suppliers: [...new Set(orders.map(({ supplier }) => supplier))].map((id) => nameIn(lookups.suppliers, id)),
      gates: [...new Set(orders.flatMap(({ gate }) => gate ?? []))].sort(),
      due: dues.filter((due) => due.direction === direction).sort((a, b) => a.slackMin - b.slackMin)[0],
    };
  });
}

/** "leaves 06:30", "back 11:05, waits 20 min". */
export function describeGateTime({ work, gateMin, yardMin }: DockTurn): string {
  const time =
    work === 'loading'
      ? t('leaves {time}', { time: formatClock(gateMin) })
      : t('back {time}', { time: formatClock(gateMin) });
  return yardMin >= 0.5 ? t('{time}, waits {duration}', { time, duration: formatDuration(yardMin) }) : time;
}
