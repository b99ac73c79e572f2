/** The names of towns and streets: as many as fit, the most important first. */
import { bounds, type Bounds, type Point } from 'leaflet';
import { pointsOf, type Line, type MapView, type Town } from '../../../src-main/domain/map.ts';
import type { Easel } from './paint-ground.ts';

const TOWN_FONTS: Record<Town['rank'], string> = {
  city: '600 12px',
  town: '500 11px',
  village: '11px',
  suburb: 'italic 11px',
  hamlet: '10px',
};
/** Pixels kept clear round a name, and between two labels of one street. */
const [CLEARANCE, STREET_SPACING] = [6, 260];
/** How many pixels a street may stray from the straight line that its name is written on. */
const STRAIGHT_PIXELS = 3;
const DOTS_BELOW_ZOOM = 12;

const boxAround = ({ x, y }: Point, width: number, height: number): Bounds =>
  bounds([x - width / 2, y - height / 2], [x + width / 2, y + height / 2]);

function write({ context }: Easel, text: string, { x, y }: Point, angle = 0): void {
  context.save();
  context.translate(x, y);
  context.rotate(angle);
  context.strokeText(text, 0, 0);
  context.fillText(text, 0, 0);
  context.restore();
}

function paintTowns(easel: Easel, towns: Town[], taken: Bounds[]): void {
  const { context, zoom } = easel;
  for (const { name, rank, lon, lat } of towns) {
    context.font = `${TOWN_FONTS[rank]} ${easel.token('--font')}`;
    const at = easel.pointOf(lon, lat);
    const boxAt = (centre: Point): Bounds => boxAround(centre, context.measureText(name).width + 2 * CLEARANCE, 18);
    const centres = [-11, 11, -20, 20].map((down) => at.add([0, down]));
    const centre = centres.find((each) => !taken.some((other) => other.overlaps(boxAt(each))));
    if (!centre) continue;
    taken.push(boxAround(centre, boxAt(centre).getSize().x + 2 * CLEARANCE, 34));
    write(easel, name, centre);
    if (zoom >= DOTS_BELOW_ZOOM) continue;
    context.beginPath();
    context.arc(at.x, at.y, rank === 'city' ? 2.2 : 1.6, 0, 2 * Math.PI);
    context.fill();
  }
}

/** The ends of the longest stretch that is nearly straight. */
function straightest(easel: Easel, line: Line): [Point, Point] {
  const points = pointsOf(line).map(({ lon, lat }) => easel.pointOf(lon, lat));
  let best: [Point, Point] = [points[0], points[0]];
  for (let start = 0, end = 1; end < points.length; end++) {
    const strays = (point: Point): boolean => {
      const [along, off] = [points[end].subtract(points[start]), point.subtract(points[start])];
      return Math.abs(along.x * off.y - along.y * off.x) > STRAIGHT_PIXELS * Math.hypot(along.x, along.y);
    };
    while (points.slice(start, end).some(strays)) start++;
    if (points[start].distanceTo(points[end]) > best[0].distanceTo(best[1])) best = [points[start], points[end]];
  }
  return best;
}

function paintStreets(easel: Easel, streets: MapView['streets'], taken: Bounds[]): void {
  easel.context.font = `10px ${easel.token('--font')}`;
  const written: { name: string; centre: Point }[] = [];
  for (const { name, line } of streets) {
    const [a, b] = straightest(easel, line);
    const { width } = easel.context.measureText(name);
    if (a.distanceTo(b) < 0.8 * width) continue;
    const [centre, angle] = [a.add(b).divideBy(2), Math.atan((b.y - a.y) / (b.x - a.x))];
    const box = boxAround(centre, width * Math.cos(angle) + 10, width * Math.abs(Math.sin(angle)) + 10);
    const isRepeat = written.some((other) => other.name === name && other.centre.distanceTo(centre) < STREET_SPACING);
    if (isRepeat || taken.some((other) => other.overlaps(box))) continue;
    taken.push(box);
    written.push({ name, centre });
    write(easel, name, centre, angle);
  }
}

/** The names keep clear of the boxes in `taken`. */
export function paintNames(easel: Easel, { towns, streets }: MapView, taken: Bounds[]): void {
  Object.assign(easel.context, {
    fillStyle: easel.token('--map-name'),
    strokeStyle: easel.token('--map-land'),
    lineWidth: 3,
    textAlign: 'center',
    textBaseline: 'middle',
  });
  paintTowns(easel, towns, taken);
  paintStreets(easel, streets, taken);
}
