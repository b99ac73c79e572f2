/** Reads an .osm.pbf extract into a road network, one block at a time. */
import { open } from 'node:fs/promises';
import { sum } from '../../domain/collections.ts';
import { boundsOf } from '../../domain/map.ts';
import type { LatLon } from '../../domain/roads.ts';
import { lineCount, pointAt } from '../lines.ts';
import type { Edges, Network, RoadKind } from '../network.ts';
import { PbfFile, type Block } from '../pbf/blocks.ts';
import { Elements, kindsIn, type ElementKind } from '../pbf/elements.ts';
import { bansOf } from './bans.ts';
import { cutEdges } from './cut-edges.ts';
import { streetsOf, townsOf } from './gazetteer.ts';
import { Harvest } from './harvest.ts';
import { watersOf } from './waters.ts';

export interface ImportWatch {
  /** Aborting this makes the import reject before its next block. */
  signal?: AbortSignal;
  /** This is called with the share of the work that is done, from 0 to 1. */
  onProgress?(share: number): void;
}

/** The share of the work that is done after each pass. */
const DONE_AFTER = { survey: 0.1, ways: 0.45, nodes: 0.8 };

async function harvestFrom(file: PbfFile, { signal, onProgress }: ImportWatch): Promise<Harvest> {
  const harvest = new Harvest();
  let done = 0;
  async function pass(
    blocks: Block[],
    until: number,
    take: (content: Uint8Array, block: Block) => void,
  ): Promise<void> {
    const perByte = (until - done) / sum(blocks, ({ bytes }) => bytes);
    for (const block of blocks) {
      signal?.throwIfAborted();
      await file.decode(block, (content) => take(content, block));
      onProgress?.((done += block.bytes * perByte));
    }
  }

  const holding: Record<ElementKind, Block[]> = { node: [], way: [], relation: [] };
  await pass(await file.dataBlocks(), DONE_AFTER.survey, (content, block) => {
    const kinds = kindsIn(content);
    for (const kind of kinds) if (kind) holding[kind].push(block);
    if (kinds.has('relation')) for (const relation of new Elements(content).relations()) harvest.takeRelation(relation);
  });
  // Nodes come first in a file, so one that is cut between two blocks most often lacks its ways.
  if (holding.way.length === 0) throw file.fault('holds no roads, nor any other way. It may be cut short.');
  await pass(holding.way, DONE_AFTER.ways, (content) => {
    for (const way of new Elements(content).ways()) harvest.takeWay(way);
  });
  harvest.endWays();
  const takeNode = harvest.takeNode.bind(harvest);
  await pass(holding.node, DONE_AFTER.nodes, (content) => new Elements(content).visitNodes(takeNode));
  return harvest;
}

/** The ends of all edges except ferries, which run far beyond the land that an extract covers. */
function* pointsOnLand(edges: Edges, kinds: RoadKind[]): Generator<LatLon> {
  for (let edge = 0; edge < lineCount(edges); edge++) {
    if (kinds[edges.kind[edge]].roadClass === 'ferry') continue;
    yield pointAt(edges, edges.first[edge]);
    yield pointAt(edges, edges.first[edge + 1] - 1);
  }
}

/** Throws an `InputError` that names `path` for a file that is no sound extract. */
export async function importExtract(path: string, watch: ImportWatch = {}): Promise<Network> {
  const handle = await open(path);
  const file = new PbfFile(handle, path);
  const harvest = await harvestFrom(file, watch).finally(() => handle.close());
  const cut = cutEdges(harvest);
  const { edges, junctionCount, obstacles } = cut;
  const kinds = harvest.kinds.values;
  const bounds = boundsOf(pointsOnLand(edges, kinds));
  if (bounds.west > bounds.east) throw file.fault('holds no roads.');
  const towns = townsOf(harvest);
  const network = {
    bounds,
    junctionCount,
    edges,
    kinds,
    obstacles,
    bans: bansOf(harvest, cut),
    names: harvest.names.values,
    towns,
    streets: streetsOf(edges, towns),
    waters: watersOf(harvest, edges),
  };
  watch.onProgress?.(1);
  return network;
}
