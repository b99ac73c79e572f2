import type { Itinerary } from '../model/day.ts';
import type { Vehicle } from '../model/vehicle.ts';
import type { Calls } from './calls.ts';
import { SketchTour } from './sketch-tour.ts';
import type { Tariff } from './tariff.ts';

/**
 * A plan under search whose tours may be late or overloaded, for a fine. As in `Solution`, the first change to a tour
 * goes to a copy, so that a step can be undone.
 */
export class Sketch {
  readonly calls: Calls;
  readonly tariff: Tariff;
  /** By slot. Some may be empty. */
  readonly tours: SketchTour[] = [];
  cost = 0.5;
  /** The slots changed in this step. */
  readonly touched: number[] = [];
  /** By stop: the slot where it was last put. */
  readonly slotOf: Int32Array;
  /** By vehicle: how many are not on a tour. */
  readonly idle: Float64Array;
  /** The calls that this step has taken out. */
  readonly removed: number[] = [];

  private readonly originals: SketchTour[] = [];
  private readonly spares: SketchTour[] = [];
  private costBefore = 0.5;

  constructor(tariff: Tariff) {
    this.tariff = tariff;
    this.calls = tariff.calls;
    this.slotOf = new Int32Array(this.calls.stopCount);
    this.idle = new Float64Array(this.calls.day.territory.vehicles.length);
  }

  /** Replaces all tours. `fleet` counts the vehicles that may be used, by type. They have no prices until `reprice`. */
  load(tours: readonly Itinerary[], fleet: readonly number[]): void {
    this.spares.push(...this.tours.splice(0));
    this.idle.set(fleet);
    for (const { vehicle, stops } of tours) {
      const tour = this.spareTour(vehicle);
      stops.forEach((visit, i) => (tour.list[i] = this.calls.callOf(visit)));
      tour.length = stops.length;
      this.tours.push(tour);
      this.idle[vehicle.index]--;
    }
  }

  /** Prices and judges every tour anew, as after a change of the fines. `trusted` tours are known to keep every rule. */
  reprice(trusted: boolean): void {
    this.cost = 0;
    this.tours.forEach((tour, slot) => {
      tour.refresh();
      tour.judgeTimes();
      tour.judgeLoads(trusted);
      this.cost += tour.cost;
      this.locate(slot);
    });
    this.commit();
  }

  snapshot(): Itinerary[] {
    return this.tours.flatMap((tour) =>
      tour.length > 0 ? { vehicle: tour.vehicle, stops: [...tour.itinerary.stops] } : [],
    );
  }

  /** A slot with no tour. */
  freeSlot(): number {
    const { tours } = this;
    let slot = 0;
    while (slot < tours.length && tours[slot].length > 0) slot++;
    if (slot === tours.length) {
      tours.push(this.spareTour(tours[0].vehicle));
      tours[slot].refresh();
    }
    return slot;
  }

  open(vehicle: Vehicle, call: number): void {
    const slot = this.freeSlot();
    const tour = this.take(slot);
    tour.vehicle = vehicle;
    tour.insert(0, call);
    this.put(slot);
  }

  /** Hands a tour out to be changed. It must be `put` back before it is taken again. */
  take(slot: number): SketchTour {
    const current = this.tours[slot];
    this.tally(current, -1);
    if (this.touched.includes(slot)) return current;
    const copy = this.spareTour(current.vehicle);
    copy.copy(current);
    this.touched.push(slot);
    this.originals.push(current);
    return (this.tours[slot] = copy);
  }

  put(slot: number): void {
    this.tours[slot].refresh();
    this.tally(this.tours[slot], 1);
  }

  /** For a tour that has been given other calls or another vehicle: its stops start with their cheapest options, or are taken out. */
  putSuited(slot: number): void {
    const tour = this.tours[slot];
    const { list } = tour;
    const { suiting, stopOf } = this.calls;
    let kept = 0;
    for (let i = 0; i < tour.length; i++) {
      const own = suiting[tour.vehicle.index][stopOf[list[i]]];
      if (own.length > 0) list[kept++] = own[0];
      else this.removed.push(list[i]);
    }
    tour.length = kept;
    tour.dropIdleReloads();
    this.put(slot);
  }

  /** Judges the changed tours, times first, since they cost less to judge. False as soon as the cost reaches `limit`. */
  confirm(limit: number): boolean {
    const { touched, tours } = this;
    for (let i = 0; i < 2 * touched.length && this.cost < limit; i++) {
      const tour = tours[touched[i % touched.length]];
      this.cost -= tour.cost;
      if (i < touched.length) tour.judgeTimes();
      else tour.judgeLoads(false);
      this.cost += tour.cost;
    }
    return this.cost < limit;
  }

  commit(): void {
    for (let original; (original = this.originals.pop()); this.touched.pop()) {
      this.spares.push(original);
      this.locate(this.touched[this.touched.length - 1]);
    }
    this.costBefore = this.cost;
    while (this.removed.length > 0) this.removed.pop();
  }

  rollBack(): void {
    for (let original; (original = this.originals.pop()); this.touched.pop()) {
      const slot = this.touched[this.touched.length - 1];
      this.tally(this.tours[slot], -1);
      this.spares.push(this.tours[slot]);
      this.tally((this.tours[slot] = original), 1);
    }
    this.cost = this.costBefore;
    while (this.removed.length > 0) this.removed.pop();
  }

  private spareTour(vehicle: Vehicle): SketchTour {
    const tour = this.spares.pop() ?? new SketchTour(this.tariff, vehicle);
    tour.vehicle = vehicle;
    tour.length = 0;
    return tour;
  }

  private tally({ length, cost, vehicle }: SketchTour, sign: 1 | -1): void {
    if (length === 0) return;
    this.cost += sign * cost;
    this.idle[vehicle.index] -= sign;
  }

  private locate(slot: number): void {
    const { stops, length } = this.tours[slot];
    for (let i = 0; i < length; i++) this.slotOf[stops[i]] = slot;
  }
}
