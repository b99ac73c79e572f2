const ROUTE_COLOURS = 8;

/** A route's CSS colour. The colours repeat on a large day, so a colour must never be the only sign of a route. */
export const routeColour = (index: number): string => `var(--route-${index % ROUTE_COLOURS})`;

/** A token's present value, for a canvas, which cannot read CSS. */
export const tokenValue = (name: string): string =>
  getComputedStyle(document.documentElement).getPropertyValue(name).trim();
