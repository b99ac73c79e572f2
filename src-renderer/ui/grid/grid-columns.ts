/** How a column looks. */
import type { CellType } from '../../../src-main/domain/cells/cell-type.ts';
import { WHOLE_DAY, windowText } from '../../../src-main/domain/cells/times.ts';
import { fold } from '../../../src-main/domain/cells/words.ts';
import { numberFormat } from '../../../src-main/domain/region.ts';
import type { Column } from '../../../src-main/domain/tables/table.ts';

/** What all cells of a column share. */
export interface ColumnPlace {
  index: number;
  classes: string;
  /** Where a frozen column stays, as a CSS length. */
  left?: string;
}

export const isFigure = ({ type }: Column): boolean => ['number', 'lat', 'lon'].includes(type.kind);

/** The name of what a cell refers to, unless it only repeats the id, as "KLT 3147, 300 × 200" does beside KLT-3147. */
export const nameBeside = (text: string, name: string | undefined): string | undefined =>
  name === undefined || `${fold(name)} `.startsWith(`${fold(text)} `) ? undefined : name;

const formatAngle = numberFormat({ minimumFractionDigits: 4 });

/**
 * Degrees get at least four decimals, so that they line up. A window of the whole day reads "always", as an empty one
 * does.
 */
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

export const meaningOfEmpty = ({ type, whenEmpty }: Column): string | undefined =>
  whenEmpty ?? MEANINGS_OF_EMPTY[type.kind];
