import type { Day } from '../solution/day.ts';
import type { Random } from '../random.ts';
import { Chains, type Fleet } from './chains.ts';
import { exchangeRoutes } from './crossover.ts';
import { Descent, GAIN } from './descent.ts';
import { type Fine, firstFines } from './fines.ts';
import { Individual } from './individual.ts';
import { type Member, Population } from './population.ts';

/** A small day is best served by a small population, which settles sooner. */
const POPULATION = { fewest: 8, most: 14, suppliersEach: 7 };
/** Each child also has the suppliers around one of them taken out and put back: at most so many, and this share of all. */
const MUTATED = { most: 30, share: 0.35 };
/** The least that a mutation takes, as a share of the most. */
const SMALLEST_MUTATION = 0.3;
/** This share of faulty children gets a second descent, at so many times the fines. */
const REPAIR = { rate: 0.5, severity: 10 };
/** A population dies after this many children without a better plan, for the square of the number of suppliers. */
const PATIENCE = 0.15;
const MAX_CHAMPIONS = 8;

/**
 * Hybrid genetic search on a plain day (Vidal et al. 2012). A child takes routes from two parents, is mutated, and descends
 * to a local optimum. It may be late or overloaded for a fine, since between two tight plans there is often no way that
 * keeps every rule.
 */
export class Evolution {
  private readonly day: Day;
  private readonly random: Random;
  private readonly chains: Chains;
  private readonly descent: Descent;
  private readonly fines: { overload: Fine; lateness: Fine };
  private readonly valid: Population;
  private readonly faulty: Population;
  /** The best valid plan of the living population, and those of the dead. */
  private champion?: Individual;
  private elders: Individual[] = [];
  /** So many of a population's first children have no parents. */
  private readonly founders: number;
  private children = 0;
  private improvedAt = 0;

  constructor(day: Day, fleet: Fleet, random: Random) {
    this.day = day;
    this.random = random;
    this.chains = new Chains(day, fleet);
    this.descent = new Descent(day, this.chains, random);
    this.fines = firstFines(day);
    const size = Math.min(
      POPULATION.most,
      Math.max(POPULATION.fewest, Math.round(day.sites.length / POPULATION.suppliersEach)),
    );
    [this.valid, this.faulty] = [new Population(size, this.chains), new Population(size, this.chains)];
    this.founders = 2 * size;
    this.levyFines(1);
  }

  /** Valid plans from different populations, the cheapest first. */
  get champions(): Individual[] {
    const all = this.champion ? [this.champion, ...this.elders] : [...this.elders];
    return all.sort((a, b) => a.cost - b.cost).slice(0, MAX_CHAMPIONS);
  }

  /** Takes in a plan from elsewhere, unless it has too many routes. */
  adopt(routes: number[][]): void {
    if (routes.length > this.chains.routeCount) return;
    this.chains.load(routes);
    this.keep(new Individual(this.chains));
  }

  /** One child. */
  breed(): void {
    const { chains, descent, random, day, fines } = this;
    if (this.children - this.improvedAt > this.founders + PATIENCE * day.sites.length ** 2) this.beginAnew();
    if (this.children++ < this.founders) this.raise([]);
    else {
      const host = this.drawParent();
      this.raise(this.mutated(exchangeRoutes(host, this.drawParent(), day.territory.network, random)), host);
    }
    const child = new Individual(chains);
    this.keep(child);
    if (!child.isValid && random.next() < REPAIR.rate) {
      this.levyFines(REPAIR.severity);
      descent.run();
      this.levyFines(1);
      if (chains.isValid) this.keep(new Individual(chains));
    }
    if (![fines.overload.note(child.overloadKg), fines.lateness.note(child.lateMin)].includes(true)) return;
    this.levyFines(1);
    this.faulty.reprice();
  }

  private beginAnew(): void {
    this.elders = this.champions;
    this.champion = undefined;
    this.valid.clear();
    this.faulty.clear();
    this.children = this.improvedAt = 0;
  }

  /** The fitter of two. */
  private drawParent(): Individual {
    const [valid, faulty] = [this.valid.ranked(), this.faulty.ranked()];
    const draw = (): Member => {
      const at = this.random.below(valid.length + faulty.length);
      return at < valid.length ? valid[at] : faulty[at - valid.length];
    };
    const [a, b] = [draw(), draw()];
    return (a.unfitness < b.unfitness ? a : b).individual;
  }

  private mutated(routes: number[][]): number[][] {
    const { random, day } = this;
    const { neighbours, neighbourCount } = day.territory.network;
    const most = Math.min(MUTATED.most, MUTATED.share * day.sites.length);
    const count = Math.ceil(most * (1 - (1 - SMALLEST_MUTATION) * random.next()));
    const row = neighbourCount * random.pick(day.sites);
    const isOut = new Array<boolean>(day.options.length).fill(false);
    for (let i = 0; i < count; i++) isOut[neighbours[row + i]] = true;
    return routes.map((sites) => sites.filter((site) => !isOut[site]));
  }

  /** Completes the routes and lets them descend. Legs that `host` has too were looked at when it was raised. */
  private raise(routes: number[][], host?: Individual): void {
    const { chains, descent, day } = this;
    const { next, previous, siteOf, routeOf } = chains;
    chains.load(routes);
    for (const site of this.random.shuffle(day.sites.filter((site) => routeOf[site] < 0))) descent.insert(site);
    for (const site of day.sites)
      if (host?.next[site] !== siteOf[next[site]] || host.previous[site] !== siteOf[previous[site]]) descent.wake(site);
    descent.run();
  }

  private keep(individual: Individual): void {
    (individual.isValid ? this.valid : this.faulty).add(individual);
    if (individual.isValid && individual.cost < (this.champion?.cost ?? Infinity) - GAIN)
      [this.champion, this.improvedAt] = [individual, this.children];
  }

  private levyFines(severity: number): void {
    this.chains.setFines(severity * this.fines.overload.rate, severity * this.fines.lateness.rate);
  }
}
