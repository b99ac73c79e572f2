/** Which empties go back to a supplier, and when. */
import { z } from 'zod';

/** The most days by which empties go ahead of their call-offs. */
export const MOST_DAYS_AHEAD = 14;

export const emptiesRuleSchema = z.object({
  /** Absent: every supplier. */
  supplier: z.string().min(1).optional(),
  /** A box type or a pallet type. Absent: whatever parts come in. */
  packaging: z.string().min(1).optional(),
  rule: z.enum(['one for one', 'ahead', 'none']),
  /** This counts only for the rule `ahead`. If it is absent it is 1, which means the collection before. */
  daysAhead: z.int().min(1).max(MOST_DAYS_AHEAD, `may be ${MOST_DAYS_AHEAD} at most`).optional(),
});
export type EmptiesRule = z.output<typeof emptiesRuleSchema>;

export const pairKey = ({ supplier = '', packaging = '' }: { supplier?: string; packaging?: string }): string =>
  `${supplier}\n${packaging}`;

export type RuleFinder = (supplier: string, packaging: string) => EmptiesRule | undefined;

/** A rule that names the packaging beats one that names only the supplier: a carton goes back to nobody. */
export function ruleFinderOf(rules: readonly EmptiesRule[]): RuleFinder {
  const byPair = new Map(rules.map((rule) => [pairKey(rule), rule]));
  return (supplier, packaging) =>
    byPair.get(pairKey({ supplier, packaging })) ??
    byPair.get(pairKey({ packaging })) ??
    byPair.get(pairKey({ supplier })) ??
    byPair.get(pairKey({}));
}
