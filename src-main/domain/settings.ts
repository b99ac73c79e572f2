/** What belongs to a workstation rather than to the company. */
import { z } from 'zod';
import type { Region } from './region.ts';
import { DEFAULT_TIME_LIMIT_SEC } from './run.ts';

export const THEMES = ['system', 'light', 'dark'] as const;
export const PAPERS = ['A4', 'Letter'] as const;

export function isKnownLocale(tag: string): boolean {
  try {
    return Intl.DateTimeFormat.supportedLocalesOf(tag).length > 0;
  } catch {
    // Not a tag at all.
    return false;
  }
}

/** Only what the user has chosen. Whatever is absent follows the system. */
export const choicesSchema = z
  .object({
    theme: z.enum(THEMES),
    locale: z.string().refine(isKnownLocale, 'This is not a regional format, such as de-DE.'),
    currency: z.string().regex(/^[A-Z]{3}$/, 'A currency is three capital letters, such as EUR.'),
    paper: z.enum(PAPERS),
    timeLimitSec: z.number().positive(),
    threads: z.int().positive(),
  })
  .partial();

export type Choices = z.output<typeof choicesSchema>;

export interface System {
  /** Absent where the system names none. */
  locale?: string;
  cores: number;
}

export interface Settings {
  theme: (typeof THEMES)[number];
  region: Region;
  paper: (typeof PAPERS)[number];
  timeLimitSec: number;
  /** Absent: one for each core. */
  threads?: number;
}

/** The countries that Unicode's CLDR gives US Letter. */
const LETTER_COUNTRIES = ['BZ', 'CA', 'CL', 'CO', 'CR', 'GT', 'MX', 'NI', 'PA', 'PH', 'PR', 'SV', 'US', 'VE'];

export function settingsOf(choices: Choices, system: System): Settings {
  const { theme = 'system', locale = system.locale, currency, timeLimitSec = DEFAULT_TIME_LIMIT_SEC } = choices;
  const country = locale && new Intl.Locale(locale).region;
  const { paper = country && LETTER_COUNTRIES.includes(country) ? 'Letter' : 'A4' } = choices;
  // The settings may have come from a larger machine.
  const threads = choices.threads && Math.min(choices.threads, system.cores);
  return { theme, region: { locale, currency }, paper, timeLimitSec, threads };
}
