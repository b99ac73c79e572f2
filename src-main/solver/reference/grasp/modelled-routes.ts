/** Which routes the paper's two models were solved for, so that a run can say where it did without them. */
import { formatCount, formatNumber } from '../../../domain/units.ts';
import type { DraftRoute } from '../../solution/draft.ts';

type Model = 'flow' | 'packing';

const OMISSIONS: Record<Model, string> = {
  flow: 'routing model did not choose the order of stops',
  packing: 'packing model did not check the load',
};
const MODELS = Object.keys(OMISSIONS) as Model[];

const keyOf = (model: Model, route: DraftRoute): string => JSON.stringify([model, route]);

export class ModelledRoutes {
  private readonly keys = new Set<string>();

  add(model: Model, route: DraftRoute): void {
    this.keys.add(keyOf(model, route));
  }

  /** What is known of these routes, as plain data for `merge` on another thread. */
  about(routes: readonly DraftRoute[]): string[] {
    return routes.flatMap((route) => MODELS.map((model) => keyOf(model, route))).filter((key) => this.keys.has(key));
  }

  merge(keys: readonly string[]): void {
    for (const key of keys) this.keys.add(key);
  }

  hasBoth(route: DraftRoute): boolean {
    return MODELS.every((model) => this.keys.has(keyOf(model, route)));
  }

  /**
   * Says, for the run's report, where the models were not used. It is undefined if both were solved for every route.
   */
  describeOmissions(routes: readonly DraftRoute[]): string | undefined {
    const sentences = MODELS.flatMap((model) => {
      const count = routes.filter((route) => !this.keys.has(keyOf(model, route))).length;
      const share = `${formatNumber(count)} of ${formatCount(routes.length, 'vehicle')}`;
      return count > 0 ? `The published ${OMISSIONS[model]} for ${share}.` : [];
    });
    const cause =
      "Milkrun's own methods stand in where time is short, a route is too large, or freight has to be fitted in afterwards. The plan is checked like any other.";
    return sentences.length > 0 ? [...sentences, cause].join(' ') : undefined;
  }
}
