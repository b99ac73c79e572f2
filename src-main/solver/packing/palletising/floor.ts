/** An estimate of the truck floor that a build takes, good enough to choose between builds. */
import { required, sum } from '../../../domain/collections.ts';
import type { PalletType } from '../../../domain/scenario.ts';
import { stacksOn } from '../stowage/load.ts';
import type { Body, BuiltPallet, PalletisingJob } from './job.ts';
import { type Problem, SLACK_KG, standsIn } from './problem.ts';

type Outline = Omit<BuiltPallet, 'boxes'>;

interface Stack {
  top: PalletType;
  /** The length of body that the bottom pallet takes. */
  floorMm: number;
  levels: number;
  heightMm: number;
  weightKg: number;
  bearsKg: number;
}

/**
 * The most by which a stack's floor is discounted, as a share, for the chance of stacking with another supplier's
 * pallet.
 */
const CREDIT = { asBase: 0.25, asTop: 0.15 };

/** The floor that the pallets take, in millimetres of the body's length, or Infinity if some pallet does not fit. */
export function floorOf(pallets: readonly Outline[], body: Body, job: PalletisingJob): number {
  const strongestFirst = [...pallets].sort((a, b) => b.bearsKg - a.bearsKg || b.heightMm - a.heightMm);
  // That order puts strong pallets on each other and may leave no base for the weak ones, so alternating is tried too.
  const inTurns = strongestFirst.map((_, i, all) => all[i % 2 === 0 ? i / 2 : all.length - (i + 1) / 2]);
  return Math.min(floorInOrder(strongestFirst, body, job), floorInOrder(inTurns, body, job));
}

/** Each pallet goes on the first stack that takes it. */
function floorInOrder(pallets: readonly Outline[], body: Body, job: PalletisingJob): number {
  const stacks: Stack[] = [];
  let open: Stack[] = [];
  const lowest = pallets.reduce((least, pallet) => Math.min(least, pallet.heightMm), Infinity);
  for (const pallet of pallets) {
    const type = required(
      job.palletTypes.find(({ id }) => id === pallet.palletType),
      'the pallet type',
    );
    const { heightMm, weightKg, bearsKg } = pallet;
    if (!standsIn(type, body) || heightMm > body.heightMm || weightKg > body.payloadKg + 2 * SLACK_KG) return Infinity;
    const under = open.find(
      (stack) =>
        stack.heightMm + heightMm <= body.heightMm &&
        weightKg <= stack.bearsKg &&
        standsIn(type, stack.top) &&
        stacksOn(type, stack.top.id),
    );
    if (under) {
      under.top = type;
      under.levels++;
      under.heightMm += heightMm;
      under.weightKg += weightKg;
      under.bearsKg = Math.min(under.bearsKg - weightKg, bearsKg);
    } else {
      const stack = { top: type, floorMm: floorMmOf(type, body), levels: 1, heightMm, weightKg, bearsKg };
      stacks.push(stack);
      open.push(stack);
    }
    open = open.filter(
      (stack) => stack.bearsKg >= 0 && stack.heightMm + lowest <= body.heightMm && stack.levels !== body.maxLevels,
    );
  }
  return sum(stacks, (stack) => stack.floorMm * (1 - creditFor(stack, body)));
}

/**
 * The bodies that could take the whole job by weight and volume, or all bodies if none could. The roomiest comes first.
 */
export function likelyBodiesOf({ job, items }: Problem): Body[] {
  const room = (body: Body): number => body.lengthMm * body.widthMm * body.heightMm;
  const kg = sum(items, (item) => item.quantity * item.weightKg);
  const volume = sum(items, (item) => item.quantity * item.volume);
  const able = job.bodies.filter((body) => body.payloadKg >= kg && room(body) >= volume);
  return (able.length > 0 ? able : [...job.bodies]).sort((a, b) => room(b) - room(a));
}

/** The length of body that one pallet takes in full rows. */
export function floorMmOf({ lengthMm, widthMm }: PalletType, body: Body): number {
  const turned = (along: number, across: number): number =>
    along <= body.lengthMm ? along / Math.floor(body.widthMm / across) : Infinity;
  return Math.min(turned(lengthMm, widthMm), turned(widthMm, lengthMm));
}

/** A stack gets the full discount if half the body's height is free above it, and none if only a quarter is. */
function creditFor({ levels, heightMm, weightKg, bearsKg }: Stack, body: Body): number {
  if (levels === body.maxLevels) return 0;
  const freeShare = 1 - heightMm / body.heightMm;
  const chance = Math.max(0, Math.min(1, 4 * freeShare - 1));
  return chance * (CREDIT.asTop + CREDIT.asBase * Math.max(0, Math.min(1, bearsKg / Math.max(weightKg, 1))));
}
