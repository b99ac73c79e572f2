/** Moves the stacks of a placed load across the body, until it leans no more than the vehicle allows on any leg. */
import { sum } from '../../../domain/collections.ts';
import type { VehicleType } from '../../../domain/scenario.ts';
import { mostSideMoment } from './axles.ts';
import type { Manifest } from './manifest.ts';
import { isAboard } from './piece.ts';
import { inRow } from './spot.ts';
import type { Stack } from './stack.ts';
import { areAlike, canStand, swapSpots } from './standing.ts';

const MOST_PASSES = 4;
/** Limits on the work for one load: how many changes are scored, and how many are tested for room and access. */
const MOST_WEIGHED = 3000;
const MOST_TESTED = 100;

/** Stacks, by index, between two lines along the body that no stack stands across. */
interface Lane {
  members: number[];
  y: number;
  yEnd: number;
}

/** A stack, by index, and how far it moves to the right. */
type Shift = [stack: number, mm: number];

export class SideBalance {
  private readonly manifest: Manifest;
  private readonly access: VehicleType['access'];
  private readonly stacks: Stack[];
  private readonly limit: number;
  /** The weight of each stack on each leg. */
  private readonly kg: number[][];
  /** The load's moment about the centre line on each leg, in kg mm. It is positive when the right side is heavier. */
  private readonly moments: number[];
  /** How far the moments exceed the limit, summed over all legs. */
  private excess: number;
  private weighed = 0;
  private tested = 0;

  constructor(manifest: Manifest, access: VehicleType['access'], maxImbalanceKg: number, stacks: Stack[]) {
    const { stops, body } = manifest;
    this.manifest = manifest;
    this.access = access;
    this.stacks = stacks;
    this.limit = mostSideMoment(maxImbalanceKg, body.widthMm);
    this.kg = stacks.map((stack) => stack.kgByLeg(stops));
    this.moments = this.weigh();
    this.excess = this.excessAfter([]);
  }

  /** Whether the load is in balance where it stands. */
  holds(): boolean {
    return this.excess === 0;
  }

  /**
   * Makes improving moves until the load is in balance, and says whether it is. Whole lanes are moved first, since that
   * keeps the load tidy. The axles must hold before the call, and still hold after it.
   */
  settle(axlesHold: () => boolean): boolean {
    for (let pass = 0, before = Infinity; pass < MOST_PASSES && this.goesOn() && this.excess < before; pass++) {
      before = this.excess;
      while (this.goesOn() && this.moveLanes());
      this.swapStacks(axlesHold);
      for (let i = this.stacks.length - 1; i >= 0 && this.goesOn(); i--) this.moveInRow(i);
    }
    return this.weigh().every((moment) => Math.abs(moment) <= this.limit);
  }

  private goesOn(): boolean {
    return this.excess > 0 && this.weighed < MOST_WEIGHED && this.tested < MOST_TESTED;
  }

  /** Slides neighbouring lanes together, lets two change places, or mirrors one. False if none of that helps. */
  private moveLanes(): boolean {
    const { stacks } = this;
    const lanes = this.lanes();
    const by = (members: number[], mm: number): Shift[] => members.map((i) => [i, mm]);
    for (let first = 0; first < lanes.length; first++)
      for (let last = lanes.length - 1; last >= first && this.goesOn(); last--) {
        const least = (lanes[first - 1]?.yEnd ?? 0) - lanes[first].y;
        const most = (lanes[last + 1]?.y ?? this.manifest.body.widthMm) - lanes[last].yEnd;
        if (least === most) continue;
        const members = lanes.slice(first, last + 1).flatMap((lane) => lane.members);
        if (this.shift(by(members, Math.max(least, Math.min(this.bestShift(members), most))))) return true;
      }
    return lanes.some(({ members, y, yEnd }, at) => {
      const next = lanes.at(at + 1);
      if (next && this.shift([...by(members, next.yEnd - yEnd), ...by(next.members, y - next.y)])) return true;
      return this.shift(members.map((i) => [i, y + yEnd - 2 * stacks[i].y - stacks[i].dy]));
    });
  }

  /** The lanes of the load, from left to right. */
  private lanes(): Lane[] {
    const { stacks } = this;
    const lanes: Lane[] = [];
    for (const i of [...stacks.keys()].sort((a, b) => stacks[a].y - stacks[b].y)) {
      const { y, dy } = stacks[i];
      if (y >= (lanes.at(-1)?.yEnd ?? 0)) lanes.push({ members: [], y, yEnd: y });
      const lane = lanes[lanes.length - 1];
      lane.members.push(i);
      lane.yEnd = Math.max(lane.yEnd, y + dy);
    }
    return lanes;
  }

