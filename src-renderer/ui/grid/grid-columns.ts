/** How a column looks. */
import type { CellType } from '../../../src-main/domain/cells/cell-type.ts';
import { WHOLE_DAY, windowText } from '../../../src-main/domain/cells/times.ts';
import { numberFormat } from '../../../src-main/domain/region.ts';
import type { Column } from '../../../src-main/domain/tables/table.ts';

/** What all cells of a column share. */
export interface ColumnPlace {
  index: number;
  classes: string;
  /** Where a frozen column stays, as a CSS length. */
  left?: string;
}

const WIDTHS: Partial<Record<CellType['kind'], number>> = {
  text: 170,
  id: 110,
  reference: 170,
  references: 140,
  choice: 84,
  choices: 150,
  window: 104,
  windows: 104,
  date: 100,
  dates: 180,
  weekdays: 130,
  lat: 92,
  lon: 92,
};

export const isFigure = ({ type }: Column): boolean => ['number', 'lat', 'lon'].includes(type.kind);

/** Wide enough for the header in two lines, at about 7 px a letter. */
export function widthOf({ type, header }: Column): number {
  const cuts = [...header.matchAll(/ |$/g)].map(({ index }) => Math.max(index, header.length - index - 1));
  return Math.max(WIDTHS[type.kind] ?? 68, Math.min(...cuts) * 7 + 22);
}

const formatAngle = numberFormat({ minimumFractionDigits: 4 });

/** Degrees get four decimals at least, so that they line up. A day without limits reads as an empty one does. */
export function shownText(text: string, { type }: Column): string {
  if (type.kind === 'windows' && text === windowText(WHOLE_DAY)) return 'always';
  const isShortAngle = (type.kind === 'lat' || type.kind === 'lon') && /^-?\d+([.,]\d{1,3})?$/.test(text);
  return isShortAngle ? formatAngle(Number(text.replace(',', '.'))) : text;
}

const MEANINGS_OF_EMPTY: Partial<Record<CellType['kind'], string>> = {
  window: 'always',
  windows: 'always',
  references: 'all',
};

export const meaningOfEmpty = ({ type }: Column): string | undefined => MEANINGS_OF_EMPTY[type.kind];
