/** Why a vehicle cannot take even one box, pallet or loose lot of an order. */
import { required } from '../../domain/collections.ts';
import { boxName, palletTypeId, supplierName, typeName } from '../../domain/language/made-names.ts';
import { joined, phrase, type Phrase, type Value } from '../../domain/language/phrase.ts';
import { type BoxType, freightOf, type Order, type Supplier, type VehicleType } from '../../domain/scenario.ts';
import { bodyOf, lotMaker } from '../freight/consignments.ts';
import type { Dock } from '../problem/dock.ts';
import { SLACK } from '../problem/precision.ts';
import type { Territory } from '../problem/territory.ts';
import type { Body } from '../packing/palletising/job.ts';
import { palletiseRoughly } from '../packing/palletising/palletise.ts';
import { problemOf } from '../packing/palletising/problem.ts';
import { beyondLimit, changeSupplier, denial, type Obstacle, replaceOrder } from './obstacle.ts';

/** This body is larger than any pallet. A box that fails even here is refused by the pallets, not by the vehicle. */
const ANY_BODY: Body = { lengthMm: 1e6, widthMm: 1e6, heightMm: 1e6, payloadKg: 1e9 };
/** A loose order is not offered in more lots than this. */
const MAX_LOTS = 50;

/** Thousands of orders may stay behind with only a few kinds of box and limit, so each kind is packed only once. */
const knownToPack = new WeakMap<Territory, Set<string>>();

const mm = (...sides: number[]): Value => ({ mm: sides });

const afterHeadroom = (room: Phrase, { headroomMm }: VehicleType): Phrase =>
  headroomMm ? phrase('{room}, once {headroom} of headroom is kept free', { room, headroom: mm(headroomMm) }) : room;

/** Gives a sentence on the handling rules that may have cost these vehicles room for the order, or none if there are none. */
export function handlingNote({ scenario }: Territory, types: readonly VehicleType[], order: Order): Phrase[] {
  if (freightOf(order).kind === 'loose') return [];
  const rules = [
    types.some(({ headroomMm }) => headroomMm) && phrase('the headroom'),
    types.some(({ maxLevels }) => maxLevels) && phrase('the limit on pallets in a stack'),
    scenario.palletTypes.some(({ stacksOn }) => stacksOn) && phrase('the pallet types that may stand on each other'),
    types.some(({ maxImbalanceKg }) => maxImbalanceKg !== undefined) && phrase('the side balance'),
    scenario.boxTypes.some(({ id, modular }) => modular && id === order.boxType) && phrase('the grid of modular boxes'),
  ].filter((rule) => rule !== false);
  return rules.length > 0 ? [phrase('Loads must keep to {rules}.', { rules: joined(rules, 'and') })] : [];
}

export function loadObstacle(territory: Territory, type: VehicleType, dock: Dock, order: Order): Obstacle | undefined {
  const freight = freightOf(order);
  const truck = typeName(type);
  if (freight.kind === 'loose')
    return freight.weightKg > type.payloadKg + SLACK ? tooHeavyLoose(type, order, freight.weightKg) : undefined;
  const body = bodyOf(type);
  if (!body) return { sentence: phrase('{truck} has no cargo body for pallets.', { truck }) };
  if (freight.kind === 'boxes')
    return packs(territory, body, dock, order) ? undefined : boxObstacle(territory, type, body, dock, order);

  const { lengthMm, widthMm } = required(
    territory.scenario.palletTypes.find(({ id }) => id === freight.palletType),
    'a pallet type',
  );
  const stands = (along: number, across: number): boolean => along <= body.lengthMm && across <= body.widthMm;
  if (!stands(lengthMm, widthMm) && !stands(widthMm, lengthMm))
    return beyondLimit(phrase('The pallet measures {size}', { size: mm(lengthMm, widthMm) }), type, (trucks) =>
      phrase('the floor of {trucks} {size}', { trucks, size: mm(body.lengthMm, body.widthMm) }),
    );
  if (freight.heightMm > body.heightMm)
    return {
      ...beyondLimit(phrase('The pallet is {height} high', { height: mm(freight.heightMm) }), type, (trucks) =>
        afterHeadroom(phrase('{trucks} has {height} under its roof', { trucks, height: mm(body.heightMm) }), type),
      ),
      change: replaceOrder(phrase('the pallet is {height} high at most', { height: mm(body.heightMm) }), order.id, [
        { ...order, heightMm: body.heightMm },
      ]),
    };
  if (freight.weightKg <= body.payloadKg + SLACK) return undefined;
  const limit = body.payloadKg < type.payloadKg ? 'the axles of {trucks} bear {weight}' : '{trucks} carries {weight}';
  const weight = { kg: body.payloadKg };
  return {
    ...beyondLimit(phrase('The pallet weighs {weight}', { weight: { kg: freight.weightKg } }), type, (trucks) =>
      phrase(limit, { trucks, weight }),
    ),
    change: replaceOrder(phrase('the pallet weighs {weight} at most', { weight }), order.id, [
      { ...order, weightKg: body.payloadKg },
    ]),
  };
}

