import { layerGroup, type LayerGroup, type Map, type Point } from 'leaflet';
import { mark, textElement } from './marks.ts';
import type { Place } from './places.ts';
import { MANY_PLACES } from './route-layers.ts';

/** These sizes are in pixels, and must match `.place-label`. */
const LABEL = { characterWidth: 6.1, maxWidth: 150, height: 14, gap: 11 };
const RADIUS = { dot: 5, stop: 9 };

type Box = [left: number, top: number, right: number, bottom: number];

const overlap = (a: Box, b: Box): boolean => a[0] < b[2] && b[0] < a[2] && a[1] < b[3] && b[1] < a[3];

/** Returns the boxes where a label could go: right of the place, left of it, above it and below it. */
function boxesAround({ x, y }: Point, width: number): Box[] {
  const { height, gap } = LABEL;
  const corners = [
    [x + gap, y - height / 2],
    [x - gap - width, y - height / 2],
    [x - width / 2, y - gap - height],
    [x - width / 2, y + gap],
  ];
  return corners.map(([left, top]) => [left, top, left + width, top + height]);
}

/**
 * Names as many places as fit without covering each other, beginning with the `foremost`. Zooming in shows more. If the
 * others are faded, the names of the foremost may cover their dots, and they get no names if they are very many.
 */
export function placeLabels(map: Map, places: Place[], foremost = new Set<string>(), isFaded = false): LayerGroup {
  const { x: width, y: height } = map.getSize();
  const isInView = ([left, top, right, bottom]: Box): boolean =>
    left >= 0 && top >= 0 && right <= width && bottom <= height;
  const inView = places
    .map((place) => {
      const point = map.latLngToContainerPoint(place.at);
      const radius = foremost.has(place.id) ? RADIUS.stop : RADIUS.dot;
      return { place, point, dot: [point.x - radius, point.y - radius, point.x + radius, point.y + radius] as Box };
    })
    .filter(({ dot }) => isInView(dot));
  const [first, others] = [true, false].map((wanted) =>
    inView.filter(({ place }) => foremost.has(place.id) === wanted),
  );

  const labels = layerGroup();
  const taken = (isFaded ? first : inView).map(({ dot }) => dot);
  function name({ place, point }: (typeof inView)[number]): void {
    const boxes = boxesAround(point, Math.min(LABEL.maxWidth, place.name.length * LABEL.characterWidth));
    const side = boxes.findIndex((box) => isInView(box) && !taken.some((other) => overlap(other, box)));
    if (side < 0) return;
    taken.push(boxes[side]);
    const tone = isFaded && !foremost.has(place.id) ? 'muted' : '';
    mark(place.at, textElement(place.name, `place-label side-${side} ${tone}`)).addTo(labels);
  }
  first.forEach(name);
  if (isFaded) taken.push(...others.map(({ dot }) => dot));
  if (!isFaded || others.length <= MANY_PLACES) others.forEach(name);
  return labels;
}
