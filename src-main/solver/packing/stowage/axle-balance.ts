/** Slides a placed load along the body until both axles hold on every leg. */
import { type Axles, leastMoment, mostMoment } from './axles.ts';
import type { Manifest } from './manifest.ts';
import type { Stack, Stacks } from './stack.ts';

export class AxleBalance {
  private readonly manifest: Manifest;
  private readonly flows: readonly Stacks[];
  private readonly axles: Axles | undefined;
  /** The stacks of both flows, from front to rear. */
  private readonly stacks: Stack[] = [];
  private count = 0;
  /** For each leg, in kg mm: the moment that the front axle still needs, and how much more the rear axle allows. */
  private readonly lacking: number[] = [];
  private readonly spare: number[] = [];
  /** For each leg: the cargo's weight, its moment, and the moment that each group adds by sliding all the way back. */
  private readonly kg: number[] = [];
  private readonly moment: number[] = [];
  private readonly gains: number[][] = [[], []];

  constructor(manifest: Manifest, deliveries: Stacks, pickups: Stacks, axles: Axles | undefined) {
    this.manifest = manifest;
    this.flows = [deliveries, pickups];
    this.axles = axles;
  }

  /** Whether the axles hold with the stacks where they stand. */
  holds(): boolean {
    const { axles } = this;
    if (!axles) return true;
    this.weigh();
    let holds = true;
    for (let leg = 0; leg <= this.manifest.stops; leg++) {
      this.lacking[leg] = leastMoment(axles, this.kg[leg]) - this.moment[leg];
      this.spare[leg] = mostMoment(axles, this.kg[leg]) - this.moment[leg];
      holds &&= this.lacking[leg] <= 0 && this.spare[leg] >= 0;
    }
    return holds;
  }

  /**
   * Puts the stacks as far forward as the axles allow, and says whether the axles then hold. Stacks that share a lane
   * keep their order.
   */
  settle(): boolean {
    this.pushForward();
    this.formGroups();
    return this.holds() || this.slideBack();
  }

  /**
   * Tries `settle` with one side of the load reversed from front to rear, then the other side, then both. As the front
   * of one lane empties, so does the rear of the next, which keeps the weight near the middle. Reversing would block a
   * stack that needs a lane to the rear, so this is only for loads that have none.
   */
  settleMirrored(): boolean {
    const { stacks, manifest } = this;
    const aisle = this.aisle();
    for (let turn = 0; turn < (aisle > 0 ? 3 : 1); turn++) {
      const from = turn === 1 ? 0 : aisle;
      for (let i = 0; i < this.count; i++) if (stacks[i].y >= from) stacks[i].mirror(manifest.body.lengthMm);
      if (this.settle()) return true;
    }
    return false;
  }

  /**
   * Slides each of the two groups back by one share of the distance that its stacks can slide, which keeps them from
   * overlapping. The two shares must meet linear limits on every leg. Fourier-Motzkin elimination of the second share
   * gives the range of the first.
   */
  private slideBack(): boolean {
    const { lacking, spare, stacks } = this;
    const [first, second] = this.gains;
    const legs = this.manifest.stops + 1;
    let least = 0;
    let most = 1;
    const require = (gain: number, needed: number): void => {
      if (gain > 0) least = Math.max(least, needed / gain);
      else if (gain < 0) most = Math.min(most, needed / gain);
      else if (needed > 0) most = -1;
    };
    for (let i = 0; i < legs; i++) {
      require(-first[i], -spare[i]);
      if (lacking[i] <= 0) continue;
      require(first[i], lacking[i] - second[i]);
      for (let j = 0; j < legs; j++)
        require(first[i] * second[j] - first[j] * second[i], lacking[i] * second[j] - spare[j] * second[i]);
    }
    if (least > most) return false;
    // Equal shares keep the load in one block, and the margin leaves room for rounding to millimetres.
    let equal = 0;
    for (let i = 0; i < legs; i++) if (lacking[i] > 0) equal = Math.max(equal, lacking[i] / (first[i] + second[i]));
    const margin = (most - least) / 16;
    const firstShare = Math.min(Math.max(equal, least > 0 ? least + margin : 0), most < 1 ? most - margin : 1);
    let secondShare = 0;
    for (let i = 0; i < legs; i++)
      if (second[i] > 0) secondShare = Math.max(secondShare, (lacking[i] - firstShare * first[i]) / second[i]);
    for (let i = 0; i < this.count; i++)
      stacks[i].x += Math.ceil(stacks[i].run * (stacks[i].group === 0 ? firstShare : Math.min(secondShare, 1)));
    return this.holds();
  }

