/** Why a vehicle cannot take even one box, pallet or loose lot of an order. */
import { required } from '../../domain/collections.ts';
import { type BoxType, freightOf, nameOf, type Order, type Supplier, type VehicleType } from '../../domain/scenario.ts';
import { formatKg, formatMm, formatNumber } from '../../domain/units.ts';
import { bodyOf, lotMaker } from '../freight/consignments.ts';
import type { Dock } from '../problem/dock.ts';
import { SLACK } from '../problem/precision.ts';
import type { Territory } from '../problem/territory.ts';
import type { Body } from '../packing/palletising/job.ts';
import { palletiseRoughly } from '../packing/palletising/palletise.ts';
import { problemOf } from '../packing/palletising/problem.ts';
import { beyondLimit, changeSupplier, denial, type Obstacle, replaceOrder } from './obstacle.ts';

/** Larger than any pallet, to tell what the pallets refuse from what the vehicle does. */
const ANY_BODY: Body = { lengthMm: 1e6, widthMm: 1e6, heightMm: 1e6, payloadKg: 1e9 };
/** A loose order is not offered in more lots than this. */
const MAX_LOTS = 50;

/** Thousands of orders may stay behind, and they share a few boxes and limits. */
const knownToPack = new WeakMap<Territory, Set<string>>();

const formatSize = (...sidesMm: number[]): string => `${sidesMm.map((side) => formatNumber(side)).join(' × ')} mm`;

const afterHeadroom = ({ headroomMm }: VehicleType): string =>
  headroomMm ? `, once ${formatMm(headroomMm)} of headroom is kept free` : '';

/** A sentence, with a space before it, on the handling rules that may have cost these vehicles room for the order. */
export function handlingNote({ scenario }: Territory, types: readonly VehicleType[], order: Order): string {
  if (freightOf(order).kind === 'loose') return '';
  const rules = [
    types.some(({ headroomMm }) => headroomMm) && 'the headroom',
    types.some(({ maxLevels }) => maxLevels) && 'the limit on pallets in a stack',
    scenario.palletTypes.some(({ stacksOn }) => stacksOn) && 'the pallet types that may stand on each other',
    types.some(({ maxImbalanceKg }) => maxImbalanceKg !== undefined) && 'the side balance',
    scenario.boxTypes.some(({ id, modular }) => modular && id === order.boxType) && 'the grid of modular boxes',
  ].filter((rule) => rule !== false);
  return rules.length > 0 ? ` Loads must keep to ${new Intl.ListFormat('en-GB').format(rules)}.` : '';
}

export function loadObstacle(territory: Territory, type: VehicleType, dock: Dock, order: Order): Obstacle | undefined {
  const freight = freightOf(order);
  const truck = nameOf(type);
  if (freight.kind === 'loose')
    return freight.weightKg > type.payloadKg + SLACK ? tooHeavyLoose(type, order, freight.weightKg) : undefined;
  const body = bodyOf(type);
  if (!body) return { reason: `${truck} has no cargo body for pallets.` };
  if (freight.kind === 'boxes')
    return packs(territory, body, dock, order) ? undefined : boxObstacle(territory, type, body, dock, order);

  const { lengthMm, widthMm } = required(
    territory.scenario.palletTypes.find(({ id }) => id === freight.palletType),
    'a pallet type',
  );
  const stands = (along: number, across: number): boolean => along <= body.lengthMm && across <= body.widthMm;
  if (!stands(lengthMm, widthMm) && !stands(widthMm, lengthMm))
    return beyondLimit(
      `The pallet measures ${formatSize(lengthMm, widthMm)}`,
      type,
      (trucks) => `the floor of ${trucks} ${formatSize(body.lengthMm, body.widthMm)}`,
    );
  if (freight.heightMm > body.heightMm)
    return {
      ...beyondLimit(
        `The pallet is ${formatMm(freight.heightMm)} high`,
        type,
        (trucks) => `${trucks} has ${formatMm(body.heightMm)} under its roof${afterHeadroom(type)}`,
      ),
      change: replaceOrder(`the pallet is ${formatMm(body.heightMm)} high at most`, order.id, [
        { ...order, heightMm: body.heightMm },
      ]),
    };
  if (freight.weightKg <= body.payloadKg + SLACK) return undefined;
  const carries = (trucks: string): string =>
    body.payloadKg < type.payloadKg ? `the axles of ${trucks} bear` : `${trucks} carries`;
  return {
    ...beyondLimit(
      `The pallet weighs ${formatKg(freight.weightKg)}`,
      type,
      (trucks) => `${carries(trucks)} ${formatKg(body.payloadKg)}`,
    ),
    change: replaceOrder(`the pallet weighs ${formatKg(body.payloadKg)} at most`, order.id, [
      { ...order, weightKg: body.payloadKg },
    ]),
  };
}

