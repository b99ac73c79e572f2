import type { Layer, Map } from 'leaflet';

/** What a `MapCanvas` hands to whoever draws on it. */
export interface MapParts {
  map: Map;
  /** Returns the same map, but a drawing that calls it is made anew whenever the view moves. */
  movingMap: () => Map;
  /** Keeps a layer on the map, drawn anew when what it reads changes. */
  show: (draw: () => Layer) => void;
}
