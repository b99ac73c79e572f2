/** Checks the boxes of a built pallet. The resulting survey depends only on the boxes, so it can be cached. */
import type { ScenarioLookups } from '../lookups.ts';
import { boxOf } from '../order-boxes.ts';
import type { PlacedBox } from '../plan.ts';
import { nameOf, type BoxType } from '../scenario.ts';
import { tolerances } from '../tolerances.ts';
import { formatNumber } from '../units.ts';
import { formatExactKg, formatPercent } from '../wording.ts';
import { hasWholePosition, liesWithin, sharedArea } from './footprints.ts';
import type { ViolationCode } from './violation.ts';

export interface BoxSurvey {
  /** The first fault of each kind, as the end of a sentence that begins with the pallet. */
  faults: Map<ViolationCode, { order: string; text: string }>;
  countByOrder: Map<string, number>;
  weightKg: number;
  /** The bounds of all the boxes together. */
  extent: { least: number; x: number; y: number; z: number };
  /** The area of the box tops at the full height, in mm². */
  topArea: number;
  /** The most that may be spread over those tops before some box is crushed. */
  bearsKg: number;
}

interface StackedBox extends PlacedBox {
  number: number;
  type?: BoxType;
  under: { box: StackedBox; area: number }[];
  contactArea: number;
  carriesKg: number;
  /** The part of each kilogram stacked on the pallet that passes through this box. */
  topShare: number;
}

const EPSILON = tolerances.rounding;
const MODULAR_GRID_MM = 100;

function noteFault(survey: BoxSurvey, code: ViolationCode, box: StackedBox, text: () => string): void {
  if (survey.faults.has(code)) return;
  const name = box.type ? nameOf(box.type) : `order ${box.order}`;
  survey.faults.set(code, { order: box.order, text: `box ${box.number} (${name}) ${text()}` });
}

function standsAllowedWayUp({ dx, dy, dz }: PlacedBox, { lengthMm, widthMm, heightMm, vertical }: BoxType): boolean {
  const stands = (up: number, a: number, b: number): boolean =>
    dz === up && ((dx === a && dy === b) || (dx === b && dy === a));
  return vertical.some((side) => {
    if (side === 'height') return stands(heightMm, lengthMm, widthMm);
    return side === 'width' ? stands(widthMm, lengthMm, heightMm) : stands(lengthMm, widthMm, heightMm);
  });
}

function measure(survey: BoxSurvey, box: StackedBox): void {
  const { extent, countByOrder } = survey;
  countByOrder.set(box.order, (countByOrder.get(box.order) ?? 0) + 1);
  survey.weightKg += box.type?.weightKg ?? 0;
  extent.least = Math.min(extent.least, box.x, box.y, box.z);
  extent.x = Math.max(extent.x, box.x + box.dx);
  extent.y = Math.max(extent.y, box.y + box.dy);
  extent.z = Math.max(extent.z, box.z + box.dz);
  if (!hasWholePosition(box)) noteFault(survey, 'not-whole-mm', box, () => 'is placed at a fraction of a millimetre');
  if (box.type && !standsAllowedWayUp(box, box.type)) {
    const size = `${box.dx} × ${box.dy} mm and ${box.dz} mm high`;
    noteFault(survey, 'box-orientation', box, () => `stands ${size}, which is not an allowed way up for its type`);
  }
}

/**
 * Finds what each box rests on, sweeping upwards so that it meets only boxes that reach its base. Returns false at the
 * first overlap.
 */
function findContacts(survey: BoxSurvey, lowestFirst: StackedBox[]): boolean {
  let reaching: StackedBox[] = [];
  let level = -Infinity;
  for (const box of lowestFirst) {
    if (box.z > level) {
      level = box.z;
      reaching = reaching.filter((other) => other.z + other.dz >= level - EPSILON);
    }
    for (const other of reaching) {
      const area = sharedArea(box, other);
      if (area === 0) continue;
      if (other.z + other.dz > level + EPSILON) {
        noteFault(survey, 'box-overlap', box, () => `overlaps box ${other.number}`);
        return false;
      }
      box.under.push({ box: other, area });
      box.contactArea += area;
    }
    reaching.push(box);
  }
  return true;
}

