/**
 * A road network, in columns of whole numbers. An *edge* runs between two junctions. Its two *arcs* are the ways to
 * drive it: `2 * edge` as its points are listed, and `2 * edge + 1` against them.
 */
import type { Bounds, Town } from '../domain/map.ts';
import type { RoadClass } from '../domain/roads.ts';
import type { Lines } from './lines.ts';
import type { Signs } from './rules/signs.ts';
import type { Category } from './rules/tolls.ts';

/** A road with `local` access is open only to a truck that has business there. */
export type Access = 'open' | 'local' | 'closed';

export interface Passage {
  /** The access that holds unless the signs name who may enter. */
  access: Access;
  signs?: Signs;
  limitKmh?: number;
  /** The vehicles that pay a toll here. */
  tolled?: Category[];
}

/** What a way's tags say. Many edges share each kind. */
export interface RoadKind {
  roadClass: RoadClass;
  forward: Passage;
  backward: Passage;
  isSlipRoad?: boolean;
  isRoundabout?: boolean;
  isTunnel?: boolean;
  isUnpaved?: boolean;
  /** A ferry's timetabled crossing, and that crossing's whole length. */
  crossingMin?: number;
  crossingCm?: number;
}

export interface Obstacle {
  /** Whether the obstacle stops a truck, unless the signs name who may enter. */
  isClosed?: boolean;
  signs?: Signs;
  hasSignals?: boolean;
}

export interface Edges extends Lines {
  /** The junction at which each arc starts. */
  tail: Int32Array;
  lengthCm: Int32Array;
  kind: Int32Array;
  /** Each edge's index into `names`, whose first entry is empty. */
  name: Int32Array;
}

export const WATER_KINDS = ['lake', 'river', 'sea', 'coast'] as const;

export interface Waters extends Lines {
  /** Each line's index into `WATER_KINDS`. */
  kind: Int32Array;
  /** Rings of the same area are filled together, so that islands stay dry. */
  area: Int32Array;
}

/** The streets that a search can find, with one edge for each street name in each town. */
export interface Streets {
  name: Int32Array;
  /** Each street's index into `towns`, or -1 if the extract has no towns. */
  town: Int32Array;
  edge: Int32Array;
}

export interface Network {
  bounds: Bounds;
  junctionCount: number;
  edges: Edges;
  kinds: RoadKind[];
  obstacles: [junction: number, obstacle: Obstacle][];
  /** Sequences of arcs that may not be driven. */
  bans: number[][];
  names: string[];
  /** The towns, with the most important first. */
  towns: Town[];
  streets: Streets;
  waters: Waters;
}

export const edgeOf = (arc: number): number => arc >> 1;
export const reverseOf = (arc: number): number => arc ^ 1;
export const isForward = (arc: number): boolean => (arc & 1) === 0;
export const headOf = ({ tail }: Edges, arc: number): number => tail[reverseOf(arc)];
