import { t } from '../../domain/language/messages.ts';
import type { PlacedBox } from '../../domain/plan.ts';
import type { PalletType } from '../../domain/scenario.ts';
import { markup } from '../layout/markup.ts';
import type { Piece } from '../layout/text.ts';
import { captionIn, drawing, rectangle, type Rectangle } from './drawing.ts';

export interface DrawnBox {
  box: PlacedBox;
  /** Which line of the pallet's key it belongs to, from 0. */
  kind: number;
}

/** They tell neighbours apart in black and white; the letter tells which is which. */
const SHADES = ['#fff', '#dcdcdc', '#f0f0f0', '#c6c6c6'];

/** A to Z, then AA, as in a spreadsheet. */
export function letterOf(kind: number): string {
  return (kind >= 26 ? letterOf(Math.floor(kind / 26) - 1) : '') + String.fromCharCode(65 + (kind % 26));
}

/** Draws one layer from above, within a square of `sideMm`. A dot marks the same corner of the deck in every layer. */
export function layerPlan(deck: PalletType, boxes: DrawnBox[], under: PlacedBox[], sideMm: number): Piece {
  const scale = (sideMm - 2) / Math.max(deck.lengthMm, deck.widthMm);
  const [width, height] = [deck.lengthMm * scale, deck.widthMm * scale];
  const onPaper = ({ x, y, dx, dy }: PlacedBox): Rectangle => ({
    x: 1 + x * scale,
    y: 1 + height - (y + dy) * scale,
    width: dx * scale,
    height: dy * scale,
  });
  const shaded = boxes.map(
    ({ box, kind }) => markup`<g fill="${SHADES[kind % SHADES.length]}">${rectangle(onPaper(box))}</g>`,
  );
  const content = markup`<g fill="#777" fill-opacity=".08" stroke="#777" stroke-width=".5">${rectangle({ x: 0.5, y: 0.5, width: width + 1, height: height + 1 })}</g>
<g fill="none" stroke="#888" stroke-width=".15" stroke-dasharray=".8 .6">${under.map(onPaper).map(rectangle)}</g>
<g stroke="#000" stroke-width=".3">${shaded}</g>${boxes.map(({ box, kind }) => captionIn(onPaper(box), [letterOf(kind)], 3.6))}
<circle cx=".7" cy="${height + 1.3}" r=".9"/>`;
  return drawing(t('A layer from above'), width + 2, height + 3, content);
}
