/** Land, water and roads, in quiet colours that leave the strong ones to the routes. */
import type { Point } from 'leaflet';
import type { Area, Line, MapView } from '../../../src-main/domain/map.ts';
import { ROAD_CLASSES, type RoadClass } from '../../../src-main/domain/roads.ts';

export interface Easel {
  context: CanvasRenderingContext2D;
  zoom: number;
  pointOf(lon: number, lat: number): Point;
  /** Returns the present value of a CSS property. */
  token(name: string): string;
}

/** Widths are pixels at zoom 14. */
const ROAD_STYLES: Record<RoadClass, { width: number; colour: string; dash?: number[] }> = {
  motorway: { width: 4, colour: '--map-highway' },
  trunk: { width: 3.6, colour: '--map-highway' },
  primary: { width: 3, colour: '--map-main-road' },
  secondary: { width: 2.4, colour: '--map-main-road' },
  tertiary: { width: 2, colour: '--map-road' },
  unclassified: { width: 1.4, colour: '--map-road' },
  residential: { width: 1.2, colour: '--map-road' },
  living_street: { width: 1, colour: '--map-road' },
  service: { width: 0.7, colour: '--map-road' },
  ferry: { width: 0.7, colour: '--map-border', dash: [5, 5] },
};

function trace({ context, pointOf }: Easel, lines: Line[]): void {
  context.beginPath();
  for (const line of lines) {
    for (let at = 0; at < line.length; at += 2) {
      const { x, y } = pointOf(line[at], line[at + 1]);
      if (at === 0) context.moveTo(x, y);
      else context.lineTo(x, y);
    }
  }
}

function fill(easel: Easel, areas: Area[], colour: string): void {
  easel.context.fillStyle = easel.token(colour);
  for (const rings of areas) {
    trace(easel, rings);
    easel.context.fill('evenodd');
  }
}

function stroke(easel: Easel, lines: Line[], colour: string, lineWidth: number, dash: number[] = []): void {
  Object.assign(easel.context, { strokeStyle: easel.token(colour), lineWidth, lineCap: 'round', lineJoin: 'round' });
  easel.context.setLineDash(dash);
  trace(easel, lines);
  easel.context.stroke();
}

export function paintGround(easel: Easel, view: MapView): void {
  const { context, zoom } = easel;
  context.fillStyle = easel.token('--map-water');
  context.fillRect(0, 0, context.canvas.width / devicePixelRatio, context.canvas.height / devicePixelRatio);
  fill(easel, [...view.land, ...view.ground], '--map-land');
  fill(easel, view.water, '--map-water');
  const scale = 2 ** ((zoom - 14) * (zoom > 14 ? 0.5 : 0.25));
  stroke(easel, view.rivers, '--map-water', Math.max(1.2, 2.5 * scale));
  stroke(easel, view.borders, '--map-border', 1, [5, 3]);
  for (const roadClass of ROAD_CLASSES.toReversed()) {
    const { width, colour, dash } = ROAD_STYLES[roadClass];
    stroke(easel, view.roads[roadClass] ?? [], colour, width * scale, dash);
  }
  context.setLineDash([]);
}
