import { PARAMETERS } from '../parameters.ts';

/** An annealing run, a search among the pooled routes, or a dive. */
export type Work = 'anneal' | 'cover' | 'dive';

/** Shares the evolution's time out. Dives pay well on some days and not at all on others, so their share follows their success. */
export class WorkShares {
  /** The time spent on each kind of work, as a share of the evolution's. Old spending fades. */
  private readonly spent: Record<Work, number> = { anneal: 0, cover: 0, dive: 0 };
  /** How often dives have given a better plan, and how often the other work has. Old successes fade. */
  private readonly dives = { spent: 0, wins: 0 };
  private readonly others = { spent: 0, wins: 0 };
  private runsSinceCover = 0;

  next(mayRecombine: boolean, mayDive: boolean): Work {
    const { anneal, cover, dive } = this.spent;
    const all = anneal + cover + dive;
    let work: Work = 'anneal';
    if (mayRecombine && mayDive && dive <= this.diveShare * all) work = 'dive';
    else if (mayRecombine && this.runsSinceCover > 0 && cover < PARAMETERS.shares.cover * anneal) work = 'cover';
    if (work !== 'dive') this.runsSinceCover = work === 'cover' ? 0 : this.runsSinceCover + 1;
    return work;
  }

  note(work: Work, share: number, improved: boolean): void {
    const fading = Math.exp(-share / PARAMETERS.shares.memory);
    const record = work === 'dive' ? this.dives : this.others;
    for (const kind of ['anneal', 'cover', 'dive'] as const) this.spent[kind] *= fading;
    for (const each of [this.dives, this.others]) [each.spent, each.wins] = [fading * each.spent, fading * each.wins];
    this.spent[work] += share;
    record.spent += share;
    record.wins += Number(improved);
  }

  private get diveShare(): number {
    const { leastDive, mostDive, priorShare } = PARAMETERS.shares;
    const [dives, others] = [this.dives, this.others].map(({ wins, spent }) => (wins + 1) / (spent + priorShare));
    return Math.min(mostDive, Math.max(leastDive, dives ** 2 / (dives ** 2 + others ** 2)));
  }
}
