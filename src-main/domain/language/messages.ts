/**
 * Every word that can reach a printed sheet goes through `t`. A message is named by its English words, and is written in
 * ICU MessageFormat in each language's file. Outside `withMessages` it is English, so screens and sheets share one wording.
 */
import { IntlMessageFormat, type Formatters } from 'intl-messageformat';
import { byRegion, displayLocale } from '../region.ts';
import { LANGUAGES, type Language } from './languages.ts';
import english from './messages/en.json' with { type: 'json' };

export type Message = keyof typeof english;

export type Catalogue = Record<Message, string>;

const counts = byRegion(() => new Intl.NumberFormat(displayLocale(), { numberingSystem: 'latn' }));

/** A count takes its plural from the language, and its separators from the region, as every other figure does. */
const formatters: Formatters = {
  getNumberFormat: counts,
  getDateTimeFormat: (...given) => new Intl.DateTimeFormat(...given),
  getPluralRules: (locale) => {
    const key = String(locale);
    return (pluralRules[key] ??= new Intl.PluralRules(key));
  },
};
const pluralRules: Record<string, Intl.PluralRules> = {};
const lists: Record<string, Intl.ListFormat> = {};
const parsed: Partial<Record<Language, Map<Message, IntlMessageFormat>>> = {};

let language: Language = 'en';
let catalogue: Catalogue = english;

export const currentLanguage = (): Language => language;

/** `work` must not be asynchronous, since the language is the whole process's while it runs. */
export function withMessages<T>(next: Language, messages: Catalogue, work: () => T): T {
  const before = [language, catalogue] as const;
  [language, catalogue] = [next, messages];
  try {
    return work();
  } finally {
    [language, catalogue] = before;
  }
}

/** Call it when a text is needed, never while a module loads. A count is given as a number, and any other figure as text. */
export function t(message: Message, values?: Record<string, string | number>): string {
  const formats = (parsed[language] ??= new Map());
  let format = formats.get(message);
  if (!format) {
    const options = { formatters, ignoreTag: true };
    format = new IntlMessageFormat(catalogue[message], LANGUAGES[language].locale, undefined, options);
    formats.set(message, format);
  }
  return format.format(values) as string;
}

export const isMessage = (text: string): text is Message => Object.hasOwn(english, text);

/** "A, B and C", or "A, B or C". */
export function listOf(items: readonly string[], joint: 'and' | 'or' = 'and'): string {
  const type = joint === 'and' ? 'conjunction' : 'disjunction';
  return (lists[`${language} ${joint}`] ??= new Intl.ListFormat(LANGUAGES[language].locale, { type })).format(items);
}

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);