function tooHeavyLoose(type: VehicleType, order: Order, weightKg: number): Obstacle {
  const obstacle = beyondLimit(
    `It weighs ${formatKg(weightKg)}`,
    type,
    (trucks) => `${trucks} carries ${formatKg(type.payloadKg)}`,
  );
  const count = Math.ceil(weightKg / mostLooseKg(type));
  if (count > MAX_LOTS) return obstacle;
  const lots = Array.from({ length: count }, (_, i) => ({
    ...order,
    id: `${order.id}/${i}`,
    weightKg: weightKg / count,
  }));
  return {
    ...obstacle,
    change: replaceOrder(`it is ordered as ${count} lots of ${formatKg(weightKg / count)}`, order.id, lots),
  };
}

/** Loose freight acts at the middle of the body, so an axle may be full before the payload is. */
function mostLooseKg({ payloadKg, cargo, axles }: VehicleType): number {
  if (!cargo || !axles) return payloadKg;
  const rearShare = (cargo.lengthMm / 2 - axles.frontXMm) / (axles.rearXMm - axles.frontXMm);
  const limit = (maxKg: number, share: number): number => (share > 0 ? maxKg / share : Infinity);
  return Math.min(payloadKg, limit(axles.rearMaxKg, rearShare), limit(axles.frontMaxKg, 1 - rearShare));
}

/** Whether one box of the order goes on some pallet that the supplier accepts and the body holds. */
function packs(territory: Territory, body: Body, dock: Dock, order: Order): boolean {
  const known = knownToPack.get(territory) ?? new Set();
  const key = JSON.stringify([
    order.boxType,
    order.boxWeightKg,
    body,
    dock.supplier.palletTypes,
    dock.supplier.maxPalletHeightMm,
  ]);
  if (known.has(key)) return true;
  if (problemOf(lotMaker(territory)(dock, [{ ...order, quantity: 1 }], [body]).job).unpackable.length > 0) return false;
  knownToPack.set(territory, known.add(key));
  return true;
}

/** The palletiser itself is asked about one box, with one limit after another lifted. */
function boxObstacle(territory: Territory, type: VehicleType, body: Body, dock: Dock, order: Order): Obstacle {
  const lotOf = lotMaker(territory);
  const jobWith = (fields: Partial<Supplier>, room: Body): ReturnType<typeof lotOf>['job'] =>
    lotOf({ ...dock, supplier: { ...dock.supplier, ...fields } }, [{ ...order, quantity: 1 }], [room]).job;
  const palletWith = (
    fields: Partial<Supplier>,
    room: Body,
  ): { palletType: string; heightMm: number; weightKg: number } | undefined =>
    palletiseRoughly(jobWith(fields, room)).builds[0].pallets.at(0);

  const box = describeBox(jobWith({}, body).boxes[0].type);
  const name = nameOf(dock.supplier);
  const otherType = palletWith({ palletTypes: undefined }, body)?.palletType;
  const change =
    otherType === undefined
      ? undefined
      : changeSupplier(`${name} accepts ${otherType} pallets`, {
          palletTypes: [...(dock.supplier.palletTypes ?? []), otherType],
        });
  if (palletWith({}, ANY_BODY)) {
    const room = `${formatSize(body.lengthMm, body.widthMm, body.heightMm)}, ${formatKg(body.payloadKg)}`;
    return { ...denial(`No pallet that holds ${box} fits`, `${nameOf(type)} (${room})${afterHeadroom(type)}`), change };
  }
  const heightMm = palletWith({ maxPalletHeightMm: undefined }, ANY_BODY)?.heightMm;
  if (heightMm !== undefined)
    return {
      reason: `On its pallet ${box} stands ${formatMm(heightMm)} high, and ${name} takes ${formatMm(dock.supplier.maxPalletHeightMm ?? 0)}.`,
      change: changeSupplier(`${name} takes pallets of ${formatMm(heightMm)}`, { maxPalletHeightMm: heightMm }),
    };
  const accepted = jobWith({}, body).palletTypes.map(({ id, lengthMm, widthMm, maxHeightMm, deckMm, maxLoadKg }) => {
    const load = maxLoadKg === undefined ? '' : `, ${formatKg(maxLoadKg)}`;
    return `${id} holds ${formatSize(lengthMm, widthMm, Math.max(0, maxHeightMm - deckMm))}${load}`;
  });
  if (accepted.length === 0) return { reason: `There is no pallet type that ${name} accepts.`, change };
  return {
    reason: `No pallet that ${name} accepts holds ${box}, standing as it must: ${accepted.join('; ')}.`,
    change,
  };
}

const describeBox = (box: BoxType): string =>
  `a ${nameOf(box)} (${formatSize(box.lengthMm, box.widthMm, box.heightMm)}, ${formatKg(box.weightKg)})`;
