/** In which language each reader of a day's papers gets them. */
import { byId } from '../domain/collections.ts';
import type { Language } from '../domain/language/languages.ts';
import type { Pallet, Route } from '../domain/plan.ts';
import type { Scenario } from '../domain/scenario.ts';

/** By the ids and names that the plan uses. Undefined for one who has no language of their own. */
export type LanguageOf = (table: 'drivers' | 'suppliers' | 'carriers', id: string) => Language | undefined;

export interface Readers {
  supplier(id: string): Language;
  /** The plant packs the deliveries, and each supplier its pickups. */
  packer(pallet: Pallet): Language;
  /** Gives the language of a haulier or carrier. Without an id it gives the company's. */
  firm(id?: string): Language;
  /** A hired vehicle's driver reads the haulier's language, unless they have their own. */
  driver(route: Route): Language;
  /** All that `firm` can give for this day. */
  ofFirms: Set<Language>;
}

export function readersOf(scenario: Scenario, company: Language, languageOf: LanguageOf = () => undefined): Readers {
  const types = byId(scenario.vehicleTypes);
  const ids = [
    ...scenario.vehicleTypes.flatMap(({ haulier }) => haulier ?? []),
    ...byId(scenario.carriers ?? []).keys(),
  ];
  const firms = new Map<string | undefined, Language | undefined>(ids.map((id) => [id, languageOf('carriers', id)]));
  const firm = (id?: string): Language => firms.get(id) ?? company;
  const supplier = (id: string): Language => languageOf('suppliers', id) ?? company;
  return {
    supplier,
    packer: (pallet) => (pallet.direction === 'pickup' ? supplier(pallet.supplier) : company),
    firm,
    driver: ({ driver, vehicleType }) =>
      (driver && languageOf('drivers', driver)) || firm(types.get(vehicleType)?.haulier),
    ofFirms: new Set([company, ...ids.map(firm)]),
  };
}
