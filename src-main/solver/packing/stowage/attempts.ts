/** The ways in which the floor search is run. */
import type { Random } from '../../random.ts';
import type { Turn } from './floor-grid.ts';

/**
 * - `lanes`: both flows fill from the front wall, nothing stands behind a pallet when it moves, and so a delivery and a
 *   pickup that ride together never share a strip. It suits every kind of access.
 * - `ends`: deliveries fill from the front and pickups from the rear, so that one flow grows as the other shrinks.
 * - `outer-ends`: the same in the slots along the side walls, which a curtain always reaches.
 */
export type Scheme = 'lanes' | 'ends' | 'outer-ends';

/** One way to run the search. All but `scheme` and `turn` only change which layout is come upon first. */
export interface Attempt {
  scheme: Scheme;
  turn: Turn;
  /** The flow that is placed first. */
  pickupsLead: boolean;
  /** To leave room for the other flow, the leading one fills its lanes before it opens more, or opens them narrow. */
  sparing: 'no' | 'fill-lanes' | 'narrow-lanes';
  /** The share of the body's length by which the left side is filled ahead of the right, to spread a stop's weight. */
  stagger: number;
  /** How much further from the end wall a stack will stand to save floor, per millimetre of the body saved. */
  thrift: number;
}

interface Attempts {
  /** For the layout to print, the most regular first. */
  tidy: Attempt[];
  /** Tried in turn by the quick placement, for each stacking. */
  quick: Attempt[];
  /** Tried after them if the floor had room but an axle was overloaded. */
  forAxles: Attempt[];
}

export const ATTEMPTS: Record<Scheme, Attempts> = {
  lanes: attemptsFor('lanes'),
  ends: attemptsFor('ends'),
  'outer-ends': attemptsFor('outer-ends'),
};

function attemptsFor(scheme: Scheme): Attempts {
  const level: Attempt = { scheme, turn: 'either', pickupsLead: false, sparing: 'no', stagger: 0, thrift: 1 };
  const thrifty: Attempt = { ...level, thrift: 16 };
  const staggered: Attempt = { ...level, stagger: 1, thrift: 64 };
  // Mixing the turns can miss a plain grid of pallets.
  const plain: Attempt[] = [
    { ...thrifty, turn: 'across', sparing: 'fill-lanes' },
    { ...thrifty, turn: 'along', sparing: 'fill-lanes' },
  ];
  const inLanes: Attempt[] = [
    { ...thrifty, sparing: 'fill-lanes' },
    { ...thrifty, pickupsLead: true, sparing: 'narrow-lanes' },
  ];
  const fromEnds: Attempt[] = [level, { ...thrifty, pickupsLead: true, sparing: 'fill-lanes' }];
  const rows = plain.map((attempt): Attempt => ({ ...attempt, sparing: 'no' }));
  return {
    tidy: scheme === 'lanes' ? [...rows, level, ...plain] : [level, ...rows],
    quick: [...(scheme === 'lanes' ? inLanes : fromEnds), ...plain],
    forAxles: [staggered, { ...staggered, pickupsLead: true, stagger: 0.5 }, { ...staggered, sparing: 'narrow-lanes' }],
  };
}

/** Tried for the layout to print behind a rear door: each flow leads in turn, with each way to turn and to fill. */
export const FOR_SHORT_LANES: Attempt[] = [true, false].flatMap((pickupsLead) =>
  (['either', 'across', 'along'] as const).flatMap((turn) =>
    (['no', 'fill-lanes'] as const).map((sparing) => ({
      scheme: 'lanes',
      turn,
      pickupsLead,
      sparing,
      stagger: 0,
      thrift: 1,
    })),
  ),
);

export function randomAttempt(scheme: Scheme, random: Random): Attempt {
  return {
    scheme,
    turn: random.pick(['either', 'either', 'either', 'either', 'across', 'along'] as const),
    pickupsLead: random.below(2) === 0,
    sparing: scheme === 'lanes' ? random.pick(['no', 'fill-lanes', 'narrow-lanes'] as const) : 'no',
    stagger: random.below(2) * random.next() ** 2,
    thrift: random.pick([0.5, 1, 1.5, 2, 4, 16]),
  };
}
