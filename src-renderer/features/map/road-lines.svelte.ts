/** The lines of legs along the roads. Each is asked for once, so that an edit of a plan costs only its new legs. */
import type { LatLng } from 'leaflet';
import { untrack } from 'svelte';
import { pointsOf } from '../../../src-main/domain/map.ts';
import type { TruckSize } from '../../../src-main/domain/truck-size.ts';
import { call, on } from '../../client/client.ts';
import { toLatLng } from './places.ts';

export type Leg = [from: LatLng, to: LatLng];

/** Few enough for the first routes to appear while the rest are sought. */
const LEGS_PER_CALL = 100;

const keyOf = (leg: Leg): string => leg.map(({ lat, lng }) => `${lat},${lng}`).join(' ');

/** Make it while a component is set up. */
export class RoadLines {
  /** Null where the roads give no way. */
  #known = $state.raw<Record<string, LatLng[] | null>>({});
  #edition = $state(0);
  #searches = $state(0);

  readonly #truck: () => TruckSize;

  constructor(legs: () => Leg[], truck: () => TruckSize) {
    this.#truck = truck;
    $effect(() =>
      on('changed', ({ subjects }) => {
        if (!subjects.includes('travel')) return;
        this.#known = {};
        this.#edition++;
      }),
    );
    $effect(() => {
      const [wanted, edition] = [legs(), this.#edition];
      let isWanted = true;
      untrack(() => {
        this.#searches++;
        void this.#seek(wanted, edition, () => isWanted)
          .catch((error: unknown) => console.warn('The roads of the routes could not be found.', error))
          .then(() => this.#searches--);
      });
      return () => (isWanted = false);
    });
  }

  get isSeeking(): boolean {
    return this.#searches > 0;
  }

  /** Undefined until it is known, and where the roads give none. */
  of(leg: Leg): LatLng[] | undefined {
    return this.#known[keyOf(leg)] ?? undefined;
  }

  async #seek(legs: Leg[], edition: number, isWanted: () => boolean): Promise<void> {
    const missing = legs.filter((leg) => !(keyOf(leg) in this.#known));
    const inDegrees = ({ lat, lng }: LatLng): { lat: number; lon: number } => ({ lat, lon: lng });
    for (let start = 0; start < missing.length && isWanted(); start += LEGS_PER_CALL) {
      const some = missing.slice(start, start + LEGS_PER_CALL);
      const lines = await call('map.lines', {
        truck: this.#truck(),
        legs: some.map(([from, to]) => [inDegrees(from), inDegrees(to)]),
      });
      if (edition !== this.#edition) return;
      const found = lines.map((line, at) => [keyOf(some[at]), line && pointsOf(line).map(toLatLng)]);
      this.#known = { ...this.#known, ...Object.fromEntries(found) };
    }
  }
}
