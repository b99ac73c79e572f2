/** What a loader would dislike in a layout, measured from the places alone, and realistic trips to measure it on. */
import { pallet, stop, times, vehicle } from './trips.ts';

export function officeTrip(random, { access, pickupShare, mostPallets }) {
  const type = vehicle(7300, 2450, 2400, { access, headroomMm: 100, maxImbalanceKg: 2250 });
  type.axles = { frontXMm: -800, rearXMm: 5100, frontMaxKg: 3200, rearMaxKg: 7300 };
  const stops = times(2 + random.below(5), () => stop([], []));
  for (let count = 4 + random.below(mostPallets - 3); count > 0; count--) {
    const figures = { heightMm: 700 + 50 * random.below(9), weightKg: 80 + random.below(420), bearsKg: 1000 };
    const shape = pallet(1200, random.below(5) ? 800 : 1000, { ...figures, hasOpenCorner: random.below(4) === 0 });
    random.pick(stops)[random.next() < pickupShare ? 'load' : 'unload'].push(shape);
  }
  return { type, stops };
}

export function dislikesOf(type, stops, layout) {
  const placed = layout.flatMap((moves, at) =>
    ['unload', 'load'].flatMap((list) =>
      moves[list].map((place) => ({ ...stops[at][list][place.pallet], ...place, at, list })),
    ),
  );
  const found = { stacked: 0, heavyOnLight: 0, onOpenCorner: 0, unloadedDownLane: 0, loadedDownLane: 0 };
  for (const own of placed) {
    const isUnder = ({ list, x, y, z, dx, dy, heightMm }) =>
      list === own.list && z + heightMm === own.z && x <= own.x && own.x < x + dx && y <= own.y && own.y < y + dy;
    const base = placed.find(isUnder);
    found.stacked += Number(base !== undefined);
    found.heavyOnLight += Number(base !== undefined && own.weightKg > 1.25 * base.weightKg);
    found.onOpenCorner += Number(base?.hasOpenCorner === true);
    const staying = placed.filter(({ at, list }) => (list === 'unload' ? at > own.at : at < own.at));
    // Those that reach two metres or more behind it make a long lane.
    const behind = staying.filter(({ x, dx }) => x + dx >= own.x + own.dx + 2000);
    const left = Math.max(0, ...behind.filter(({ y }) => y < own.y).map(({ y, dy }) => y + dy));
    const right = Math.min(type.cargo.widthMm, ...behind.filter(({ y }) => y > own.y).map(({ y }) => y));
    found[`${own.list}edDownLane`] += Number(type.access === 'rear' && right - left < own.dy + 400);
  }
  return found;
}
