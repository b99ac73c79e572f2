import type { Stop } from '../problem/stop.ts';
import type { Random } from '../random.ts';
import { sortForInsertion } from '../routing/insertion-order.ts';
import { CallPlacer } from './call-placer.ts';
import { openAnyVehicle, refitVehicles } from './fleet-moves.ts';
import type { Sketch } from './sketch.ts';

const FRESH_VEHICLE_RATE = 0.01;
/** So many steps end by changing vehicles, and count on winning back this share of a route's cost. */
const REFIT = { rate: 0.1, share: 0.15 };

/** Puts the calls that a ruin removed back into a sketch, greedily, in an order drawn at random. */
export class Refill {
  private readonly sketch: Sketch;
  private readonly random: Random;
  private readonly placer: CallPlacer;
  /** By stop: what it adds wherever it goes. */
  private readonly leastPrices: Float64Array;

  constructor(sketch: Sketch, random: Random) {
    const { firstCall, palletCost, serviceMin, day } = sketch.calls;
    const costPerMin = Math.min(...day.territory.vehicles.map((vehicle) => vehicle.costPerMin));
    this.sketch = sketch;
    this.random = random;
    this.placer = new CallPlacer(sketch, random);
    this.leastPrices = Float64Array.from(
      firstCall.subarray(0, -1),
      (call) => palletCost[call] + costPerMin * serviceMin[call],
    );
  }

  /** False if the cost passed `limit`: the caller must then roll back. */
  run(limit: number): boolean {
    const { sketch, random, placer, leastPrices } = this;
    const { removed } = sketch;
    const { stopOf, day } = sketch.calls;
    sortForInsertion(removed, this.stopOf, day.territory.network, random);
    if (removed.length > 0 && random.next() < FRESH_VEHICLE_RATE && openAnyVehicle(sketch, removed[0], random))
      removed.shift();
    const refitting = sketch.idle.length > 1 && random.next() < REFIT.rate;
    let allowance = refitting ? limit * (1 + REFIT.share / sketch.routes.length) : limit;
    for (let i = 0; i < removed.length; i++) allowance -= leastPrices[stopOf[removed[i]]];
    for (let i = 0; i < removed.length; i++) {
      const stop = stopOf[removed[i]];
      allowance += leastPrices[stop];
      if (!placer.place(stop, allowance - sketch.cost)) return false;
    }
    if (refitting) refitVehicles(sketch);
    return sketch.cost < limit;
  }

  private readonly stopOf = (call: number): Stop => this.sketch.calls.stops[call];
}
