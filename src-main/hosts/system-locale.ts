import { isKnownLocale } from '../domain/settings.ts';

/**
 * The system's regional format, as a BCP 47 tag. `reported` is the runtime's answer, which is "en-US" also where the
 * environment names no locale ("C"); that gives none here.
 */
export function systemLocale(
  reported = Intl.DateTimeFormat().resolvedOptions().locale,
  { LC_ALL, LC_NUMERIC, LANG } = process.env,
  platform = process.platform,
): string | undefined {
  const named = platform === 'linux' ? LC_ALL || LC_NUMERIC || LANG || 'C' : LC_ALL || reported;
  // From "de_DE.UTF-8@euro".
  const tag = named.replace(/[.@].*/, '').replaceAll('_', '-');
  return isKnownLocale(tag) ? tag : undefined;
}
