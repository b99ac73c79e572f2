/** Tiny extracts on the equator, where a node's place is given in kilometres east and north. */
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { DEFAULT_SPEEDS } from '../../src-main/domain/roads.ts';
import { sizeOf } from '../../src-main/domain/truck-size.ts';
import { importExtract } from '../../src-main/travel/import/import-extract.ts';
import { Router } from '../../src-main/travel/routing/router.ts';
import { tempFolder } from '../support/temp-folder.ts';
import { extractOf } from './pbf-writer.ts';

export const at = (east, north) => ({ lon: east / 111.19508, lat: north / 111.19508 });

/**
 * `nodes`: { A: [east, north, tags?] }. `ways`: { 'A B C': tags }, tertiary roads unless `highway` says otherwise.
 * `relations`: [tags, { role: a node's or a way's name, or a list of them }].
 */
export function sketch({ nodes, ways, relations = [] }) {
  const [nodeNames, wayNames] = [Object.keys(nodes), Object.keys(ways)];
  const nodeId = (name) => (nodeNames.includes(name) ? nodeNames.indexOf(name) + 1 : 999_999);
  const member = (role, name) =>
    name.includes(' ')
      ? { role, kind: 'way', id: wayNames.indexOf(name) + 1 }
      : { role, kind: 'node', id: nodeId(name) };
  const stated = (tags) => Object.fromEntries(Object.entries(tags).filter(([, value]) => value !== undefined));
  return {
    nodes: Object.values(nodes).map(([east, north, tags], index) => ({ id: index + 1, ...at(east, north), tags })),
    ways: wayNames.map((name, index) => ({
      id: index + 1,
      nodes: name.split(' ').map(nodeId),
      tags: stated({ highway: 'tertiary', ...ways[name] }),
    })),
    relations: relations.map(([tags, roles], index) => ({
      id: index + 1,
      tags: stated({ type: 'restriction', ...tags }),
      members: Object.entries(roles).flatMap(([role, names]) => [names].flat().map((name) => member(role, name))),
    })),
  };
}

export function fileWith(bytes) {
  const path = join(tempFolder(), 'tiny.osm.pbf');
  writeFileSync(path, bytes);
  return path;
}

export const networkOf = (drawing) => importExtract(fileWith(extractOf(sketch(drawing))));

export const TRUCK = sizeOf({ payloadKg: 9000, heightMm: 3800, grossKg: 18_000 });

export async function roadsOf(drawing, { truck = TRUCK, speeds = DEFAULT_SPEEDS } = {}) {
  const network = await networkOf(drawing);
  const router = new Router(network, { truck, speeds });
  const snap = (place) => router.snap(typeof place === 'string' ? at(...drawing.nodes[place]) : place);
  const leg = (from, to) => router.legOf(router.pathsFrom(snap(from), [snap(to)])[0]);
  return { network, router, leg, km: (from, to) => Math.round(leg(from, to).km * 100) / 100 };
}

/** From W to E it is 4 km straight through M, or 8 km round by C and D. */
export const bypassed = (direct = {}, middle = undefined) => ({
  nodes: { W: [-1, 0], A: [0, 0], M: [1, 0, middle], B: [2, 0], E: [3, 0], C: [0, 2], D: [2, 2] },
  ways: { 'W A': {}, 'A M B': direct, 'B E': {}, 'A C D B': {} },
});

/** `bypassed`, with the straight way for vans only. From E it is 4 km to L under a low bridge, and 2 km to H over a weak one. */
export const LOW_BRIDGE = {
  nodes: { ...bypassed().nodes, U: [3.1, 0], L: [7, 0], V: [3, -0.1], H: [3, -2] },
  ways: {
    ...bypassed({ hgv: 'no' }).ways,
    'E U': { maxheight: '2.8' },
    'U L': {},
    'E V': { maxweight: '20' },
    'V H': {},
  },
};
