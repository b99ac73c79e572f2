/** The words along the edge of a table of rates: "up to 100 kg", "2 pallets", "ab 2,4 ldm", "per 100 kg". */
import { cellText, type Cell } from '../../domain/cells/cell.ts';
import { parseNumber, withPlainMarks } from '../../domain/cells/numbers.ts';
import { fold } from '../../domain/cells/words.ts';

/** By the key of its column in the table of shipment rates. */
export type Measure = 'maxKg' | 'maxPallets' | 'maxLdm';
export type Basis = 'price' | 'pricePer100Kg' | 'pricePerKg' | 'pricePerTonne' | 'pricePerPallet' | 'pricePerLdm';

export interface Bracket {
  figure: number;
  /** The figure is where it starts, and the next bracket tells its end. */
  isStart: boolean;
  /** It starts after the figure, not at it. */
  isAbove: boolean;
  measure?: Measure;
  basis?: Basis;
}

const PALLET = 'pal|plt|pll|pallets?|paletten?|palettes|paletes?|palets?|pales|europalette?n?|ep|fp|stellplatze?|stp';
const LDM = 'ldm|lm|ml|lademeter|loading met(?:re|er)s?|metres? lineaires?';
const PER = '(?:per|je|pro|por|par|aux|each)';
const LONGEST = 200;

const MEASURES: [Measure, RegExp][] = [
  ['maxLdm', new RegExp(`\\b(?:${LDM})\\b`)],
  ['maxPallets', new RegExp(`\\b(?:${PALLET})\\b`)],
  ['maxKg', /\b(?:kgs?|t|tonnes?|tonnen|weight|\w*gewicht|peso|poids)\b/],
];
const BASES: [Basis, RegExp][] = [
  ['pricePer100Kg', new RegExp(`\\b${PER} (?:\\w+ )?100 kg\\b`)],
  ['pricePerKg', new RegExp(`\\b${PER} (?:kg|kilo)\\b`)],
  ['pricePerTonne', new RegExp(`\\b${PER} (?:t|tonne|ton|tonelada)\\b`)],
  ['pricePerPallet', new RegExp(`\\b${PER} (?:${PALLET})\\b`)],
  ['pricePerLdm', new RegExp(`\\b${PER} (?:${LDM})\\b`)],
  ['price', new RegExp(`\\b${PER} (?:shipment|consignment|sendung|envio|expedition)\\b`)],
];
const MARKS = /\b(?:up|to|max|bis|ate|hasta|jusqu|a|from|ab|von|desde|de|over|above|uber|mais|mas|plus|eur|euro)\b/g;

/** "€/100kg" becomes "per 100 kg", but "Zone / kg" is no price. */
const wordsOf = (cell: Cell): string =>
  fold(
    cellText(cell)
      .slice(0, LONGEST)
      .replace(/(?:^|[€$£(]|eur|chf|price|rate|preis|precio|prix) ?\//gi, ' per ')
      .replace(/(\d)(\p{L})/gu, '$1 $2'),
  );

/** "1 m³ = 200 kg" and "Minimum 25 per shipment" are terms, and say nothing of the prices. */
export const basisIn = (cell: Cell): Basis | undefined =>
  /=|\bmin|\bmax/i.test(cellText(cell)) ? undefined : BASES.find(([, words]) => words.test(wordsOf(cell)))?.[0];

export const measureIn = (cell: Cell): Measure | undefined =>
  MEASURES.find(([, words]) => words.test(wordsOf(cell)))?.[0];

/** Whether a heading says that the bare figures under it are where brackets start, as "Weight from kg" does. */
export const saysFrom = (cell: Cell): boolean => /\b(?:from|ab|von|desde)\b/.test(wordsOf(cell));

/** Nobody quotes kilograms to three decimals, so 1.000 and 1,000 are both a thousand. */
function figureOf(text: string, isKg: boolean): number | undefined {
  if (isKg && /^[1-9]\d{0,2}[.,]\d{3}$/.test(text)) return Number(text.replace(/\D/, ''));
  return parseNumber(text, 'point') ?? parseNumber(text, 'comma');
}

export function bracketIn(cell: Cell | undefined): Bracket | undefined {
  if (typeof cell === 'number') return { figure: cell, isStart: false, isAbove: false };
  if (cell === undefined || cellText(cell).length > LONGEST || !/\d/.test(cellText(cell))) return undefined;
  const basis = BASES.find(([, words]) => words.test(wordsOf(cell)))?.[0];
  const text = withPlainMarks(cellText(cell)).replace(new RegExp(`(?:\\(|/|\\b${PER}\\b).*`, 'is'), '');
  const words = wordsOf(text);
  const rest = MEASURES.reduce((left, [, names]) => left.replace(new RegExp(names, 'g'), ''), words.replace(MARKS, ''));
  const figures = text.match(/\d+(?:[.,' ]\d{3})*(?:[.,]\d+)?/g) ?? [];
  if (/\p{L}/u.test(rest) || figures.length < 1 || figures.length > 2) return undefined;
  const measure = measureIn(text);
  const isTonnes = /\b(?:t|tonnes?|tonnen)\b/.test(words);
  const figure = figureOf(figures[figures.length - 1], !isTonnes && measure !== 'maxLdm');
  if (figure === undefined) return undefined;
  const isAbove = /\b(?:over|above|uber|mais|mas|plus)\b/.test(words) || />(?!=)/.test(text);
  const isStart = figures.length === 1 && (isAbove || saysFrom(text) || /[≥+]|>=/.test(text));
  return { figure: isTonnes ? figure * 1000 : figure, isStart, isAbove, measure, basis };
}

/** Where each ends. The last has no end if it only says where it starts. */
export function endsOf(brackets: readonly Bracket[], measure: Measure, areStarts: boolean): (number | undefined)[] {
  return brackets.map(({ figure, isStart }, at) => {
    if (!isStart && !areStarts) return figure;
    const next = brackets.at(at + 1);
    return next && (measure === 'maxPallets' && !next.isAbove ? next.figure - 1 : next.figure);
  });
}
