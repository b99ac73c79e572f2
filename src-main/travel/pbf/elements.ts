/** The nodes, ways and relations in one block of an .osm.pbf file. */
import { PbfReader } from 'pbf';
import { readMessage, type Group, type Messages, type Tagged } from './messages.ts';

export type Tags = Partial<Record<string, string>>;
export type ElementKind = 'node' | 'way' | 'relation';

export interface OsmWay {
  id: number;
  nodes: number[];
  tags: Tags;
}

export interface OsmRelation {
  members: { kind: ElementKind; id: number; role: string }[];
  tags: Tags;
}

/** Coordinates are in units of 1e-7 degrees. No object is made for a node: there are tens of millions. */
export type NodeVisitor = (id: number, lon: number, lat: number, tags: Tags | undefined) => void;

const MEMBER_KINDS: ElementKind[] = ['node', 'way', 'relation'];
const GROUP_FIELD = 2;
const KIND_OF_FIELD: Partial<Record<number, ElementKind>> = { 1: 'node', 2: 'node', 3: 'way', 4: 'relation' };

/** Finds which kinds of element a block holds, by decoding only its field numbers. */
export function kindsIn(content: Uint8Array): Set<ElementKind | undefined> {
  const kinds = new Set<ElementKind | undefined>();
  const block = new PbfReader(content);
  block.readFields((field) => {
    if (field === GROUP_FIELD) block.readMessage((inner) => kinds.add(KIND_OF_FIELD[inner]), undefined);
  }, undefined);
  return kinds;
}

/** The format stores each id of a list as its difference from the one before. */
function runningSums(differences: number[]): number[] {
  for (let at = 1; at < differences.length; at++) differences[at] += differences[at - 1];
  return differences;
}

export class Elements {
  private readonly block: Messages['PrimitiveBlock'];
  private readonly strings: string[];

  constructor(content: Uint8Array) {
    this.block = readMessage('PrimitiveBlock', content);
    this.strings = this.block.strings?.texts ?? [];
  }

  ways(): OsmWay[] {
    return this.block.groups.flatMap(({ ways }) =>
      ways.map((way) => ({ id: way.id, nodes: runningSums(way.refs), tags: this.tagsOf(way) })),
    );
  }

  relations(): OsmRelation[] {
    return this.block.groups.flatMap(({ relations }) =>
      relations.map((relation) => ({
        members: runningSums(relation.memberIds).map((id, at) => ({
          kind: MEMBER_KINDS[relation.memberKinds[at]],
          id,
          role: this.strings[relation.roles[at]],
        })),
        tags: this.tagsOf(relation),
      })),
    );
  }

  visitNodes(visit: NodeVisitor): void {
    const { groups, granularity, latOffset, lonOffset } = this.block;
    const visitScaled: NodeVisitor = (id, lon, lat, tags) =>
      visit(id, (lonOffset + lon * granularity) / 100, (latOffset + lat * granularity) / 100, tags);
    for (const { nodes, dense } of groups) {
      for (const node of nodes) visitScaled(node.id, node.lon, node.lat, this.tagsOf(node));
      if (dense) this.visitDense(dense, visitScaled);
    }
  }

  private visitDense(dense: NonNullable<Group['dense']>, visit: NodeVisitor): void {
    const pairs = dense.keysAndVals;
    let [id, lon, lat, pair] = [0, 0, 0, 0];
    for (let at = 0; at < dense.id.length; at++, pair++) {
      let tags: Tags | undefined;
      // A zero ends each node's tags.
      for (; pair < pairs.length && pairs[pair] !== 0; pair += 2) {
        (tags ??= {})[this.strings[pairs[pair]]] = this.strings[pairs[pair + 1]];
      }
      visit((id += dense.id[at]), (lon += dense.lon[at]), (lat += dense.lat[at]), tags);
    }
  }

  private tagsOf({ keys, vals }: Tagged): Tags {
    const tags: Tags = {};
    keys.forEach((key, at) => (tags[this.strings[key]] = this.strings[vals[at]]));
    return tags;
  }
}
