import { expect, test } from 'vitest';
import { bundlePath } from '../../src-main/hosts/paths.ts';
import { Random } from '../../src-main/solver/random.ts';
import { Driving } from '../../src-main/travel/routing/driving.ts';
import { roadTable } from '../../src-main/travel/routing/road-table.ts';
import { searchInThreads } from '../../src-main/travel/routing/search-threads.ts';
import { Search } from '../../src-main/travel/routing/search.ts';
import { at, roadsOf } from './tiny-network.ts';

const SIDE = 7;
const TAGS = [
  ...['primary', 'secondary', 'residential', 'service', 'tertiary', 'tertiary'].map((highway) => ({ highway })),
  { oneway: 'yes' },
  { oneway: '-1' },
  { maxspeed: '30' },
  { hgv: 'destination' },
  { maxheight: '3' },
  { highway: undefined, route: 'ferry' },
];

/** A ragged grid, sparse enough for dead ends and islands, with restrictions along random walks. */
function randomDrawing(random) {
  const [nodes, ways, relations] = [{}, {}, []];
  const [stepKm, density] = [random.pick([0.02, 0.4]), random.pick([60, 75, 90])];
  for (let cell = 0; cell < SIDE * SIDE; cell++) {
    const tags = [{ barrier: 'bollard' }, { highway: 'traffic_signals' }, { barrier: 'gate', hgv: 'destination' }][
      random.below(25)
    ];
    const [east, north] = [cell % SIDE, Math.floor(cell / SIDE)].map((index) => (index + random.next() * 0.8) * stepKm);
    nodes[`n${cell}`] = [east, north, tags];
    for (const next of [cell % SIDE < SIDE - 1 ? cell + 1 : Infinity, cell + SIDE]) {
      if (next < SIDE * SIDE && random.below(100) < density) ways[`n${cell} n${next}`] = random.pick(TAGS);
    }
  }
  for (let count = random.below(14); count > 0; count--) {
    const walk = [random.pick(Object.keys(ways))];
    const passed = [random.pick(walk[0].split(' '))];
    for (let steps = 1 + random.below(3); steps > 0; steps--) {
      walk.push(random.pick(Object.keys(ways).filter((way) => way.split(' ').includes(passed.at(-1)))));
      passed.push(
        walk
          .at(-1)
          .split(' ')
          .find((node) => node !== passed.at(-1)),
      );
    }
    const roles = { from: walk[0], via: walk.length > 2 ? walk.slice(1, -1) : passed[0], to: walk.at(-1) };
    relations.push([{ restriction: random.pick(['no_left_turn', 'only_straight_on']) }, roles]);
  }
  const places = Array.from({ length: 6 }, (_, index) =>
    index < 2
      ? at(...random.pick(Object.values(nodes)))
      : at(random.next() * SIDE * stepKm, random.next() * SIDE * stepKm),
  );
  return { nodes, ways, relations, places };
}

const endsWith = (arcs, ending) => ending.every((arc, index) => arc === arcs[arcs.length - ending.length + index]);
const costUpTo = (driving, { arc, share }) => Math.round(share * driving.arcCost[arc]);

/** The textbook method, on every arc and turn. A state is the arcs just driven, as many as a ban could still need. */
function plainDijkstra(driving, origin, destinations) {
  const { edges, bans } = driving.network;
  const open = origin.spots.map((spot) => ({ arcs: [spot.arc], cost: -costUpTo(driving, spot), start: spot }));
  const settled = new Set();
  const best = destinations.map(() => Infinity);
  while (open.length > 0) {
    const { arcs, cost, start } = open.sort((a, b) => b.cost - a.cost).pop();
    const arc = arcs.at(-1);
    if (!start && settled.has(String(arcs))) continue;
    if (!start) settled.add(String(arcs));
    destinations.forEach(({ spots }, index) => {
      for (const spot of spots.filter((each) => each.arc === arc && each.share >= (start?.share ?? 0))) {
        best[index] = Math.min(best[index], cost + costUpTo(driving, spot));
      }
    });
    edges.tail.forEach((tail, next) => {
      if (tail !== edges.tail[arc ^ 1] || !driving.mayTurn(arc, next)) return;
      const driven = [...arcs, next];
      if (bans.some((ban) => endsWith(driven, ban))) return;
      while (driven.length > 1 && !bans.some((ban) => driven.every((each, index) => each === ban[index])))
        driven.shift();
      open.push({ arcs: driven, cost: cost + driving.arcCost[arc] + driving.turnCost(arc, next) });
    });
  }
  return best;
}

/** What the path's own arcs and turns cost, if they join up. */
function costAlong(driving, { arcs, startShare, endShare }) {
  const { tail } = driving.network.edges;
  const turns = arcs.slice(1).map((arc, index) => {
    const before = arcs[index];
    return tail[arc] === tail[before ^ 1] ? driving.arcCost[before] + driving.turnCost(before, arc) : NaN;
  });
  const ends =
    costUpTo(driving, { arc: arcs.at(-1), share: endShare }) - costUpTo(driving, { arc: arcs[0], share: startShare });
  return turns.reduce((total, cost) => total + cost, ends);
}

const seeds = Array.from({ length: 80 }, (_, seed) => seed);

test.each(seeds)("rows and columns equal plain Dijkstra's on random network %i", async (seed) => {
  const drawing = randomDrawing(new Random(seed));
  const { network, router } = await roadsOf(drawing);
  const driving = new Driving(network, router.profile);
  const anchors = drawing.places.map((place) => router.snap(place));
  const expected = anchors.map((origin) => plainDijkstra(driving, origin, anchors));
  const rows = anchors.map((origin) => router.pathsFrom(origin, anchors));
  const columns = anchors.map((destination) => router.pathsTo(anchors, destination));
  const turned = anchors.map((_, from) => columns.map((column) => column[from]));
  for (const paths of [rows, turned]) {
    expect(paths.map((row) => row.map((path) => path?.cost ?? Infinity))).toEqual(expected);
    expect(paths.map((row) => row.map((path) => (path ? costAlong(driving, path) : Infinity)))).toEqual(expected);
  }
});

test('a new supplier costs one search for its row and one for its column, and gives the same table', async () => {
  const drawing = randomDrawing(new Random(1000));
  const { router } = await roadsOf(drawing);
  const known = await roadTable(router, drawing.places.slice(1).reverse());
  const searches = [];
  const extended = await roadTable(router, drawing.places, { known, onProgress: (done) => searches.push(done) });
  expect(searches).toEqual([1, 2]);
  expect(extended).toEqual(await roadTable(router, drawing.places));
});

test('threads find the same ways as one search after another', async () => {
  const random = new Random(3);
  const column = (length, valueAt) => Int32Array.from({ length }, valueAt);
  const steps = {
    first: column(201, (_, at) => 2 * at),
    to: column(400, () => random.below(200)),
    cost: column(400, () => random.below(60_000)),
  };
  const gates = Array.from({ length: 9 }, () =>
    [1, 2].map((name) => ({ state: random.below(200), cost: random.below(9000), name })),
  );
  const rows = [];
  await searchInThreads(
    bundlePath('road-search'),
    { steps, beginnings: gates, ends: gates },
    (row, ways) => (rows[row] = ways),
  );
  expect(rows).toEqual(gates.map((begins) => new Search(steps).between(begins, gates)));
});
