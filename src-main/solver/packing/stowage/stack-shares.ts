/**
 * Ways to give each pallet a share of a stack, so that the shares on any one spot of the floor add up to at most 1.
 * They are dual feasible functions of height, raised for pallets that exclude each other.
 */
import { type Body, canCarry, type Pallet } from './manifest.ts';

/** Heights are rounded down to whole units. A unit is just over the body's height divided by one of these numbers. */
const PARTS = [1, 2, 3, 4, 5, 6, Infinity];
/**
 * Thresholds, as shares of the body's height. A pallet that carries nothing and is at least so high claims its stack.
 */
const CLAIMS_FROM = [0, 1 / 4, 1 / 3, 1 / 2];

/**
 * Returns several lists, each with a share for every pallet. A list stays valid however many there are of each pallet.
 */
export function stackShares(pallets: readonly Pallet[], { heightMm: roofMm, maxLevels = Infinity }: Body): number[][] {
  const carries = pallets.map((base) => base.bearsKg >= 0 && pallets.some((top) => canCarry(base, top, roofMm)));
  const bases = pallets.filter((_, i) => carries[i]);
  if (bases.length === 0) return [pallets.map(() => 1)];
  const alone = pallets.map((top, i) => !carries[i] && !bases.some((base) => canCarry(base, top, roofMm)));
  const tiers = Math.min(maxLevels, mostTiers(pallets, bases));
  const lists = [pallets.map((_, i) => (alone[i] ? 1 : 1 / tiers))];
  for (const from of CLAIMS_FROM) {
    const claimMm = Math.ceil(from * roofMm);
    // No stack can hold two pallets that claim it, so each may count all that the rest of its stack does not.
    const claims = pallets.map(
      ({ heightMm }, i) => heightMm > roofMm - claimMm || (!carries[i] && heightMm >= claimMm),
    );
    for (const parts of PARTS) {
      const unitMm = Math.floor(roofMm / parts) + 1;
      const units = Math.max(1, Math.floor(roofMm / unitMm));
      const shareOf = (heightMm: number): number => Math.floor(heightMm / unitMm) / units;
      lists.push(
        pallets.map(({ heightMm }, i) =>
          alone[i] ? 1 : claims[i] ? 1 - shareOf(roofMm - heightMm) : shareOf(heightMm),
        ),
      );
    }
  }
  return lists;
}

/** The list of shares with the greatest sum, which gives the tightest bound. */
export function bestStackShares(pallets: readonly Pallet[], body: Body): number[] {
  const lists = stackShares(pallets, body);
  const totals = lists.map((shares) => shares.reduce((total, share) => total + share, 0));
  return lists[totals.indexOf(Math.max(...totals))];
}

/** The most pallets that a stack can have, judging by the strongest base and the lightest pallet. */
function mostTiers(pallets: readonly Pallet[], bases: readonly Pallet[]): number {
  const lightest = pallets.reduce((least, { weightKg }) => Math.min(least, weightKg), Infinity);
  const strongest = bases.reduce((most, { bearsKg }) => Math.max(most, bearsKg), 0);
  return 1 + Math.floor(strongest / lightest);
}
