/** Tries every millimetre, turn and base for every pallet of a toy trip. It shares no code with the stower. */
import type { VehicleType } from '../../../../src-main/domain/scenario.ts';
import type { PalletShape, StopLoad } from '../../../../src-main/solver/packing/stowage/load.ts';

/** Aboard from leg `from` to leg `to`; it leaves or enters at `stop`. */
type Item = PalletShape & { from: number; to: number; stop: number };
type Placed = Item & { x: number; y: number; z: number; dx: number; dy: number };

const inRow = (a: Placed, b: Placed) => a.x < b.x + b.dx && b.x < a.x + a.dx;
const inLane = (a: Placed, b: Placed) => a.y < b.y + b.dy && b.y < a.y + a.dy;
const touch = (a: Placed, b: Placed) => inRow(a, b) && inLane(a, b);
const kgOf = (items: Item[]) => items.reduce((kg, item) => kg + item.weightKg, 0);

export function canBeStowed(type: VehicleType, stops: readonly StopLoad[]): boolean {
  const { lengthMm, widthMm, heightMm } = type.cargo as NonNullable<VehicleType['cargo']>;
  const items: Item[] = stops.flatMap(({ unload, load }, stop) => [
    ...unload.map((shape) => ({ ...shape, from: 0, to: stop, stop })),
    ...load.map((shape) => ({ ...shape, from: stop + 1, to: stops.length, stop })),
  ]);
  const levels = new Set([0]);
  for (const item of items) for (const z of [...levels]) levels.add(z + item.heightMm);

  function place(placed: Placed[]): boolean {
    const item = items[placed.length];
    if (!item) return obeysRules(type, stops, placed);
    const mayBeCarried = items.some((other) => other !== item && other.bearsKg >= item.weightKg);
    for (const dx of new Set([item.lengthMm, item.widthMm])) {
      const dy = item.lengthMm + item.widthMm - dx;
      for (const z of [...levels].filter(
        (z) => z + item.heightMm + (type.headroomMm ?? 0) <= heightMm && (z === 0 || mayBeCarried),
      )) {
        for (let x = 0; x + dx <= lengthMm; x++) {
          for (let y = 0; y + dy <= widthMm; y++) {
            const next = { ...item, x, y, z, dx, dy };
            if (!placed.some((other) => collide(next, other)) && place([...placed, next])) return true;
          }
        }
      }
    }
    return false;
  }
  return place([]);
}

function collide(a: Placed, b: Placed): boolean {
  return a.from <= b.to && b.from <= a.to && touch(a, b) && a.z < b.z + b.heightMm && b.z < a.z + a.heightMm;
}

function obeysRules(type: VehicleType, stops: readonly StopLoad[], placed: Placed[]): boolean {
  const aboardOn = (leg: number) => placed.filter(({ from, to }) => from <= leg && leg <= to);
  for (let leg = 0; leg <= stops.length; leg++) {
    const looseKg = stops.reduce((kg, stop, i) => kg + (i < leg ? stop.looseOnKg : stop.looseOffKg), 0);
    const aboard = aboardOn(leg);
    if (!stands(type, aboard) || !axlesHold(type, aboard, looseKg) || !sidesHold(type, aboard)) return false;
  }
  return stops.every((_, stop) => canMove(type, aboardOn(stop), stop) && canMove(type, aboardOn(stop + 1), stop));
}

function stands({ maxLevels = Infinity }: VehicleType, aboard: Placed[]): boolean {
  return aboard.every((a) => {
    const isBase = (b: Placed) =>
      b.z + b.heightMm === a.z && b.x <= a.x && b.y <= a.y && a.x + a.dx <= b.x + b.dx && a.y + a.dy <= b.y + b.dy;
    const above = aboard.filter((b) => b.z > a.z && touch(a, b));
    if (aboard.filter((b) => b.z <= a.z && touch(a, b)).length > maxLevels) return false;
    const allowed = aboard.filter((b) => a.stacksOn?.includes(b.type) ?? true);
    return (a.z === 0 || allowed.some(isBase)) && (above.length === 0 || kgOf(above) <= a.bearsKg);
  });
}

function sidesHold({ maxImbalanceKg = Infinity, cargo }: VehicleType, aboard: Placed[]): boolean {
  const kg = aboard.reduce((sum, { weightKg, y, dy }) => sum + weightKg * ((2 * y + dy) / cargo.widthMm - 1), 0);
  return Math.abs(kg) <= maxImbalanceKg + 1e-9;
}

function axlesHold({ axles, cargo }: VehicleType, aboard: Placed[], looseKg: number): boolean {
  if (!axles || !cargo) return true;
  const moment = aboard.reduce(
    (sum, { weightKg, x, dx }) => sum + weightKg * (x + dx / 2 - axles.frontXMm),
    looseKg * (cargo.lengthMm / 2 - axles.frontXMm),
  );
  const rearKg = moment / (axles.rearXMm - axles.frontXMm);
  return rearKg <= axles.rearMaxKg + 1e-9 && looseKg + kgOf(aboard) - rearKg <= axles.frontMaxKg + 1e-9;
}

/** Whether the pallets of that stop can be taken out in some order, which is also how they could have gone in. */
function canMove(type: VehicleType, aboard: Placed[], stop: number): boolean {
  const moving = aboard.filter((item) => item.stop === stop);
  const free = moving.find((a) => {
    const clear = (blocks: (b: Placed) => boolean) => !aboard.some((b) => !touch(a, b) && blocks(b));
    const rear = clear((b) => inLane(a, b) && b.x > a.x);
    const side = clear((b) => inRow(a, b) && b.y < a.y) || clear((b) => inRow(a, b) && b.y > a.y);
    return { any: true, rear, side: rear || side }[type.access] && !aboard.some((b) => b.z > a.z && touch(a, b));
  });
  const rest = aboard.filter((item) => item !== free);
  return free ? canMove(type, rest, stop) : moving.length === 0;
}
