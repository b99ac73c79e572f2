/** Cuts the roads into edges, at junctions and at obstacles. */
import { intColumn } from '../columns.ts';
import { lineMetres, LinesBuilder } from '../lines.ts';
import type { Edges, Network } from '../network.ts';
import type { Harvest } from './harvest.ts';

export interface Cut extends Pick<Network, 'edges' | 'junctionCount' | 'obstacles'> {
  /** The junction's number for each node row, or -1 for a node that is no junction. */
  junctionOf: Int32Array;
  /** The edges of each way that a relation names, in order along the way. */
  edgesOfWay: Map<number, number[]>;
}

/** A cell of this many bits is about 700 m of latitude. */
const CELL_SHIFT = 16;

/** Interleaves the bits of a cell's column and row, which gives near cells near numbers. */
function mortonCode(lon: number, lat: number): number {
  let code = 0;
  for (let bit = 31; bit >= CELL_SHIFT; bit--) code = code * 4 + ((lon >>> bit) & 1) * 2 + ((lat >>> bit) & 1);
  return code;
}

/** Orders the roads so that those near on the ground lie near in memory, which makes long searches much quicker. */
function spatialOrder(harvest: Harvest): Int32Array {
  const { lon, lat } = harvest.nodes;
  const codes = Float64Array.from(harvest.roads.way.all(), (way) => {
    const row = harvest.stretchesOf(way)[0]?.[0] ?? 0;
    return mortonCode(lon[row], lat[row]);
  });
  return Int32Array.from(codes.keys()).sort((a, b) => codes[a] - codes[b] || a - b);
}

/** Counts each node's uses, up to two. A node that is used twice, ends a road or has an obstacle is a junction. */
function countUses(harvest: Harvest): Uint8Array {
  const uses = new Uint8Array(harvest.nodes.lat.length);
  for (const way of harvest.roads.way.all()) {
    for (const rows of harvest.stretchesOf(way)) {
      for (const row of rows) if (uses[row] < 2) uses[row]++;
      uses[rows[0]] = uses[rows[rows.length - 1]] = 2;
    }
  }
  for (const row of harvest.obstacles.keys()) if (uses[row] > 0) uses[row] = 2;
  return uses;
}

/** A crossing's time is shared among its edges by length. */
function measureCrossings(harvest: Harvest, edges: Edges, crossings: number[][]): void {
  for (const crossing of crossings) {
    const crossingCm = crossing.reduce((cm, edge) => cm + edges.lengthCm[edge], 0);
    for (const edge of crossing) {
      edges.kind[edge] = harvest.kinds.numberOf({ ...harvest.kinds.values[edges.kind[edge]], crossingCm });
    }
  }
}

export function cutEdges(harvest: Harvest): Cut {
  const { nodes } = harvest;
  const [ways, kinds, names] = [harvest.roads.way.all(), harvest.roads.kind.all(), harvest.roads.name.all()];
  const uses = countUses(harvest);
  const junctionOf = new Int32Array(uses.length).fill(-1);
  let junctionCount = 0;
  const edgesOfWay = new Map([...harvest.namedWays.values()].map((way) => [way, [] as number[]]));
  const crossings: number[][] = [];
  const shapes = new LinesBuilder();
  const [tail, kind, name] = [intColumn(), intColumn(), intColumn()];

  const addEdge = (road: number, rows: Int32Array, start: number, end: number): number => {
    for (let at = start; at <= end; at++) shapes.addPoint(nodes.lon[rows[at]], nodes.lat[rows[at]]);
    shapes.endLine();
    for (const row of [rows[start], rows[end]]) {
      if (junctionOf[row] < 0) junctionOf[row] = junctionCount++;
      tail.push(junctionOf[row]);
    }
    kind.push(kinds[road]);
    name.push(names[road]);
    return kind.length - 1;
  };

  for (const road of spatialOrder(harvest)) {
    const added = edgesOfWay.get(ways[road]) ?? [];
    for (const rows of harvest.stretchesOf(ways[road])) {
      for (let start = 0, at = 1; at < rows.length; at++) {
        if (uses[rows[at]] < 2) continue;
        added.push(addEdge(road, rows, start, at));
        start = at;
      }
    }
    if (harvest.kinds.values[kinds[road]].crossingMin) crossings.push(added);
  }

  const lines = shapes.lines();
  const lengthCm = new Int32Array(kind.length).map((_, edge) => Math.round(lineMetres(lines, edge) * 100));
  const edges = { ...lines, tail: tail.all(), lengthCm, kind: kind.all(), name: name.all() };
  measureCrossings(harvest, edges, crossings);
  const obstacles: Cut['obstacles'] = [];
  for (const [row, obstacle] of harvest.obstacles)
    if (junctionOf[row] >= 0) obstacles.push([junctionOf[row], obstacle]);
  return { edges, junctionCount, obstacles, junctionOf, edgesOfWay };
}
