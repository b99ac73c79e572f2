/** Checks each pallet by itself, whatever vehicle it is on. */
import { nameIn, type Lookups } from '../lookups.ts';
import type { Pallet, PlacedBox } from '../plan.ts';
import { freightOf, nameOf, type Order, type PalletType, type Supplier } from '../scenario.ts';
import { tolerances } from '../tolerances.ts';
import { formatMm } from '../units.ts';
import { formatExactKg } from '../wording.ts';
import type { BoxSurvey } from './boxes.ts';
import type { Report, ViolationCode } from './violation.ts';

export type Surveyor = (boxes: readonly PlacedBox[]) => BoxSurvey;

/** `text` ends a sentence that begins with the pallet's name. */
type Fault = (code: ViolationCode, text: string, order?: string) => void;

/** Gives the order if it is known and of the pallet's kind, which is either boxes or ready pallets. */
function carriedOrder(lookups: Lookups, pallet: Pallet, id: string, fault: Fault): Order | undefined {
  const order = lookups.orders.get(id);
  if (!order) {
    fault('unknown-id', `holds order ${id}, which is not in the scenario`, id);
    return undefined;
  }
  if (order.supplier !== pallet.supplier || order.direction !== pallet.direction) {
    const owner = nameIn(lookups.suppliers, order.supplier);
    fault('wrong-freight', `is a ${pallet.direction}, and holds order ${id}, a ${order.direction} of ${owner}`, id);
  }
  if (freightOf(order).kind === (pallet.boxes ? 'boxes' : 'pallets')) return order;
  fault('wrong-freight', `holds order ${id}, which is not an order of ${pallet.boxes ? 'boxes' : 'ready pallets'}`, id);
  return undefined;
}

function checkFigures(pallet: Pallet, heightMm: number, weightKg: number, fault: Fault): void {
  if (Math.abs(pallet.heightMm - heightMm) > tolerances.rounding) {
    fault('pallet-figures', `is listed as ${formatMm(pallet.heightMm)} high, but is ${formatMm(heightMm)}`);
  }
  if (Math.abs(pallet.weightKg - weightKg) > tolerances.statedPalletKg) {
    fault('pallet-figures', `is listed at ${formatExactKg(pallet.weightKg)}, but weighs ${formatExactKg(weightKg)}`);
  }
}

function checkReady(pallet: Pallet, order: Order, fault: Fault): void {
  if (order.palletType !== pallet.palletType) {
    fault('pallet-figures', `is listed as ${pallet.palletType}, but order ${order.id} is on ${order.palletType}`);
  }
  checkFigures(pallet, order.heightMm ?? 0, order.weightKg ?? 0, fault);
}

function checkBuilt(pallet: Pallet, survey: BoxSurvey, type: PalletType, supplier: Supplier, fault: Fault): void {
  const { extent, weightKg } = survey;
  const heightMm = type.deckMm + extent.z;
  checkFigures(pallet, heightMm, type.tareKg + weightKg, fault);
  if (supplier.palletTypes && !supplier.palletTypes.includes(type.id)) {
    fault('pallet-type-refused', `is built on ${nameOf(type)}, which this supplier does not accept`);
  }
  const overhang = Math.max(-extent.least, extent.x - type.lengthMm, extent.y - type.widthMm);
  if (overhang > tolerances.rounding) fault('box-overhang', `has a box ${formatMm(overhang)} outside its deck`);
  const limitMm = Math.min(type.maxHeightMm, supplier.maxPalletHeightMm ?? Infinity);
  if (heightMm > limitMm + tolerances.rounding) {
    const whose = limitMm < type.maxHeightMm ? 'the supplier' : nameOf(type);
    fault('pallet-too-high', `is ${formatMm(heightMm)} high; ${whose} allows ${formatMm(limitMm)}`);
  }
  if (type.maxLoadKg !== undefined && weightKg > type.maxLoadKg + tolerances.limitKg) {
    fault(
      'pallet-too-heavy',
      `holds ${formatExactKg(weightKg)}; ${nameOf(type)} takes ${formatExactKg(type.maxLoadKg)}`,
    );
  }
}

function checkGroups([first, ...others]: Order[], fault: Fault): void {
  const stranger = others.find(({ palletGroup }) => palletGroup !== first.palletGroup);
  const words = ({ id, palletGroup }: Order): string =>
    `order ${id} (${palletGroup === undefined ? 'no group' : `group "${palletGroup}"`})`;
  if (stranger) fault('pallet-groups', `mixes ${words(first)} with ${words(stranger)}`, stranger.id);
}

export function checkPallet(lookups: Lookups, pallet: Pallet, surveyOf: Surveyor, report: Report): void {
  const subject = `Pallet ${pallet.id} (${nameIn(lookups.suppliers, pallet.supplier)})`;
  const place = { pallet: pallet.id, supplier: pallet.supplier };
  const fault: Fault = (code, text, order) => report(code, order ? { ...place, order } : place, `${subject} ${text}.`);
  const supplier = lookups.suppliers.get(pallet.supplier);
  const type = lookups.palletTypes.get(pallet.palletType);
  if (lookups.pallets.get(pallet.id) !== pallet) fault('duplicate-id', 'shares its id with another pallet');
  if (!supplier) fault('unknown-id', 'belongs to a supplier that is not in the scenario');
  if (!type) fault('unknown-id', `is of type ${pallet.palletType}, which is not in the scenario`);

  if (pallet.boxes && pallet.order !== undefined) {
    fault('pallet-contents', 'is listed both as built from boxes and as a ready pallet');
  } else if (pallet.order !== undefined) {
    const order = carriedOrder(lookups, pallet, pallet.order, fault);
    if (order) checkReady(pallet, order, fault);
  } else if (pallet.boxes?.length) {
    const survey = surveyOf(pallet.boxes);
    const orders = [...survey.countByOrder.keys()].map((id) => carriedOrder(lookups, pallet, id, fault));
    for (const [code, { order, text }] of survey.faults) report(code, { ...place, order }, `${subject}: ${text}.`);
    checkGroups(
      orders.filter((order) => order !== undefined),
      fault,
    );
    if (supplier && type && orders.every(Boolean)) checkBuilt(pallet, survey, type, supplier, fault);
  } else {
    fault('pallet-contents', 'holds nothing');
  }
}
