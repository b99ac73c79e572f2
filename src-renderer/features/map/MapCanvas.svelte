<!-- A map with its ground, zoom buttons, scale and credit. `setUp` puts the rest on it, once. -->
<script lang="ts">
  import 'leaflet/dist/leaflet.css';
  import './map.css';
  import {
    control,
    CRS,
    latLngBounds,
    layerGroup,
    map as createMap,
    Path,
    type LatLngLiteral,
    type Layer,
    type Map,
  } from 'leaflet';
  import { untrack } from 'svelte';
  import { OSM_CREDIT } from '../../../src-main/domain/map.ts';
  import { addBaseMap } from './base-map.ts';
  import { graticule } from './graticule.ts';
  import type { MapParts } from './map-parts.ts';

  interface Props {
    label: string;
    /** The coordinates are kilometres on a plane, and a grid is drawn in place of the ground. */
    isPlane?: boolean;
    /** This is true while the data that `setUp` draws is still being fetched. */
    isBusy?: boolean;
    /** The points that the view is fitted to until the map is moved. They are read once. Without any, it shows the world. */
    around: LatLngLiteral[];
    setUp: (parts: MapParts) => void;
  }

  let { label, isPlane = false, isBusy = false, around, setUp }: Props = $props();
  let hasExtract = $state<boolean>();
  let isPainting = $state(false);

  const WORLD = latLngBounds([-85, -180], [85, 180]);

  function show(map: Map, draw: () => Layer): void {
    $effect(() => {
      const layer = draw().addTo(map);
      return () => layer.remove();
    });
  }

  function mount(element: HTMLElement): () => void {
    const map = createMap(element, {
      ...(isPlane ? { crs: CRS.Simple, minZoom: -16 } : { minZoom: 1, maxBounds: WORLD }),
      attributionControl: false,
      zoomControl: false,
      zoomSnap: 0.1,
      zoomAnimation: false,
      // The observer below sees every change of size, including those of the window.
      trackResize: false,
      maxZoom: 18,
    });
    // The grid lies between the ground, whose z-index is 200, and the routes, whose z-index is 400.
    map.createPane('grid').style.zIndex = '300';
    // A tooltip makes a shape a stop for Tab, and there may be hundreds. The tables beside a map lead to them all.
    map.on('layeradd', ({ layer }) => layer instanceof Path && layer.getElement()?.setAttribute('tabindex', '-1'));
    const bounds = around.length > 0 ? latLngBounds(around) : undefined;
    const fit = (): void => {
      if (!bounds) map.setView([35, 0], 2, { animate: false });
      else map.fitBounds(bounds, { padding: [44, 44], maxZoom: isPlane ? 10 : 15, animate: false });
    };
    fit();
    control.zoom({ position: 'bottomright' }).addTo(map);

    let view = $state.raw({ map });
    map.on('moveend', () => (view = { map }));
    let isResizing = false;
    let isMoved = false;
    // In a dialog that is still opening, the map has no size yet, so a move at that time chooses no view.
    map.on('move', () => (isMoved ||= !isResizing && map.getSize().y > 0));
    const resizing = new ResizeObserver(() => {
      isResizing = true;
      map.invalidateSize();
      if (!isMoved) fit();
      isResizing = false;
    });
    resizing.observe(element);

    show(map, () => (isPlane || hasExtract === false ? graticule(view.map, isPlane) : layerGroup()));
    if (!isPlane) control.scale({ imperial: false }).addTo(map);
    const stopBaseMap = isPlane
      ? undefined
      : addBaseMap(
          map,
          (shown) => (hasExtract = shown.hasExtract),
          (isAsking) => (isPainting = isAsking),
        );
    setUp({ map, movingMap: () => view.map, show: (draw) => show(map, draw) });
    return () => {
      stopBaseMap?.();
      resizing.disconnect();
      map.remove();
    };
  }
</script>

<div class="frame" aria-busy={isBusy || isPainting}>
  <div class="map" role="application" aria-label={label} {@attach (element) => untrack(() => mount(element))}></div>
  {#if !isPlane}<p class="muted">{hasExtract ? OSM_CREDIT : 'Made with Natural Earth'}</p>{/if}
  {#if isBusy || isPainting}<span class="muted loading">Drawing the map…</span>{/if}
</div>

<style>
  .frame {
    position: relative;
    display: flex;
    flex: 1;
    min-width: 0;
    min-height: 0;
    isolation: isolate;
  }
  .map {
    flex: 1;
    isolation: isolate;
  }
  p {
    position: absolute;
    right: 0;
    bottom: 0;
    padding: 1px var(--space-2);
    border-top-left-radius: var(--radius);
    background: var(--surface);
    font-size: 11px;
  }
  .loading {
    position: absolute;
    top: var(--space-2);
    left: var(--space-2);
    padding: 2px var(--space-2);
    border: 1px solid var(--line);
    border-radius: var(--radius);
    background: var(--surface);
    font-size: var(--text-small);
    /* The note is delayed, since most maps are drawn before it would appear. */
    animation: appear 0.3s step-end;
  }
  @keyframes appear {
    from {
      visibility: hidden;
    }
    to {
      visibility: hidden;
    }
  }
</style>
