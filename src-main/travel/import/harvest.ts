/**
 * Collects what an import keeps of an extract. Relations are read first, then ways, then nodes, since each kind says
 * which of the next are needed.
 */
import { TOWN_RANKS, type Town } from '../../domain/map.ts';
import { Column, Dictionary, intColumn } from '../columns.ts';
import { UNITS_PER_DEGREE } from '../lines.ts';
import type { Obstacle, RoadKind } from '../network.ts';
import type { OsmRelation, OsmWay, Tags } from '../pbf/elements.ts';
import { obstacleOf } from '../rules/nodes.ts';
import { restrictionOf, type Restriction } from '../rules/restrictions.ts';
import { roadKindOf } from '../rules/ways.ts';
import { NodeTable } from './node-table.ts';

const isLake = ({ natural, waterway, landuse }: Tags): boolean =>
  natural === 'water' || waterway === 'riverbank' || landuse === 'reservoir';

const isRiver = ({ waterway, tunnel }: Tags): boolean => (waterway === 'river' || waterway === 'canal') && !tunnel;

/** Ways are numbered in the order in which they are kept. Nodes are known by their rows in `nodes`. */
export class Harvest {
  readonly restrictions: Restriction[] = [];
  /** Our number for each way that a relation names, keyed by OpenStreetMap's id. It is -1 until the way is read. */
  readonly namedWays = new Map<number, number>();
  /** The ids of the ways round each lake that is drawn as a relation. */
  readonly shores: number[][] = [];

  readonly kinds = new Dictionary<RoadKind>();
  readonly names = new Dictionary<string>();
  readonly roads = { way: intColumn(), kind: intColumn(), name: intColumn() };
  readonly waterWays = { lake: [] as number[], river: [] as number[], coast: [] as number[] };

  nodes = new NodeTable(new Float64Array());
  readonly obstacles = new Map<number, Obstacle>();
  readonly towns: (Town & { population: number })[] = [];

  private readonly wayEnds = intColumn();
  private nodeIds = new Column<Float64Array>(Float64Array);
  private nodeRows = new Int32Array();
  private ends: Int32Array = new Int32Array();

  constructor() {
    this.names.numberOf('');
  }

  takeRelation(relation: OsmRelation): void {
    const restriction = restrictionOf(relation);
    if (!restriction && !(relation.tags.type === 'multipolygon' && isLake(relation.tags))) return;
    const ways = relation.members.filter(({ kind }) => kind === 'way').map(({ id }) => id);
    for (const id of ways) this.namedWays.set(id, -1);
    if (restriction) this.restrictions.push(restriction);
    else this.shores.push(ways);
  }

  takeWay({ id, nodes, tags }: OsmWay): void {
    const kind = roadKindOf(tags);
    const water = tags.natural === 'coastline' ? 'coast' : isLake(tags) ? 'lake' : isRiver(tags) && 'river';
    const isNamed = this.namedWays.has(id);
    if (nodes.length < 2 || !(kind || water || isNamed)) return;
    const way = this.wayEnds.length;
    nodes.forEach((node, at) => node !== nodes[at - 1] && this.nodeIds.push(node));
    this.wayEnds.push(this.nodeIds.length);
    if (isNamed) this.namedWays.set(id, way);
    if (water) this.waterWays[water].push(way);
    if (!kind) return;
    this.roads.way.push(way);
    this.roads.kind.push(this.kinds.numberOf(kind));
    this.roads.name.push(this.names.numberOf(tags.name ?? tags.ref ?? ''));
  }

  /** Call this after the last way has been read, and before the first node. */
  endWays(): void {
    const ids = this.nodeIds.all();
    this.nodeIds = new Column<Float64Array>(Float64Array);
    this.nodes = new NodeTable(ids);
    this.nodeRows = new Int32Array(ids.length);
    for (let at = 0; at < ids.length; at++) this.nodeRows[at] = this.nodes.rowOf(ids[at]);
    this.ends = this.wayEnds.all();
  }

  takeNode(id: number, lon: number, lat: number, tags: Tags | undefined): void {
    if (!(Math.abs(lon) <= 180 * UNITS_PER_DEGREE && Math.abs(lat) <= 90 * UNITS_PER_DEGREE)) return;
    if (tags?.place) this.takeTown(lon, lat, tags);
    const row = this.nodes.rowOf(id);
    if (row < 0) return;
    this.nodes.lon[row] = lon;
    this.nodes.lat[row] = lat;
    const obstacle = tags && obstacleOf(tags);
    if (obstacle) this.obstacles.set(row, obstacle);
  }

  /** The stretches of a way whose nodes the file holds: nearly always one, the whole way. */
  stretchesOf(way: number): Int32Array[] {
    const rows = this.nodeRows.subarray(way === 0 ? 0 : this.ends[way - 1], this.ends[way]);
    const stretches: Int32Array[] = [];
    for (let start = 0, at = 0; at <= rows.length; at++) {
      if (at < rows.length && this.nodes.isFound(rows[at])) continue;
      if (at - start >= 2) stretches.push(rows.subarray(start, at));
      start = at + 1;
    }
    return stretches;
  }

  private takeTown(lon: number, lat: number, { name, place, population }: Tags): void {
    const rank = TOWN_RANKS.find((known) => known === (place === 'quarter' ? 'suburb' : place));
    if (!name || !rank) return;
    const at = { lat: lat / UNITS_PER_DEGREE, lon: lon / UNITS_PER_DEGREE };
    this.towns.push({ name, rank, ...at, population: Number(population) || 0 });
  }
}
