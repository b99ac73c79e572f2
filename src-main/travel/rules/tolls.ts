/** Which goods vehicles pay a toll on a way. Routes do not avoid tolls; their kilometres are counted, to be priced. */
import { VAN_KG, type TruckSize } from '../../domain/truck-size.ts';
import type { Tags } from '../pbf/elements.ts';
import type { Side } from './signs.ts';

/** The EU's categories of goods vehicle, as OpenStreetMap's `toll:N3` uses them: to 3.5 t, to 12 t, and heavier. */
export type Category = 'N1' | 'N2' | 'N3';

const N2_KG = 12_000;

/** The keys run from the most specific to the most general, and the first that is tagged decides. */
const KEYS: Record<Category, string[]> = {
  N1: ['toll:N1', 'toll:goods', 'toll:motor_vehicle', 'toll'],
  N2: ['toll:N2', 'toll:hgv', 'toll:motor_vehicle', 'toll'],
  N3: ['toll:N3', 'toll:hgv', 'toll:motor_vehicle', 'toll'],
};

export const categoryOf = ({ grossKg }: TruckSize): Category =>
  grossKg <= VAN_KG ? 'N1' : grossKg <= N2_KG ? 'N2' : 'N3';

/** Lists the categories of truck that pay a toll on this side of the way. Gives undefined if none does. */
export function tolledOn(side: Side, tags: Tags): Category[] | undefined {
  const pays = (category: Category): boolean => {
    for (const key of KEYS[category]) {
      const value = tags[`${key}:${side}`] ?? tags[key];
      if (value !== undefined) return value === 'yes';
    }
    return false;
  };
  const tolled = (['N1', 'N2', 'N3'] as const).filter(pays);
  return tolled.length > 0 ? tolled : undefined;
}