  private sortFrontToRear(): void {
    const { stacks } = this;
    this.count = 0;
    for (const flow of this.flows) {
      for (let i = 0; i < flow.count; i++) {
        let at = this.count++;
        for (; at > 0 && stacks[at - 1].x > flow.all[i].x; at--) stacks[at] = stacks[at - 1];
        stacks[at] = flow.all[i];
        stacks[at].group = flow.all[i].pickup ? 1 : 0;
      }
    }
  }

  /** Pushes every stack as far forward as it can go, and notes in `run` how far back it could slide from there. */
  pushForward(): void {
    this.sortFrontToRear();
    const { stacks, count } = this;
    const { stops, body } = this.manifest;
    for (let i = 0; i < count; i++) {
      let x = 0;
      for (let j = 0; j < i; j++)
        if (stacks[i].sharesLane(stacks[j], stops)) x = Math.max(x, stacks[j].x + stacks[j].dx);
      stacks[i].x = x;
    }
    for (let i = count - 1; i >= 0; i--) {
      let end = body.lengthMm;
      for (let j = i + 1; j < count; j++)
        if (stacks[i].sharesLane(stacks[j], stops)) end = Math.min(end, stacks[j].x + stacks[j].run);
      stacks[i].run = end - stacks[i].dx - stacks[i].x;
    }
  }

  /**
   * Divides the stacks into two groups that can slide past each other: the two flows if they share no lane, and
   * otherwise the two sides of the aisle.
   */
  private formGroups(): void {
    const { stacks, count } = this;
    const [deliveries, pickups] = this.flows;
    let apart = deliveries.count > 0 && pickups.count > 0;
    for (let i = 0; apart && i < deliveries.count; i++)
      for (let j = 0; apart && j < pickups.count; j++)
        apart = !deliveries.all[i].sharesLane(pickups.all[j], this.manifest.stops);
    if (apart) return;
    const aisle = this.aisle();
    for (let i = 0; i < count; i++) stacks[i].group = stacks[i].y >= aisle ? 1 : 0;
  }

  /** The aisle is the line along the body, nearest to its middle, that no stack crosses. It is 0 if there is none. */
  private aisle(): number {
    const { stacks, count } = this;
    const middle = this.manifest.body.widthMm / 2;
    let aisle = 0;
    for (let i = 0; i < count; i++) {
      const { y } = stacks[i];
      let better = Math.abs(y - middle) < Math.abs(aisle - middle);
      for (let j = 0; better && j < count; j++) better = stacks[j].y >= y || stacks[j].y + stacks[j].dy <= y;
      if (better) aisle = y;
    }
    return aisle;
  }

  private weigh(): void {
    const { kg, moment, gains } = this;
    const { stops, looseKg, body } = this.manifest;
    for (let leg = 0; leg <= stops; leg++) {
      kg[leg] = looseKg[leg];
      moment[leg] = (looseKg[leg] * body.lengthMm) / 2;
      gains[0][leg] = gains[1][leg] = 0;
    }
    for (const flow of this.flows) {
      for (let i = 0; i < flow.count; i++) {
        const stack = flow.all[i];
        const gain = gains[stack.group];
        for (let tier = 0; tier < stack.tiers; tier++) {
          const { weightKg } = stack.pallets[tier];
          const own = weightKg * (stack.xOf(tier) + stack.dxOf(tier) / 2);
          const last = stack.pickup ? stops : stops - 1 - stack.ranks[tier];
          for (let leg = stack.pickup ? stack.ranks[tier] + 1 : 0; leg <= last; leg++) {
            kg[leg] += weightKg;
            moment[leg] += own;
            gain[leg] += weightKg * stack.run;
          }
        }
      }
    }
  }
}
