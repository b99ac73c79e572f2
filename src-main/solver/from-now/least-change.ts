/** Steers the route search so that it places what is left with as little change to the plan as it can find. */
import { sortedBy, sum } from '../../domain/collections.ts';
import type { Budget } from '../budget.ts';
import { type Scale, scaleOf } from '../evaluation/scale.ts';
import { PARAMETERS } from '../parameters.ts';
import { type Itinerary, joinTrips, stopsOf, tripsOf } from '../problem/itinerary.ts';
import { DEPOT, remoteness } from '../problem/network.ts';
import type { Stop } from '../problem/stop.ts';
import type { Random } from '../random.ts';
import { Annealing } from '../search/annealing.ts';
import { Pace } from '../search/pace.ts';
import { Search } from '../search/search.ts';
import type { Day } from '../solution/day.ts';
import { compareSetbacks, isDrivable, leftBehind, toDraft } from '../solution/draft.ts';
import { stopWith } from './first-route.ts';
import type { RestOfDay } from './rest-of-day.ts';

interface Candidate {
  routes: readonly Itinerary[];
  /**
   * Candidates are compared by these figures in turn, and lower is better: the freight left behind, the number of changed trucks
   * beyond `fewTrucks`, and the cost plus the prices of the changes.
   */
  rank: number[];
  isComplete: boolean;
}

export class LeastChange {
  steps = 0;
  private readonly rest: RestOfDay;
  private readonly day: Day;
  private readonly random: Random;
  private readonly budget: Budget;
  private readonly scale: Scale;
  /** The legs of each vehicle's route before the search, as cells of the travel matrix. */
  private readonly legs: Map<number, Set<number>>;
  private best: Candidate;

  constructor(rest: RestOfDay, random: Random, budget: Budget) {
    const { day, start } = rest;
    this.rest = rest;
    this.day = day;
    this.random = random;
    this.budget = budget;
    this.scale = scaleOf(day.evaluator, start);
    this.legs = new Map(start.map((route) => [route.vehicle.index, new Set(this.cellsOf(route))]));
    this.best = this.judged(start);
  }

  /** Searches until `patience` rounds have found nothing better, or for `mostSteps`. It yields before each round. */
  *run(mostSteps: number): Generator<void, readonly Itinerary[]> {
    const { rest, random, budget } = this;
    const { start } = rest;
    const { patience, districtSteps, rescueSteps, nearRoutes } = PARAMETERS.mending;
    const wanted = this.offeredBeside(start);
    if (wanted.length === 0) return start;
    const mended = start.filter((route) => !rest.writtenOf(route));
    const distanceOf = ({ stops }: Itinerary, to: Stop): number =>
      Math.min(...stops.map(({ site }) => remoteness(this.day.territory.network, site, to.site)));
    this.rework(start, start, 0, true);
    this.rework(start, mended, 0);
    for (let round = 0, idleRounds = 0; this.steps < mostSteps && !budget.spent(); round++) {
      yield;
      const before = this.best;
      if (idleRounds++ >= (before.isComplete ? patience.complete : patience.incomplete)) break;
      if (round % 3 === 0) this.rework(before.routes, this.changedIn(before.routes), districtSteps);
      else if (round % 3 === 1 && !before.isComplete) this.rescue(rescueSteps);
      else {
        const near = random.pick(wanted);
        const others = sortedBy(
          start.filter((route) => !mended.includes(route)),
          (route) => distanceOf(route, near),
        );
        const drawn = random.shuffle(others.slice(0, nearRoutes)).slice(0, random.below(3));
        this.rework(start, [...mended, ...drawn], districtSteps);
      }
      if (this.best === before) continue;
      idleRounds = 0;
      this.restorePlannedRoutes();
    }
    return this.best.routes;
  }

  /** The freight that is on none of these routes, whether it would stay behind or go by carrier. */
  private offeredBeside(routes: readonly Itinerary[]): Stop[] {
    const { day } = this;
    return [...leftBehind(day, routes), ...day.shipping.sitesBeside(routes).map((site) => day.options[site][0])];
  }

  private changedIn(routes: readonly Itinerary[]): Itinerary[] {
    return routes.filter((route) => !this.rest.writtenOf(route));
  }

  private searchOn(routes: readonly Itinerary[], district: readonly Itinerary[]): Search {
    const { day, random } = this;
    const idle = day.territory.vehicles.map(
      (vehicle) => vehicle.count - routes.filter((route) => route.vehicle === vehicle).length,
    );
    const search = new Search(day, district, random, idle);
    const others = routes.filter((route) => !district.includes(route));
    const visited = new Set(
      day.territory.scenario.rules.splitVisits === 'never' ? stopsOf(others).map(({ site }) => site) : [],
    );
    search.solution.others = others;
    search.solution.left = this.offeredBeside(routes).filter(({ site }) => !visited.has(site));
    search.solution.meetQueues();
    search.solution.commit();
    search.seeds = [...new Set([...search.seeds, ...search.solution.left.map(({ site }) => site)])];
    return search;
  }

