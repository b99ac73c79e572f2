/** The packing model for boxes onto pallets, started from the heuristic's answer. */
import { groupBy, sum } from '../../../domain/collections.ts';
import type { BoxType } from '../../../domain/scenario.ts';
import type { Budget } from '../../budget.ts';
import type { MipSolver } from '../../mip/mip-solver.ts';
import { builtPalletOf, contact, staticsOf } from '../../packing/palletising/bearing.ts';
import type { Build, BuiltPallet, PackedBox, Palletising, PalletisingJob } from '../../packing/palletising/job.ts';
import { comparePrices } from '../../packing/palletising/price.ts';
import { type Deck, problemOf, SLACK_KG } from '../../packing/palletising/problem.ts';
import { type Bin, type PackingItem, PackingModel, type Placement } from './packing-model.ts';

/**
 * Limits on the boxes in one model, which has seven binaries for each pair. With more, HiGHS never leaves its root
 * node.
 */
const BOXES = { always: 8, perRootMs: 0.4, most: 40 };
const CLOCKLESS_NODES = 20;
/** Among equally cheap answers the fewest pallets win. */
const COST_OF_COUNT = 1e-3;

/**
 * Packs the boxes of the emptiest pallets again, or of all pallets if the job is small enough. The model's boxes may
 * float, so they are dropped, and its answer is kept only if it is then valid and better.
 */
export async function packByModel(
  job: PalletisingJob,
  from: Palletising,
  { budget, loadMip }: { budget: Budget; loadMip: () => Promise<MipSolver> },
): Promise<Palletising> {
  const [first] = from.builds;
  const { decks } = problemOf(job);
  const reopened = emptiestPallets(first.pallets, mostBoxes(budget.remainingMs()));
  if (reopened.length < (decks.length > 1 ? 1 : 2) || budget.spent()) return from;
  const boxes = reopened.flatMap((pallet) => pallet.boxes);
  const slots = decks.flatMap((deck) => {
    const size = [deck.length, deck.width, deck.height] as const;
    const bin: Bin = { size, cost: deck.type.cost + COST_OF_COUNT, maxLoadKg: deck.loadKg + SLACK_KG };
    return reopened.map(() => ({ deck, bin }));
  });
  const packing = new PackingModel('packing pallets', {
    objective: 'cost',
    items: boxes.map(({ item }) => itemOf(job.boxes[item].type)),
    bins: slots.map(({ bin }) => bin),
    gravity: job.minSupport > 0,
  });

  let best = first;
  const onSolution = (values: Float64Array): void => {
    const placed = packing.placementsOf(values).flatMap((place, b) => (place ? { ...place, item: boxes[b].item } : []));
    const byBin = [...groupBy(placed, ({ bin }) => bin)];
    const built = byBin.flatMap(([bin, some]) => settledPallet(job, slots[bin].deck, some) ?? []);
    if (placed.length < boxes.length || built.length < byBin.length) return;
    const build = buildOf(job, [...first.pallets.filter((pallet) => !reopened.includes(pallet)), ...built]);
    if (comparePrices(priceOf(build), priceOf(best)) < 0) best = build;
  };
  const { values } = (await loadMip()).solve(packing.model, {
    budget,
    maxNodes: budget.remainingMs() === Infinity ? CLOCKLESS_NODES : undefined,
    start: packing.startFrom(placementsOf(reopened, slots)),
    onSolution,
  });
  if (values) onSolution(values);
  return best === first ? from : { ...from, builds: [best, ...from.builds] };
}

const priceOf = ({ cost, pallets }: Build): { cost: number; pallets: number } => ({ cost, pallets: pallets.length });

function buildOf({ palletTypes }: PalletisingJob, pallets: BuiltPallet[]): Build {
  const cost = sum(
    palletTypes,
    (type) => type.cost * pallets.filter(({ palletType }) => palletType === type.id).length,
  );
  return { pallets, cost };
}

const mostBoxes = (ms: number): number =>
  Math.min(BOXES.most, BOXES.always + (ms === Infinity ? 0 : BOXES.perRootMs * Math.sqrt(ms)));

function emptiestPallets(pallets: readonly BuiltPallet[], maxBoxes: number): BuiltPallet[] {
  const filled = ({ boxes }: BuiltPallet): number => sum(boxes, ({ dx, dy, dz }) => dx * dy * dz);
  let boxes = 0;
  return pallets.toSorted((a, b) => filled(a) - filled(b)).filter((one) => (boxes += one.boxes.length) <= maxBoxes);
}

function itemOf({ lengthMm, widthMm, heightMm, vertical, weightKg }: BoxType): PackingItem {
  const up = [vertical.includes('length'), vertical.includes('width'), vertical.includes('height')] as const;
  return { sides: [lengthMm, widthMm, heightMm], vertical: up, weightKg };
}

/** Each pallet takes the first free bin whose limits it keeps. */
function placementsOf(pallets: readonly BuiltPallet[], slots: readonly { deck: Deck }[]): Placement[] {
  const taken = new Set<number>();
  return pallets.flatMap(({ palletType, heightMm, weightKg, boxes }) => {
    const suits = ({ type, height, loadKg }: Deck): boolean =>
      type.id === palletType && heightMm - type.deckMm <= height && weightKg - type.tareKg <= loadKg + 2 * SLACK_KG;
    const bin = Math.max(
      0,
      slots.findIndex(({ deck }, slot) => !taken.has(slot) && suits(deck)),
    );
    taken.add(bin);
    return boxes.map(({ x, y, z, dx, dy, dz }): Placement => ({ bin, corner: [x, y, z], extent: [dx, dy, dz] }));
  });
}

/**
 * Drops the boxes, lowest first. Returns undefined unless they then stay within the deck, have support and crush
 * nothing.
 */
function settledPallet(
  job: PalletisingJob,
  deck: Deck,
  placed: (Placement & { item: number })[],
): BuiltPallet | undefined {
  const boxes: PackedBox[] = [];
  for (const { item, corner, extent } of placed.sort((a, b) => a.corner[2] - b.corner[2])) {
    const box = { item, x: corner[0], y: corner[1], z: 0, dx: extent[0], dy: extent[1], dz: extent[2] };
    for (const lower of boxes) if (contact(box, lower) > 0) box.z = Math.max(box.z, lower.z + lower.dz);
    boxes.push(box);
  }
  boxes.sort((a, b) => a.z - b.z);
  const types = job.boxes.map(({ type }) => type);
  const inside = ({ x, y, z, dx, dy, dz }: PackedBox): boolean =>
    Math.min(x, y) >= 0 && x + dx <= deck.length && y + dy <= deck.width && z + dz <= deck.height;
  if (!boxes.every(inside) || sum(boxes, ({ item }) => types[item].weightKg) > deck.loadKg + SLACK_KG) return undefined;
  if (!staticsOf(boxes, types, deck.type, job.minSupport).sound) return undefined;
  return builtPalletOf(boxes, types, deck.type, job.minSupport);
}
