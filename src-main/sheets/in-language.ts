import { LANGUAGES, type Language } from '../domain/language/languages.ts';
import { withMessages } from '../domain/language/messages.ts';
import { withLocale, workstationRegion } from '../domain/region.ts';
import { CATALOGUES } from './assets.ts';

/** English sheets keep the workstation's regional format, as its screens do. So does German in Zurich, or Portuguese in Brazil. */
function localeOf(language: Language): string | undefined {
  const { locale } = workstationRegion();
  return language === 'en' || locale?.split('-')[0] === language ? locale : LANGUAGES[language].locale;
}

/** Does synchronous work with the words, numbers and dates of a language. */
export const inLanguage = <T>(language: Language, work: () => T): T =>
  withLocale(localeOf(language), () => withMessages(language, CATALOGUES[language], work));