  /**
   * Searches only the routes in `district` and the idle vehicles. It first inserts the freight that has no place, and then takes
   * `steps` steps of ruin and recreate, keeping each that leaves the plan no worse.
   */
  private rework(routes: readonly Itinerary[], district: readonly Itinerary[], steps: number, isFirst = false): void {
    const { random } = this;
    const search = this.searchOn(routes, district);
    const { solution, recreate } = search;
    // The first insertion runs to its end even if the time is up, so that there is an answer.
    const budget = isFirst ? { ...this.budget, spent: (): boolean => false } : this.budget;
    let current: Candidate | undefined;
    for (let step = 0; step <= steps && !budget.spent(); step++, this.steps++) {
      if (step > 0 && search.seeds.length > 0) search.ruinAround(random.pick(search.seeds), 0);
      search.retry(step > 0 ? search.drawLeftFreight(PARAMETERS.annealing.mostRescued) : solution.left);
      recreate.inserter.thorough = step === 0;
      recreate.inserter.scan.blinkRate = step > 0 ? PARAMETERS.mending.blinkRate : 0;
      recreate.inserter.preferred =
        isFirst || random.below(2) === 0 ? undefined : random.pick(this.day.territory.vehicles);
      recreate.placeAllThatCanTravel(budget);
      const isValid = solution.touched.every((slot) => this.keepsRules(solution.routes[slot]));
      const next = isValid ? this.judged([...solution.others, ...solution.snapshot()]) : undefined;
      if (next && next.rank[0] < Infinity && (!current || compareSetbacks(next.rank, current.rank) <= 0)) {
        for (const slot of solution.touched) this.day.evaluator.evaluate(solution.routes[slot], true);
        solution.meetQueues();
        solution.commit();
        this.offer((current = next));
      } else solution.rollBack();
    }
  }

  /** Anneals the whole plan to make room for the freight that is left, however many trucks that changes. */
  private rescue(steps: number): void {
    const { best, scale, budget } = this;
    const search = this.searchOn(best.routes, best.routes);
    const annealing = new Annealing(search, { cooling: PARAMETERS.runs.warm, from: 0, until: 1, scale, budget });
    const pace = new Pace(steps, budget);
    annealing.run(pace);
    this.steps += pace.steps;
    if (annealing.best?.every((route) => this.keepsRules(route))) this.offer(this.judged(annealing.best));
  }

  /** Gives each changed truck its planned route back, if the other changed trucks can take the freight that it had gained. */
  private restorePlannedRoutes(): void {
    const { rest, day } = this;
    for (const planned of rest.planned.values()) {
      const { routes } = this.best;
      if (
        planned.stops.length === 0 ||
        routes.some((route) => route.vehicle === planned.vehicle && rest.writtenOf(route))
      )
        continue;
      const own = new Set(planned.stops.flatMap(({ pieces }) => pieces));
      const without = (stop: Stop): Stop[] => {
        const pieces = stop.pieces.filter((piece) => !own.has(piece));
        return pieces.length === stop.pieces.length ? [stop] : pieces.length > 0 ? [stopWith(day, stop, pieces)] : [];
      };
      const others = routes
        .filter(({ vehicle }) => vehicle !== planned.vehicle)
        .map(({ vehicle, stops }) => ({
          vehicle,
          stops: joinTrips(
            tripsOf(stops).map((trip) => trip.flatMap(without)),
            day.reload,
          ),
        }))
        .filter(({ stops }) => stops.length > 0);
      if (others.every((route) => this.keepsRules(route))) this.rework([...others, planned], this.changedIn(others), 0);
    }
  }

  private keepsRules({ vehicle, stops }: Itinerary): boolean {
    return stops.length === 0 || this.day.evaluator.costOf(vehicle, stops, true) < Infinity;
  }

  private offer(candidate: Candidate): void {
    if (compareSetbacks(candidate.rank, this.best.rank) < 0) this.best = candidate;
  }

  private cellsOf({ stops }: Itinerary): number[] {
    const sites = [DEPOT, ...stops.map(({ site }) => site), DEPOT];
    return sites.slice(1).map((to, from) => sites[from] * this.day.territory.network.size + to);
  }

  private judged(routes: readonly Itinerary[]): Candidate {
    const { day, rest, scale } = this;
    const { perTruck, perNewLeg, perSecondVisit, fewTrucks } = PARAMETERS.mending;
    const draft = toDraft(day, routes);
    const sites = stopsOf(routes).map(({ site }) => site);
    const visitsTwice = day.territory.scenario.rules.splitVisits === 'never' && new Set(sites).size < sites.length;
    if (!isDrivable(draft) || visitsTwice) return { routes, rank: [Infinity], isComplete: false };
    const left = Array.from({ length: day.priorities.length + 1 }, (_, at) => draft.setback[at] ?? 0);
    const changed = this.changedIn(routes);
    const withdrawn = [...rest.planned.values()].filter(
      ({ vehicle, stops }) => stops.length > 0 && !routes.some((route) => route.vehicle === vehicle),
    );
    // A truck whose planned route broke a rule has to change anyway, so changing it costs nothing.
    const disturbed = changed.filter(({ vehicle }) => rest.planned.has(vehicle) || vehicle.index >= rest.trucks.length);
    const trucks = rest.turns?.keepsTurns(routes) === false ? routes.length : disturbed.length + withdrawn.length;
    const newLegs = sum(
      changed,
      (route) => this.cellsOf(route).filter((cell) => !this.legs.get(route.vehicle.index)?.has(cell)).length,
    );
    const changes = perTruck * trucks + perNewLeg * newLegs + perSecondVisit * (draft.setback[left.length] ?? 0);
    const rank = [...left, Math.max(0, trucks - fewTrucks), draft.cost + scale.legCost * changes];
    return { routes, rank, isComplete: left.every((figure) => figure === 0) };
  }
}
