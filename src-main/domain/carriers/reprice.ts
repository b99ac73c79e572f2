/** A day that has been driven, at other prices. The routes and shipments stay as they were. */
import type { Haulier, Scenario } from '../scenario.ts';
import { scaledTariff, withPricesChanged, withRates, type RateSources } from './resolve-rates.ts';

/** Another card, a change to all prices, or both. The card may be a rival's offer. */
export interface NewTariff {
  rateCard?: string;
  percent?: number;
}

/** The firm keeps the day's own diesel surcharge, so that only the card makes the difference. A rival brings its own. */
function withCard(scenario: Scenario, date: string, firm: Haulier, cardId: string, sources: RateSources): Scenario {
  const card = sources.rateCards.find(({ id }) => id === cardId);
  if (!card) return scenario;
  const percent = firm.dieselPercent ?? 0;
  const vehicleTypes = scenario.vehicleTypes.map((type) =>
    type.haulier === firm.id ? scaledTariff(type, 1 / (1 + percent / 100)) : type,
  );
  const diesel =
    card.carrier === firm.id
      ? [{ month: '0000-01', percent }]
      : sources.dieselSurcharges.filter(({ carrier }) => carrier === card.carrier);
  const alone: RateSources = {
    ...sources,
    carriers: [{ id: firm.id, name: firm.name, isArchived: false }],
    rateCards: [{ ...card, carrier: firm.id }],
    dieselSurcharges: diesel.map((row) => ({ ...row, carrier: firm.id })),
  };
  const bare = { ...scenario, vehicleTypes, hauliers: undefined, carriers: undefined };
  const priced = withRates(bare, date, alone, new Map([[firm.id, cardId]]));
  const others = <Firm extends { id: string }>(firms: Firm[] = []): Firm[] => firms.filter(({ id }) => id !== firm.id);
  return {
    ...priced,
    hauliers: [...others(scenario.hauliers), ...(priced.hauliers ?? [])],
    carriers: [...others(scenario.carriers), ...(priced.carriers ?? [])],
  };
}

export function repriced(
  scenario: Scenario,
  date: string,
  firm: Haulier,
  tariff: NewTariff,
  sources: RateSources,
): Scenario {
  const { rateCard, percent = 0 } = tariff;
  return withPricesChanged(rateCard ? withCard(scenario, date, firm, rateCard, sources) : scenario, firm.id, percent);
}
