import { divIcon, marker, type LatLngExpression, type Marker } from 'leaflet';

/** Leaflet treats a string as HTML, so users' text must be wrapped in an element before Leaflet gets it. */
export function textElement(text: string, className = ''): HTMLElement {
  return Object.assign(document.createElement('span'), { textContent: text, className });
}

/** An element whose top left corner is at a point. It takes no clicks and no focus. */
export function mark(at: LatLngExpression, element: HTMLElement, zIndexOffset = 0): Marker {
  const icon = divIcon({ html: element, className: 'map-mark', iconSize: [0, 0] });
  return marker(at, { icon, interactive: false, keyboard: false, zIndexOffset });
}
