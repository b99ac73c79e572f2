/** Plans are priced exactly and shown to the cent. These rules make the shown amounts add up, wherever they appear. */
import { sortedBy, sum } from './collections.ts';
import { roundTo } from './units.ts';

/** Rounds away the floating-point error by which 1.005 would fall short of 100.5 cents. */
const centsOf = (amount: number): number => roundTo(amount * 100, 4);

/** Rounds to the cent. Half a cent goes away from zero. */
export const roundMoney = (amount: number): number =>
  (Math.sign(amount) * Math.round(Math.abs(centsOf(amount)))) / 100 || 0;

/** The difference of the two costs as they are shown, so that a reader's own subtraction agrees. */
export const costChange = (before: number, after: number): number => roundMoney(roundMoney(after) - roundMoney(before));

/**
 * Rounds the parts to cents that add up to the rounded total, by the largest remainder method: all are rounded down,
 * and the missing cents go to those that lost most. If the total was rounded before, the largest part takes the rest.
 */
export function apportion(total: number, parts: readonly number[]): number[] {
  const shares = parts.map(centsOf).map((exact) => ({ exact, cents: Math.floor(exact) }));
  let missing = Math.round(centsOf(roundMoney(total))) - sum(shares, ({ cents }) => cents);
  for (const share of sortedBy(shares, ({ exact, cents }) => cents - exact)) {
    if (missing <= 0 || share.cents === share.exact) break;
    share.cents++;
    missing--;
  }
  const [largest] = sortedBy(shares, ({ exact }) => -exact);
  return shares.map((share) => (share.cents + (share === largest ? missing : 0)) / 100);
}
