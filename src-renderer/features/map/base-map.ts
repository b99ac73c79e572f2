/** The ground under the routes: one picture, somewhat larger than the view, painted anew when the view comes to rest. */
import { bounds, latLngBounds, svgOverlay, type Bounds, type Layer, type Map, type Point } from 'leaflet';
import type { MapView } from '../../../src-main/domain/map.ts';
import { call, on } from '../../client/client.ts';
import { paintGround, type Easel } from './paint-ground.ts';
import { paintNames } from './paint-names.ts';

/** The picture extends by this share of the view's size on each side, so that a short drag shows no gap. */
const MARGIN = 0.3;

/** Returns the area to paint, in world pixels at the map's zoom. It never reaches beyond the world. */
function frameOf(map: Map): Bounds {
  const [view, world] = [map.getPixelBounds().pad(MARGIN), map.getPixelWorldBounds()];
  const clamp = ({ x, y }: Point): [number, number] => {
    const { x: size } = world.getSize();
    return [Math.round(Math.max(0, Math.min(size, x))), Math.round(Math.max(0, Math.min(size, y)))];
  };
  return bounds(clamp(view.getTopLeft()), clamp(view.getBottomRight()));
}

function easelFor(map: Map, frame: Bounds, zoom: number): Easel | undefined {
  const { x: width, y: height } = frame.getSize();
  const canvas = document.createElement('canvas');
  [canvas.width, canvas.height] = [width * devicePixelRatio, height * devicePixelRatio];
  // This keeps the canvas off the graphics card, where pictures that are painted once and thrown away pile up.
  const context = canvas.getContext('2d', { willReadFrequently: true });
  if (!context) return undefined;
  context.scale(devicePixelRatio, devicePixelRatio);
  const style = getComputedStyle(map.getContainer());
  const corner = frame.getTopLeft();
  return {
    context,
    zoom,
    pointOf: (lon, lat) => map.project({ lat, lng: lon }, zoom).subtract(corner),
    token: (name) => style.getPropertyValue(name).trim(),
  };
}

/** Where the places' own marks and names lie in the frame, which the towns' names keep clear of. */
function marksIn(map: Map, frame: Bounds): Bounds[] {
  const container = map.getContainer();
  const { left, top } = container.getBoundingClientRect();
  const { x, y } = map.getPixelBounds().getTopLeft().subtract(frame.getTopLeft()).subtract([left, top]);
  return [...container.querySelectorAll('.map-mark > :not(.pin), .place-dot')].map((mark) => {
    const box = mark.getBoundingClientRect();
    return bounds([box.left + x, box.top + y], [box.right + x, box.bottom + y]);
  });
}

/** Returns a function that stops painting the ground. */
export function addBaseMap(map: Map, onShown: (view: MapView) => void, onBusy: (isBusy: boolean) => void): () => void {
  let picture: Layer | undefined;
  let state: 'resting' | 'asking' | 'behind' | 'stopped' = 'resting';

  async function paint(): Promise<void> {
    const [frame, zoom] = [frameOf(map), map.getZoom()];
    const area = latLngBounds(map.unproject(frame.getTopLeft(), zoom), map.unproject(frame.getBottomRight(), zoom));
    const degrees = { west: area.getWest(), south: area.getSouth(), east: area.getEast(), north: area.getNorth() };
    const view = await call('map.view', { bounds: degrees, zoom });
    const easel = state === 'stopped' ? undefined : easelFor(map, frame, zoom);
    if (!easel) return;
    paintGround(easel, view);
    paintNames(easel, view, marksIn(map, frame));
    picture?.remove();
    // Leaflet's SVG overlay can place and scale any element, so it is given the canvas.
    const element = easel.context.canvas as unknown as SVGElement;
    picture = svgOverlay(element, area, { pane: 'tilePane' }).addTo(map);
    onShown(view);
  }

  /** Only one request is under way at a time, so the views that a quick zoom passes through are never fetched. */
  function refresh(): void {
    if (state === 'asking') state = 'behind';
    if (state !== 'resting') return;
    state = 'asking';
    onBusy(true);
    void paint()
      // The routes and places stay usable on the old picture, and the next move asks again.
      .catch((error: unknown) => console.warn('The ground of the map could not be drawn.', error))
      .then(() => {
        if (state === 'stopped') return;
        const isBehind = state === 'behind';
        state = 'resting';
        if (isBehind) refresh();
        else onBusy(false);
      });
  }

  const themeChanges = new MutationObserver(refresh);
  themeChanges.observe(document.documentElement, { attributeFilter: ['data-theme'] });
  map.on('moveend', refresh);
  const stopListening = on('changed', ({ subjects }) => subjects.includes('travel') && refresh());
  refresh();
  return () => {
    state = 'stopped';
    themeChanges.disconnect();
    stopListening();
  };
}
