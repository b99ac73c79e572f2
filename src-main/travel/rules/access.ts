/** Whether the signs let a truck of a given size pass. What they allow one truck, they allow any smaller one. */
import { NO_SIZE, VAN_KG, type TruckSize } from '../../domain/truck-size.ts';
import type { Access } from '../network.ts';
import { clausesOf, excessOf, holdingOf, isForLocals, PROPERTIES, type Traffic } from './conditions.ts';
import type { Signs } from './signs.ts';

/** The keys run from the most specific to the most general, and the first that is tagged decides. */
export const TRUCK_KEYS = ['hgv', 'motor_vehicle', 'vehicle'];
const OPEN = new Set(['yes', 'designated', 'permissive', 'official', 'none', '']);
const LOCAL = new Set(['destination', 'delivery', 'customers', 'local', 'discouraged']);

/** A height bar or a low passage whose height is not stated may be as low as that of a car park. */
export const UNSTATED_HEIGHT = '2.2';

/** Whether the signs let the truck pass, or undefined if they do not say. */
type Verdict = boolean | undefined;

/**
 * The last clause that holds outranks the plain value. A ban that holds only at times keeps only through traffic out.
 */
function verdictOf(signs: Signs, key: string, traffic: Traffic, allows: (value: string) => boolean): Verdict {
  const anyLaneAllows = (value: string): boolean => value.split('|').some(allows);
  for (const clause of clausesOf(signs[`${key}:conditional`]).reverse()) {
    const holding = holdingOf(clause, traffic);
    if (holding === 'always') return anyLaneAllows(clause.value);
    if (holding === 'sometimes' && !traffic.isLocal && !anyLaneAllows(clause.value)) return false;
  }
  const plain = signs[key];
  return plain === undefined ? undefined : anyLaneAllows(plain);
}

function isAdmitted(signs: Signs, traffic: Traffic, isHeavy: boolean, unsigned: boolean): boolean {
  // Any other value, such as `private`, `agricultural` or `permit`, is meant for somebody else.
  const admits = (word: string): boolean => OPEN.has(word) || (traffic.isLocal && LOCAL.has(word));
  const by = (key: string): Verdict =>
    verdictOf(signs, key, traffic, (value) => value.split(';').some((word) => admits(word.trim())));
  if (traffic.truck.trailers > 0 && (by('hgv_articulated') === false || by('trailer') === false)) return false;
  const own = by(isHeavy ? 'hgv' : 'goods');
  if (own !== undefined) return own;
  // Strictly these two are for vans and cars, but no truck goes where they may not.
  if (by('goods') === false || by('motorcar') === false) return false;
  return by('motor_vehicle') ?? by('vehicle') ?? by('access') ?? unsigned;
}

function keepsLimit(signs: Signs, property: string, traffic: Traffic, isHeavy: boolean): boolean {
  const limit = `max${property}`;
  const physical = signs[`${limit}:physical`];
  const fits = (value: string): boolean => {
    const figure = value.replaceAll('below_default', physical ?? UNSTATED_HEIGHT);
    return (excessOf(traffic.truck, property, figure) ?? 0) <= 0;
  };
  const by = (key: string): Verdict => verdictOf(signs, key, traffic, fits);
  if (by(`${limit}:physical`) === false) return false;
  if (traffic.truck.trailers > 0 && by(`${limit}:hgv_articulated`) === false) return false;
  const modes = [...(isHeavy ? ['hgv'] : []), 'goods', 'motor_vehicle', 'vehicle'];
  const keys = [...modes.map((mode) => `${limit}:${mode}`), limit];
  // "Except for access" is often tagged on the general key, beside a limit on the key for trucks.
  const exceptions = keys.flatMap((key) => clausesOf(signs[`${key}:conditional`])).filter(isForLocals);
  if (exceptions.some((clause) => holdingOf(clause, traffic) === 'always' && fits(clause.value))) return true;
  return keys.map(by).find((verdict) => verdict !== undefined) ?? true;
}

/** The truck's access under these signs. `unsigned` is the access that holds unless a sign names who may enter. */
export function accessOf(truck: TruckSize, unsigned: Access, signs?: Signs): Access {
  if (!signs) return unsigned;
  const passes = (isLocal: boolean): boolean =>
    // A van may follow the trucks, too: what a sign allows a truck, it allows any smaller vehicle.
    (truck.grossKg > VAN_KG ? [true] : [true, false]).some(
      (isHeavy) =>
        isAdmitted(signs, { truck, isLocal }, isHeavy, unsigned === 'open' || (isLocal && unsigned === 'local')) &&
        PROPERTIES.every((property) => keepsLimit(signs, property, { truck, isLocal }, isHeavy)),
    );
  return passes(false) ? 'open' : passes(true) ? 'local' : 'closed';
}

/** Whether a truck with business there may enter, whatever limits there are on its size. */
export const admitsTrucks = (signs: Signs = {}): boolean =>
  isAdmitted(signs, { truck: NO_SIZE, isLocal: true }, true, true);
