/** A cargo body from above. The cab is at the left, so the vehicle's left wall is at the bottom. */
import { t } from '../../domain/language/messages.ts';
import type { StowagePlace } from '../../domain/plan.ts';
import type { VehicleType } from '../../domain/scenario.ts';
import { EDGES, type Edge, type Gaps } from '../gaps.ts';
import { markup, type Markup } from '../layout/markup.ts';
import type { Piece } from '../layout/text.ts';
import { caption, captionIn, drawing, rectangle, type Rectangle } from './drawing.ts';

type Body = NonNullable<VehicleType['cargo']>;

export interface DrawnPallet {
  place: StowagePlace;
  /** The id first. */
  lines: string[];
  gaps: Gaps;
}

/** Millimetres on paper. */
const CAB = 6;
const DOOR = 4;
const ABOVE = 3.5;
const BELOW = 7.5;
const WIDEST_BODY = 34;

function ruler(body: Body, scale: number, y: number): Markup[] {
  const metres = Math.floor(body.lengthMm / 1000);
  const step = Math.ceil(8 / (1000 * scale));
  return Array.from({ length: Math.floor(metres / step) + 1 }, (_, at) => {
    const x = CAB + at * step * 1000 * scale;
    return markup`<path d="M${x} ${y}v1" stroke="#000" stroke-width=".2"/>${caption(`${at * step} m`, x, y + 2.4, 2.2)}`;
  });
}

const BAR = 1.1;

/** Outside the pallet, in the gap, and a little shorter than its edge. */
function barAt({ x, y, width, height }: Rectangle, edge: Edge): Markup {
  if (edge === 'front' || edge === 'rear')
    return rectangle({
      x: edge === 'front' ? x - BAR : x + width,
      y: y + height * 0.15,
      width: BAR,
      height: height * 0.7,
    });
  return rectangle({
    x: x + width * 0.15,
    y: edge === 'right' ? y - BAR : y + height,
    width: width * 0.7,
    height: BAR,
  });
}

/** `under` are the pallets of the level below, in outline. */
export function floorPlan(
  type: VehicleType,
  body: Body,
  pallets: DrawnPallet[],
  under: StowagePlace[],
  widthMm: number,
): Piece {
  const scale = Math.min((widthMm - CAB - DOOR) / body.lengthMm, WIDEST_BODY / body.widthMm);
  const [length, width] = [body.lengthMm * scale, body.widthMm * scale];
  const onPaper = ({ x, y, dx, dy }: StowagePlace): Rectangle => ({
    x: CAB + x * scale,
    y: ABOVE + width - (y + dy) * scale,
    width: dx * scale,
    height: dy * scale,
  });
  const upright = (text: string, x: number): Markup =>
    markup`<g transform="translate(${x} ${ABOVE + width / 2}) rotate(-90)">${caption(text, 0, 0, 2.4, true)}</g>`;
  const bars = pallets.flatMap(({ place, gaps }) =>
    EDGES.flatMap((edge) => (gaps[edge] ? barAt(onPaper(place), edge) : [])),
  );
  const [left, right] = type.access === 'rear' ? [t('left wall'), t('right wall')] : [t('left side'), t('right side')];

  const content = markup`<path d="M${CAB - 1} ${ABOVE + 1}h-2q-3 0-3 3v${Math.max(0, width - 8)}q0 3 3 3h2z" fill="#fff" stroke="#000" stroke-width=".3"/>
${upright(t('FRONT'), CAB / 2 - 0.3)}${upright(t('REAR'), CAB + length + DOOR / 2 + 0.4)}
${caption(right, CAB + length / 2, 1.4, 2.4)}${caption(left, CAB + length / 2, ABOVE + width + 5.4, 2.4)}
<g fill="none" stroke="#888" stroke-width=".2" stroke-dasharray="1 .7">${under.map(onPaper).map(rectangle)}</g>
<g fill="#e6e6e6" stroke="#000" stroke-width=".3">${pallets.map(({ place }) => rectangle(onPaper(place)))}</g>
<g fill="#000">${bars}</g>
<g fill="none" stroke="#000" stroke-width=".6">${rectangle({ x: CAB, y: ABOVE, width: length, height: width })}</g>
${pallets.map(({ place, lines }) => captionIn(onPaper(place), lines, 3.6))}${ruler(body, scale, ABOVE + width)}`;
  return drawing(t('Floor plan'), CAB + length + DOOR, ABOVE + width + BELOW, content);
}
