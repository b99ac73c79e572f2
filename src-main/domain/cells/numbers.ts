import type { Figure } from './cell.ts';
import { fold, inNarrowLetters } from './words.ts';

export type DecimalMark = 'point' | 'comma';

/** For each unit that Milkrun keeps, the units that people write instead and how many of ours make one. */
const FACTORS = {
  mm: {
    'mm millimetres millimeters': 1,
    'cm centimetres centimeters': 10,
    'm metres meters meter metros': 1000,
    'in inch inches': 25.4,
  },
  kg: {
    'kg kgs kilo kilos kilograms': 1,
    'g grams': 0.001,
    't to ton tons tonne tonnes tonnen toneladas': 1000,
    'lb lbs': 0.45359237,
  },
  min: {
    'min mins minute minutes minuten minutos': 1,
    'h hr hrs hour hours std stunden horas heures': 60,
    's sec seconds': 1 / 60,
  },
  km: { 'km kms kilometres kilometers': 1, 'm metres meters': 0.001, 'mi miles': 1.609344 },
  count: { 'x pc pcs pieces ea units boxes pallets st stk stuck un und uds unidades pce szt ks': 1 },
  money: { 'eur usd gbp chf brl r pln zł zl czk kc': 1 },
  '%': { 'percent pct prozent': 1 },
};

export type Unit = keyof typeof FACTORS;

const MEASURED: Unit[] = ['mm', 'kg', 'min', 'km'];

const factorsOf = new Map(
  Object.entries(FACTORS).map(([unit, factors]) => [
    unit,
    new Map(Object.entries(factors).flatMap(([names, factor]) => names.split(' ').map((name) => [name, factor]))),
  ]),
);

/** How many of `unit` make one `written`; undefined if that measures something else. */
export const factorOf = (written: string, unit: Unit): number | undefined => factorsOf.get(unit)?.get(fold(written));

/**
 * A number that a workbook shows among words, as in "ca. 2.4 t". A measure must be in a unit that we know. Beside a
 * count or a price any word will do, such as "cartons", unless it measures something else.
 */
export function numberOfFigure({ value, shown }: Figure, unit?: Unit, scale = 1): number | undefined {
  if (shown.includes('%')) return unit === '%' ? withoutNoise(100 * value) : undefined;
  // In "0.80 €/km" the kilometres are not what is counted.
  const words = shown.split(/\/| (?:per|pro|por|par|je) /)[0].match(/\p{L}+/gu) ?? [];
  const factorIn = (each: Unit): number | undefined => words.map((word) => factorOf(word, each)).find(Boolean);
  const factor = unit && factorIn(unit);
  const isAmiss = MEASURED.some((each) => (each === unit ? words.length > 0 : factorIn(each)));
  return factor || !isAmiss ? withoutNoise(value * (factor ?? scale)) : undefined;
}

/** Thousands come in threes, or in twos before the last three as in India, and never after a leading zero. */
const PATTERNS = {
  point: /^(?:\d*|[1-9]\d{0,2}(?:(?:[, ']\d{3})+|(?:,\d{2})+,\d{3}))(?:\.\d*)?$/,
  comma: /^(?:\d*|[1-9]\d{0,2}(?:[. ']\d{3})+)(?:,\d*)?$/,
};

/** Digits with their marks and nothing else, read with the given decimal mark. */
export function parseDigits(digits: string, mark: DecimalMark): number | undefined {
  if (!/\d/.test(digits) || !PATTERNS[mark].test(digits)) return undefined;
  return Number(mark === 'point' ? digits.replace(/[, ']/g, '') : digits.replace(/[. ']/g, '').replace(',', '.'));
}

/** Drops what binary fractions add: 1.1 m is 1100 mm, not 1100.0000000000002. */
export const withoutNoise = (value: number): number => Number(value.toPrecision(15)) + 0;

/** Whatever space or apostrophe stands between the thousands, and whatever dash is the minus. */
export const withPlainMarks = (text: string): string =>
  inNarrowLetters(text).replace(/\s+/g, ' ').replace(/[’`´]/g, "'").replace(/[−–]/g, '-');

/** `1 200,5 kg`, `1.2t`, `€ 80`, `1.5E+03`, `(50)`. A number without a unit of its own is multiplied by `scale`. */
export function parseNumber(text: string, mark: DecimalMark, unit?: Unit, scale = 1): number | undefined {
  // The accounting format shows nothing as a dash beside the currency.
  if (unit === 'money' && /^(?:[€$£]\s*-|-\s*(?:[€$£]|zł|Kč))$/.test(text)) return 0;
  // Accountants put a negative amount in brackets.
  let plain = withPlainMarks(text).replace(/^([€$£]? ?)\((.+)\)$/, '$1-$2');
  if (unit === 'money') plain = plain.replace(/^(?:R\$|[A-Z]{3})|[€$£]|[.,]--?(?=\D*$)/g, '').trim();
  if (unit === '%') plain = plain.replace(/ ?%$/, '');
  // SAP writes the minus after the figure.
  plain = plain.replace(/^(.*\d) ?-( ?\p{L}*)$/u, '-$1$2');
  const match = /^([+-]?) ?([\d.,' ]*[\d.,])(?:e([+-]?\d{1,3}))? ?(\p{L}*)\.?$/iu.exec(plain);
  if (!match) return undefined;
  const [, sign, digits, power, written] = match;
  // The mark in 1.280E+03 is never one between thousands.
  if (power !== undefined && digits.includes(mark === 'point' ? ',' : '.')) return undefined;
  const exponent = power ?? '0';
  const size = parseDigits(digits, mark);
  const factor = written === '' ? scale : unit && factorOf(written, unit);
  if (size === undefined || factor === undefined) return undefined;
  const value = (sign === '-' ? -size : size) * 10 ** Number(exponent) * factor;
  if (!Number.isFinite(value)) return undefined;
  return factor === 1 && exponent === '0' ? value + 0 : withoutNoise(value);
}

/**
 * Writes a number without thousands marks. Where three decimals could be taken for thousands it adds a fourth:
 * "1.1250".
 */
export function numberText(value: number, mark: DecimalMark = 'point'): string {
  const plain = String(value);
  const text = /^-?[1-9]\d{0,2}\.\d{3}$/.test(plain) ? `${plain}0` : plain;
  return mark === 'point' ? text : text.replace('.', ',');
}