  private swapStacks(axlesHold: () => boolean): void {
    const { stacks } = this;
    for (let i = 0; i < stacks.length; i++)
      for (let j = i + 1; j < stacks.length && this.goesOn(); j++) {
        const [a, b] = [stacks[i], stacks[j]];
        const mm = b.y + b.dy / 2 - (a.y + a.dy / 2);
        // Through a rear door, stacks of different stops can hardly ever change places.
        if (mm === 0 || !areAlike(a, b) || (this.access === 'rear' && a.baseRank !== b.baseRank)) continue;
        const shifts: Shift[] = [
          [i, mm],
          [j, -mm],
        ];
        if (!this.helps(shifts)) continue;
        swapSpots(a, b);
        if (this.canStand(shifts) && axlesHold()) this.book(shifts);
        else swapSpots(a, b);
      }
  }

  /** Moves a stack sideways to where it would help most, or else as near to that as a wall or a neighbour allows. */
  private moveInRow(i: number): void {
    const { stops, body } = this.manifest;
    const stack = this.stacks[i];
    const row = this.stacks.filter((other) => other !== stack && inRow(stack, other) && other.meets(stack, stops));
    const best = stack.y + this.bestShift([i]);
    const places = [best, 0, body.widthMm - stack.dy, ...row.flatMap(({ y, dy }) => [y - stack.dy, y + dy])];
    const isFree = (y: number): boolean =>
      y >= 0 &&
      y + stack.dy <= body.widthMm &&
      row.every((other) => y >= other.y + other.dy || y + stack.dy <= other.y);
    for (const y of places.filter(isFree).sort((a, b) => Math.abs(a - best) - Math.abs(b - best)))
      if (this.shift([[i, y - stack.y]])) return;
  }

  /** The middle of the range of shifts, in mm, by which these stacks would keep every leg within the limit. */
  private bestShift(members: number[]): number {
    let [least, most] = [-Infinity, Infinity];
    for (const [leg, moment] of this.moments.entries()) {
      const kg = sum(members, (i) => this.kg[i][leg]);
      if (kg === 0) continue;
      least = Math.max(least, (-this.limit - moment) / kg);
      most = Math.min(most, (this.limit - moment) / kg);
    }
    return most === Infinity ? 0 : Math.round((least + most) / 2);
  }

  /** Makes the shifts if they help and the stacks can stand there. */
  private shift(shifts: Shift[]): boolean {
    if (!this.helps(shifts)) return false;
    for (const [i, mm] of shifts) this.stacks[i].y += mm;
    const stands = this.canStand(shifts);
    if (stands) this.book(shifts);
    else for (const [i, mm] of shifts) this.stacks[i].y -= mm;
    return stands;
  }

  private helps(shifts: Shift[]): boolean {
    this.weighed++;
    // The margin keeps rounding from passing for a gain.
    return this.excessAfter(shifts) < this.excess * (1 - 1e-9);
  }

  private canStand(shifts: Shift[]): boolean {
    this.tested++;
    return shifts.every(([i]) => canStand(this.stacks[i], this.stacks, this.manifest.stops, this.access));
  }

  private book(shifts: Shift[]): void {
    for (const [i, mm] of shifts) this.kg[i].forEach((kg, leg) => (this.moments[leg] += kg * mm));
    this.excess = this.excessAfter([]);
  }

  private excessAfter(shifts: Shift[]): number {
    let excess = 0;
    for (let leg = 0; leg < this.moments.length; leg++) {
      let moment = this.moments[leg];
      for (const shift of shifts) moment += this.kg[shift[0]][leg] * shift[1];
      excess += Math.max(0, Math.abs(moment) - this.limit);
    }
    return excess;
  }

  /** Works out the moments pallet by pallet, since one that is centred on its base may be off by half a millimetre. */
  private weigh(): number[] {
    const { stops, body } = this.manifest;
    const moments = new Array<number>(stops + 1).fill(0);
    for (const stack of this.stacks)
      for (const piece of stack.pieces()) {
        const moment = piece.pallet.weightKg * (piece.y + (piece.dy - body.widthMm) / 2);
        for (let leg = 0; leg <= stops; leg++) if (isAboard(piece, leg, stops)) moments[leg] += moment;
      }
    return moments;
  }
}
