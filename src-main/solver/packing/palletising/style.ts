import type { Random } from '../../random.ts';

/** How the packer ranks the blocks that it could place. No one style suits every mix, so several are tried. */
export interface Style {
  /** The exponent on the share of the block's surface that touches other blocks or the pallet's outline. */
  snug: number;
  /** The exponent on the share of the space that stays usable. */
  thrifty: number;
  /** The exponent on the share of the ledge that the block covers. A high one prefers layers to towers. */
  flat: number;
  /** The exponent on the block's density as a share of the densest item's. A high one puts heavy boxes in first. */
  heavy: number;
  /** How much more height counts than distance from a corner when the next space is chosen. */
  climb: number;
  /** Whether to work outwards from one corner, instead of inwards from all four. */
  oneCorner: boolean;
  /** Whether to begin with a level plinth of sturdier boxes, with room above it for a column of the most fragile. */
  plinth: boolean;
}

const LEVEL_BY_LEVEL = 1000;

/** Builds in layers with the heavy boxes first, as a person does when room is not short. */
export const TIDY: Style = {
  snug: 0,
  thrifty: 1,
  flat: 3,
  heavy: 2,
  climb: LEVEL_BY_LEVEL,
  oneCorner: false,
  plinth: false,
};

export const QUICK_STYLES: Style[] = [
  { snug: 1, thrifty: 2, flat: 1, heavy: 0, climb: LEVEL_BY_LEVEL, oneCorner: false, plinth: true },
  { snug: 4, thrifty: 2, flat: 0, heavy: 0, climb: 1, oneCorner: false, plinth: false },
  TIDY,
  { snug: 1, thrifty: 6, flat: 0, heavy: 0, climb: LEVEL_BY_LEVEL, oneCorner: false, plinth: false },
];

export function randomStyle(random: Random): Style {
  return {
    snug: random.pick([1, 2, 4, 4]),
    thrifty: random.pick([1, 2, 4]),
    flat: random.pick([0, 0, 0, 1, 1, 2]),
    heavy: 0,
    climb: random.pick([1, LEVEL_BY_LEVEL]),
    oneCorner: random.next() < 0.3,
    plinth: random.next() < 0.6,
  };
}
