/** The languages of the printed sheets. Each has its messages in the file that is named after its code. */
import { z } from 'zod';

interface Description {
  /** In English, and in the language itself. */
  name: string;
  ownName: string;
  /** Whose way of writing numbers and dates the sheets follow, unless the workstation's region speaks the language. */
  locale: string;
  /** What else a spreadsheet may call it. */
  aliases: string;
}

export const LANGUAGES = {
  en: { name: 'English', ownName: 'English', locale: 'en-GB', aliases: 'eng, gb, en-US, englisch, ingles, angielski' },
  de: {
    name: 'German',
    ownName: 'Deutsch',
    locale: 'de-DE',
    aliases: 'deu, ger, de-AT, de-CH, alemao, aleman, niemiecki',
  },
  pt: { name: 'Portuguese', ownName: 'Português', locale: 'pt-PT', aliases: 'por, pt-BR, portugiesisch, portugalski' },
  es: { name: 'Spanish', ownName: 'Español', locale: 'es-ES', aliases: 'spa, es-MX, spanisch, espanhol, castellano' },
  pl: { name: 'Polish', ownName: 'Polski', locale: 'pl-PL', aliases: 'pol, polnisch, polaco, polones, polstina' },
  cs: {
    name: 'Czech',
    ownName: 'Čeština',
    locale: 'cs-CZ',
    aliases: 'cz, ces, cze, cesky, tschechisch, checo, czeski',
  },
} as const satisfies Record<string, Description>;

/** An ISO 639-1 code. */
export type Language = keyof typeof LANGUAGES;

export const LANGUAGE_CODES = Object.keys(LANGUAGES) as Language[];

export const languageSchema = z.enum(LANGUAGE_CODES);

/** Of a driver, supplier or carrier, who otherwise reads the company's; and of the company, which otherwise reads English. */
export const readerSchema = z.object({ language: languageSchema.optional() });

export type Reader = z.output<typeof readerSchema>;
