import type { Chains } from './chains.ts';
import { GAIN } from './descent.ts';
import type { Individual } from './individual.ts';

/** It grows by so many members, and is then culled. */
const GENERATION = 14;
/** So many of the cheapest survive however alike they are. */
const ELITE = 4;
/** A member's novelty is its distance to so many of the nearest. */
const NEAREST = 3;

export interface Member {
  individual: Individual;
  /** Kilometres and fines. */
  price: number;
  novelty: number;
  /** Its ranks by price and by novelty, blended: from 0, the fittest, to nearly 2. */
  unfitness: number;
  /** The other members, nearest first. */
  others: { member: Member; distance: number }[];
}

/** Plans that compete by price and by how much they differ from the rest (Vidal et al. 2012). */
export class Population {
  /** Cheapest first. */
  private readonly members: Member[] = [];
  private readonly fines: Pick<Chains, 'perKg' | 'perMin'>;
  private readonly size: number;
  private isRanked = true;

  /** `size` is what a cull leaves. */
  constructor(size: number, fines: Pick<Chains, 'perKg' | 'perMin'>) {
    this.size = size;
    this.fines = fines;
  }

  clear(): void {
    this.members.length = 0;
  }

  /** A twin of a member is turned away. */
  add(individual: Individual): void {
    const { members } = this;
    const newcomer: Member = { individual, price: this.priceOf(individual), novelty: 0, unfitness: 0, others: [] };
    const distances = members.map((member) => individual.distanceTo(member.individual));
    if (distances.some((distance, i) => distance === 0 && members[i].price < newcomer.price + GAIN)) return;
    members.forEach((member, i) => {
      introduce(member, newcomer, distances[i]);
      introduce(newcomer, member, distances[i]);
    });
    members.splice(members.findLastIndex(({ price }) => price <= newcomer.price) + 1, 0, newcomer);
    this.isRanked = false;
    if (members.length >= this.size + GENERATION) while (members.length > this.size) this.dropUnfittest();
  }

  /** After the fines have changed. */
  reprice(): void {
    for (const member of this.members) member.price = this.priceOf(member.individual);
    this.members.sort((a, b) => a.price - b.price);
    this.isRanked = false;
  }

  /** The members, each with its unfitness up to date. */
  ranked(): readonly Member[] {
    const { members } = this;
    if (this.isRanked) return members;
    members.forEach((member, i) => {
      member.unfitness = i / members.length;
      member.novelty = 0;
      for (let k = 0; k < NEAREST && k < member.others.length; k++) member.novelty += member.others[k].distance;
    });
    const weight = Math.max(0, 1 - ELITE / members.length) / members.length;
    for (let i = 0; i < members.length; i++) {
      for (let j = 0; j < i; j++) members[members[i].novelty > members[j].novelty ? j : i].unfitness += weight;
    }
    this.isRanked = true;
    return members;
  }

  private priceOf({ cost, lateMin, overloadKg }: Individual): number {
    return cost + this.fines.perMin * lateMin + this.fines.perKg * overloadKg;
  }

  private dropUnfittest(): void {
    const { members } = this;
    const dropped = this.ranked().reduce((worst, member) => (member.unfitness > worst.unfitness ? member : worst));
    members.splice(members.indexOf(dropped), 1);
    for (const { others } of members)
      others.splice(
        others.findIndex(({ member }) => member === dropped),
        1,
      );
    this.isRanked = false;
  }
}

function introduce({ others }: Member, member: Member, distance: number): void {
  const other = { member, distance };
  let at = others.length;
  for (; at > 0 && others[at - 1].distance > distance; at--) others[at] = others[at - 1];
  others[at] = other;
}