function tooHeavyLoose(type: VehicleType, order: Order, weightKg: number): Obstacle {
  const obstacle = beyondLimit(phrase('It weighs {weight}', { weight: { kg: weightKg } }), type, (trucks) =>
    phrase('{trucks} carries {weight}', { trucks, weight: { kg: type.payloadKg } }),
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
    change: replaceOrder(
      phrase('it is ordered as {n} lots of {weight}', { n: count, weight: { kg: weightKg / count } }),
      order.id,
      lots,
    ),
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
  const supplier = supplierName(dock.supplier);
  const otherType = palletWith({ palletTypes: undefined }, body)?.palletType;
  const change =
    otherType === undefined
      ? undefined
      : changeSupplier(phrase('{supplier} accepts {type} pallets', { supplier, type: palletTypeId(otherType) }), {
          palletTypes: [...(dock.supplier.palletTypes ?? []), otherType],
        });
  if (palletWith({}, ANY_BODY)) {
    const size = mm(body.lengthMm, body.widthMm, body.heightMm);
    const room = phrase('{truck} ({size}, {weight})', { truck: typeName(type), size, weight: { kg: body.payloadKg } });
    const fitsNone = (trucks: Value): Phrase => phrase('No pallet that holds {box} fits {trucks}.', { box, trucks });
    return { ...denial(afterHeadroom(room, type), fitsNone), change };
  }
  const heightMm = palletWith({ maxPalletHeightMm: undefined }, ANY_BODY)?.heightMm;
  if (heightMm !== undefined)
    return {
      sentence: phrase('On its pallet {box} stands {height} high, and {supplier} takes {limit}.', {
        box,
        height: mm(heightMm),
        supplier,
        limit: mm(dock.supplier.maxPalletHeightMm ?? 0),
      }),
      change: changeSupplier(phrase('{supplier} takes pallets of {height}', { supplier, height: mm(heightMm) }), {
        maxPalletHeightMm: heightMm,
      }),
    };
  const accepted = jobWith({}, body).palletTypes.map(({ id, lengthMm, widthMm, maxHeightMm, deckMm, maxLoadKg }) => {
    const size = mm(lengthMm, widthMm, Math.max(0, maxHeightMm - deckMm));
    const room = maxLoadKg === undefined ? size : joined([size, { kg: maxLoadKg }], ', ');
    return phrase('{type} holds {room}', { type: palletTypeId(id), room });
  });
  if (accepted.length === 0)
    return { sentence: phrase('There is no pallet type that {supplier} accepts.', { supplier }), change };
  return {
    sentence: phrase('No pallet that {supplier} accepts holds {box}, standing as it must: {pallets}.', {
      supplier,
      box,
      pallets: joined(accepted, '; '),
    }),
    change,
  };
}

const describeBox = (box: BoxType): Phrase =>
  phrase('a {box} ({size}, {weight})', {
    box: boxName(box),
    size: mm(box.lengthMm, box.widthMm, box.heightMm),
    weight: { kg: box.weightKg },
  });
