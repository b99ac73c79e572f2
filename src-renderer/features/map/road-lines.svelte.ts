/** The lines of legs along the roads. Each is asked for once, so that an edit of a plan costs only its new legs. */
import type { LatLng } from 'leaflet';
import { untrack } from 'svelte';
import { pointsOf } from '../../../src-main/domain/map.ts';
import type { TruckSize } from '../../../src-main/domain/truck-size.ts';
import { call, on } from '../../client/client.ts';
import { toLatLng } from './places.ts';

export type Leg = [from: LatLng, to: LatLng];

/** The legs that vehicles of one size drive. Without a size, they are drawn for the company's heaviest truck. */
export interface DrivenLegs {
  truck?: TruckSize;
  legs: Leg[];
}

/** Legs are fetched in batches this small, so that the first routes appear while the rest are still sought. */
const LEGS_PER_CALL = 100;

const keyOf = (leg: Leg, truck?: TruckSize): string =>
  [...leg.map(({ lat, lng }) => `${lat},${lng}`), ...Object.values(truck ?? {})].join(' ');

/** Create an instance only while a component is being set up. */
export class RoadLines {
  /** A leg's line is null if no road connects its ends. */
  #known = $state.raw<Record<string, LatLng[] | null>>({});
  #edition = $state(0);
  #searches = $state(0);

  constructor(driven: () => DrivenLegs[]) {
    $effect(() =>
      on('changed', ({ subjects }) => {
        if (!subjects.includes('travel')) return;
        this.#known = {};
        this.#edition++;
      }),
    );
    $effect(() => {
      const [wanted, edition] = [driven(), this.#edition];
      let isWanted = true;
      untrack(() => {
        this.#searches++;
        void this.#seekAll(wanted, edition, () => isWanted)
          .catch((error: unknown) => console.warn('The roads of the routes could not be found.', error))
          .then(() => this.#searches--);
      });
      return () => (isWanted = false);
    });
  }

  get isSeeking(): boolean {
    return this.#searches > 0;
  }

  /** Returns a leg's line, or undefined if it has not come yet or no road connects its ends. */
  of(leg: Leg, truck?: TruckSize): LatLng[] | undefined {
    return this.#known[keyOf(leg, truck)] ?? undefined;
  }

  async #seekAll(driven: DrivenLegs[], edition: number, isWanted: () => boolean): Promise<void> {
    for (const each of driven) await this.#seek(each, edition, isWanted);
  }

  async #seek({ truck, legs }: DrivenLegs, edition: number, isWanted: () => boolean): Promise<void> {
    const missing = legs.filter((leg) => !(keyOf(leg, truck) in this.#known));
    const inDegrees = ({ lat, lng }: LatLng): { lat: number; lon: number } => ({ lat, lon: lng });
    for (let start = 0; start < missing.length && isWanted(); start += LEGS_PER_CALL) {
      const some = missing.slice(start, start + LEGS_PER_CALL);
      const lines = await call('map.lines', {
        truck,
        legs: some.map(([from, to]) => [inDegrees(from), inDegrees(to)]),
      });
      if (edition !== this.#edition) return;
      const found = lines.map((line, at) => [keyOf(some[at], truck), line && pointsOf(line).map(toLatLng)]);
      this.#known = { ...this.#known, ...Object.fromEntries(found) };
    }
  }
}