function checkSupport(survey: BoxSurvey, box: StackedBox, minSupport: number): void {
  const share = box.contactArea / (box.dx * box.dy);
  if (box.z <= EPSILON || share >= minSupport - EPSILON) return;
  noteFault(survey, 'box-unsupported', box, () =>
    share > 0
      ? `rests on ${formatPercent(share, 1)} of its base; it needs ${formatPercent(minSupport, 1)}`
      : `hangs in the air, ${formatNumber(box.z)} mm above the deck`,
  );
}

function checkModular(survey: BoxSurvey, box: StackedBox): void {
  if (box.x % MODULAR_GRID_MM !== 0 || box.y % MODULAR_GRID_MM !== 0) {
    const corner = `${formatNumber(box.x)} and ${formatNumber(box.y)} mm from the deck's edges`;
    noteFault(
      survey,
      'box-off-grid',
      box,
      () => `stands ${corner}, off the ${MODULAR_GRID_MM} mm grid of modular boxes`,
    );
  }
  const crossed = box.under.find(({ box: lower }) => !liesWithin(box, lower) && !liesWithin(lower, box))?.box;
  if (crossed) {
    noteFault(survey, 'box-not-nested', box, () => `is modular, and stands across an edge of box ${crossed.number}`);
  }
}

function passWeightDown(survey: BoxSurvey, highestFirst: StackedBox[]): void {
  for (const box of highestFirst) {
    const limitKg = box.type?.maxTopLoadKg ?? Infinity;
    const spareKg = limitKg + tolerances.limitKg - box.carriesKg;
    if (spareKg < 0) {
      noteFault(
        survey,
        'box-crushed',
        box,
        () => `carries ${formatExactKg(box.carriesKg)}; it bears ${formatExactKg(limitKg)}`,
      );
    }
    if (box.topShare > 0) survey.bearsKg = Math.min(survey.bearsKg, Math.max(0, spareKg) / box.topShare);
    const passedKg = box.carriesKg + (box.type?.weightKg ?? 0);
    for (const { box: lower, area } of box.under) {
      lower.carriesKg += (passedKg * area) / box.contactArea;
      lower.topShare += (box.topShare * area) / box.contactArea;
    }
  }
}

export function surveyBoxes(lookups: ScenarioLookups, placed: readonly PlacedBox[]): BoxSurvey {
  const survey: BoxSurvey = {
    faults: new Map(),
    countByOrder: new Map(),
    weightKg: 0,
    extent: { least: 0, x: 0, y: 0, z: 0 },
    topArea: 0,
    bearsKg: Infinity,
  };
  const boxes = placed.map(({ order, x, y, z, dx, dy, dz }, at): StackedBox => {
    const type = boxOf(lookups.orders.get(order) ?? {}, lookups.boxTypes);
    return { order, x, y, z, dx, dy, dz, number: at + 1, type, under: [], contactArea: 0, carriesKg: 0, topShare: 0 };
  });
  for (const box of boxes) measure(survey, box);

  const tops = boxes.filter((box) => box.z + box.dz >= survey.extent.z - EPSILON);
  for (const box of tops) survey.topArea += box.dx * box.dy;
  for (const box of tops) box.topShare = (box.dx * box.dy) / survey.topArea;

  boxes.sort((a, b) => a.z - b.z);
  if (!findContacts(survey, boxes)) return survey;
  for (const box of boxes) {
    checkSupport(survey, box, box.type?.modular ? 1 : lookups.scenario.rules.minSupport);
    if (box.type?.modular) checkModular(survey, box);
  }
  passWeightDown(survey, boxes.reverse());
  return survey;
}
