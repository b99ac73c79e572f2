/** One print job holds papers for many readers. Each language gets its own view of the day, with the names in its words. */
import type { Language } from '../domain/language/languages.ts';
import { withMadeNamesInWords } from '../domain/language/made-names.ts';
import { t } from '../domain/language/messages.ts';
import { lookupsOf, type Lookups } from '../domain/lookups.ts';
import type { Plan } from '../domain/plan.ts';
import type { Scenario } from '../domain/scenario.ts';
import { writtenIn, type PrintedDocument } from './layout/pages.ts';
import { tripsOf, type Trip } from './trip.ts';
import { withFetchedAsLabelled } from './under-way.ts';

export interface Edition {
  lookups: Lookups;
  trips: Trip[];
}

export type Write = (
  language: Language,
  write: (edition: Edition) => PrintedDocument | PrintedDocument[],
) => PrintedDocument[];

/** Milkrun names a day's first scenario itself. Any other name is the user's. */
export const scenarioNameInWords = (name: string): string => (name === 'Main' ? t(name) : name);

export function writerFor(scenario: Scenario, plan: Plan): Write {
  const editions: Partial<Record<Language, Edition>> = {};
  const editionOf = (): Edition => {
    const lookups = lookupsOf(withMadeNamesInWords(scenario), plan);
    return { lookups, trips: withFetchedAsLabelled(tripsOf(lookups, plan), plan) };
  };
  return (language, write) => writtenIn(language, () => write((editions[language] ??= editionOf())));
}
