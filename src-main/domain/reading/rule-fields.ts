/** Finds where a scenario uses a rule, and names the places. A rule is named by its field, as `orders.priority`. */
import { formatNumber } from '../units.ts';
import { type Faults, isRecord, type Path } from './faults.ts';

/** The paths at which `rule` has a value that passes `hasEffect`. A list on the way stands for each of its rows. */
export function usesOf(document: unknown, rule: string, hasEffect: (value: unknown) => boolean): Path[] {
  const fields = rule.split('.');
  const uses: Path[] = [];
  const search = (holder: unknown, depth: number, path: Path): void => {
    if (!isRecord(holder)) return;
    const field = fields[depth];
    const value = holder[field];
    if (value === undefined || value === null) return;
    if (depth === fields.length - 1) {
      if (hasEffect(value)) uses.push([...path, field]);
    } else if (Array.isArray(value)) value.forEach((row, at) => search(row, depth + 1, [...path, field, at]));
    else search(value, depth + 1, [...path, field]);
  };
  search(document, 0, []);
  return uses;
}

/** Reports all the uses of a rule as one fault, so that a rule that is on every row does not bury the other faults. */
export function noteUses(uses: readonly Path[], cause: string, faults: Faults): void {
  if (uses.length === 0) return;
  faults.add(uses[0], uses.length > 1 ? `${cause} (here and in ${formatNumber(uses.length - 1)} more)` : cause);
}
