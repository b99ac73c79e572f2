/** The lists of regional formats and currencies. The browser knows their names. */

type Option = readonly [code: string, label: string];

/** A browser cannot list its locales. The system's own is offered whatever it is, and the settings file takes any. */
const LOCALES = `bg-BG cs-CZ da-DK de-AT de-CH de-DE el-GR en-AU en-CA en-GB en-IE en-IN en-NZ en-US en-ZA es-AR es-ES
  es-MX et-EE fi-FI fr-BE fr-CA fr-CH fr-FR hr-HR hu-HU id-ID it-IT ja-JP ko-KR lt-LT lv-LV nb-NO nl-BE nl-NL pl-PL
  pt-BR pt-PT ro-RO sk-SK sl-SI sr-RS sv-SE th-TH tr-TR uk-UA vi-VN zh-CN zh-TW`.split(/\s+/);

const CURRENCIES = `ARS AUD BRL CAD CHF CNY CZK DKK EUR GBP HUF IDR INR JPY KRW MAD MXN NOK NZD PLN RON RSD SEK THB TRY
  TWD UAH USD VND ZAR`.split(/\s+/);

const localeNames = new Intl.DisplayNames('en', { type: 'language', languageDisplay: 'standard' });
const currencyNames = new Intl.DisplayNames('en', { type: 'currency' });

/** Returns a name such as "German (Germany)". */
export const localeName = (tag: string): string => localeNames.of(new Intl.Locale(tag).baseName) ?? tag;

function optionsOf(codes: string[], chosen: string | undefined, nameOf: (code: string) => string): Option[] {
  const options = [...new Set([...codes, chosen ?? codes[0]])].map((code): Option => [code, nameOf(code)]);
  return options.sort((a, b) => a[1].localeCompare(b[1], 'en'));
}

export const localeOptions = (chosen?: string): Option[] => optionsOf(LOCALES, chosen, localeName);

export const currencyOptions = (chosen?: string): Option[] =>
  optionsOf(CURRENCIES, chosen, (code) => `${code} · ${currencyNames.of(code)}`);
