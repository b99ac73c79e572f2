/** The settings with which the floor search is run. One run with one choice of settings is an attempt. */
import type { Random } from '../../random.ts';
import type { Turn } from './floor-grid.ts';

/**
 * - `lanes`: both flows fill from the front wall, nothing stands behind a pallet when it moves, and so a delivery and a
 *   pickup that ride together never share a strip. It suits every kind of access.
 * - `ends`: deliveries fill from the front and pickups from the rear, so that one flow grows as the other shrinks.
 * - `outer-ends`: the same in the slots along the side walls, which a curtain always reaches.
 */
export type Scheme = 'lanes' | 'ends' | 'outer-ends';

/** The settings of one run. All except `scheme` and `turn` only change which layout is found first. */
export interface Attempt {
  scheme: Scheme;
  turn: Turn;
  /** Whether the pickups are placed before the deliveries. The flow that is placed first is called the leading flow. */
  pickupsLead: boolean;
  /** How the leading flow leaves room for the other: it fills its lanes before it opens more, or opens narrow ones. */
  sparing: 'no' | 'fill-lanes' | 'narrow-lanes';
  /** The share of the body's length by which the left side is filled ahead of the right, to spread a stop's weight. */
  stagger: number;
  /** How far from the end wall a stack will move to waste less floor, in mm for each mm of the body's length saved. */
  thrift: number;
}

interface Attempts {
  /** These are tried for the layout that is printed, beginning with the one that gives the most regular layout. */
  tidy: Attempt[];
  /** The quick placement tries these in turn for each way to stack the pallets. */
  quick: Attempt[];
  /** These are tried next if the floor had room but an axle or a side was overloaded. */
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
  // A search that may turn each pallet either way can miss a plain grid in which all are turned alike.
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

/** Further attempts for the printed layout behind a rear door: every mix of leading flow, turn and way to fill. */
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
