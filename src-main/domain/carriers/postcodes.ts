/** Postcodes in addresses, and the ranges of them that make a carrier's zone. */
import { fold } from '../cells/words.ts';

export interface Postcode {
  /** In capitals, without spaces or dashes. */
  code: string;
  /** ISO 3166, where the address names one. */
  country?: string;
}

/** Each end is the beginning of a postcode: 70 to 79 holds 79999. A range without a country is in the depot's. */
export interface PostcodeRange {
  country?: string;
  from: string;
  to: string;
}

const COUNTRIES =
  'AD AL AR AT AU BA BE BG BR BY CA CH CN CZ DE DK EE ES FI FR GB GR HR HU IE IN IT JP LI LT LU LV MA MD ME MK MX NL NO PL PT RO RS SE SI SK TR UA US'.split(
    ' ',
  );
/** The signs on number plates, which addresses still use, and other short forms. */
const SIGNS = 'A:AT B:BE D:DE E:ES F:FR H:HU I:IT L:LU N:NO P:PT S:SE FL:LI FIN:FI SLO:SI UK:GB USA:US';
const LANGUAGES = ['en', 'de', 'pt', 'es', 'fr', 'it', 'nl', 'pl', 'cs'];

let countryWords: Map<string, string> | undefined;

function countryNamed(text: string): string | undefined {
  countryWords ??= new Map([
    ...LANGUAGES.flatMap((language) => {
      const names = new Intl.DisplayNames(language, { type: 'region' });
      return COUNTRIES.map((code) => [fold(names.of(code) ?? code), code] as const);
    }),
    ...COUNTRIES.map((code) => [fold(code), code] as const),
    ...SIGNS.split(' ').map((pair) => [fold(pair.split(':')[0]), pair.split(':')[1]] as const),
    ['czech republic', 'CZ'],
  ]);
  return countryWords.get(fold(text));
}

/** Portugal and Brazil, Poland, Czechia and Sweden, and then all that are only digits. */
const DIGITS = String.raw`\d{4,5}-\d{3,4}|\d{2}-\d{3}|\d{3} \d{2}|\d{4,6}`;
const BEFORE_TOWN = new RegExp(String.raw`(?:^|\s)(?:([A-Z]{1,3})[-–] ?|([A-Z]{1,3}) )?(${DIGITS})(?= +\p{L})`, 'gu');
const AT_END = new RegExp(String.raw`(?:^|\s)(?:([A-Z]{1,3})[-–])?(${DIGITS})$`, 'u');
const BRITISH = /\b[A-Z]{1,2}\d[A-Z\d]? ?\d[A-Z]{2}\b/;

const bare = (code: string): string => code.replace(/[\s-]/g, '');

/** The last one in the address, since a house number or a post box comes before it. */
export function postcodeIn(address = ''): Postcode | undefined {
  const parts = address.split(/[,;\n]/).flatMap((part) => part.trim() || []);
  const named = parts.length > 1 ? countryNamed(parts[parts.length - 1]) : undefined;
  for (const [at, part] of [...parts.entries()].reverse()) {
    const before = [...part.matchAll(BEFORE_TOWN)].at(-1);
    // A number that ends the first of several lines is the house's.
    const atEnd = at > 0 || parts.length === 1 || /^[\d -]+$/.test(part) ? AT_END.exec(part) : undefined;
    const sign = before?.[1] ?? (before?.index === 0 ? before[2] : undefined) ?? atEnd?.[1];
    const code = before?.[3] ?? atEnd?.[2] ?? BRITISH.exec(part)?.[0];
    if (code) return { code: bare(code), country: (sign && countryNamed(sign)) || named };
  }
  return undefined;
}

function readRange(text: string, country?: string): PostcodeRange | undefined {
  const plain = text
    .replace(/\b(\d{2})-(\d{3})\b|\b(\d{3}) (\d{2})\b|\b(\d{4,5})-(\d{3})\b/g, '$1$2$3$4$5$6')
    .replace(/\s*(?:[–—-]|\.\.+(?=\s*\d)|\s(?:TO|BIS|A|ATÉ|À)\s)\s*/g, '-');
  const ends = plain.split('-').map((end) => (/^\d/.test(end) ? end.replace(/[X*.…]+$/, '') : end));
  const [from, to = from] = ends;
  if (ends.length > 2 || !ends.every((end) => /^(?:\d{1,8}|[A-Z]{1,2}\d{0,2})$/.test(end))) return undefined;
  // A spreadsheet drops the zero of 01000.
  const range = { country, from: /^\d/.test(from) ? from.padStart(to.length, '0') : from, to };
  return range.from.slice(0, to.length) <= to ? range : undefined;
}

/** "70-79; 88; 01000-09999; AT 4-5; CZ". A country holds until the next is named. Undefined if it cannot be read. */
export function readPostcodes(text: string): PostcodeRange[] | undefined {
  let country: string | undefined;
  const items = text
    .toUpperCase()
    .split(/[;,/+|\n]/)
    .flatMap((item) => item.trim() || []);
  const ranges = items.map((item) => {
    const [, word = '', rest = ''] = /^(\p{L}[\p{L} ]*?)(?:[-\s:]*(\d.*))?$/u.exec(item) ?? [];
    // After "GB", letters are postcode areas.
    const named = country === 'GB' && word.length <= 2 ? undefined : countryNamed(word);
    country = named ?? country;
    if (named)
      return rest ? readRange(rest.replace(new RegExp(`${word}[- ]?`), ''), named) : { country, from: '', to: '' };
    const [, first, others] = /^(GB|UK)[-\s:]+(.+)$/.exec(item) ?? [];
    if (first) country = 'GB';
    return /^\d/.test(item) || country === 'GB' ? readRange(others ?? item, country) : undefined;
  });
  return ranges.length > 0 && ranges.every((range) => range !== undefined) ? ranges : undefined;
}

/** The share of all postcodes that the range holds, so that the narrowest of several can win. Undefined if outside. */
export function breadthAround(range: PostcodeRange, postcode: Postcode, home?: string): number | undefined {
  const { from, to } = range;
  const { code } = postcode;
  if ((range.country ?? home) !== (postcode.country ?? home)) return undefined;
  if (code.slice(0, from.length) < from || code.slice(0, to.length) > to) return undefined;
  // The area B is not BA, nor the district B1 the district B12.
  const outward = code.slice(0, -3);
  if (/^[A-Z]/.test(from))
    return from === to && ![outward, outward.replace(/\d.*/, '')].includes(from) ? undefined : 10 ** -from.length;
  return Number(`0.${to}`) + 10 ** -to.length - Number(`0.${from}`);
}
