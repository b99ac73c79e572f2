import type { Rectangle } from 'electron';

/** Room for a page of 1366 x 768 inside a frame and a menu bar. */
const USUAL_SIZE = { width: 1382, height: 830 };

function sharedArea(a: Rectangle, b: Rectangle): number {
  const width = Math.min(a.x + a.width, b.x + b.width) - Math.max(a.x, b.x);
  const height = Math.min(a.y + a.height, b.y + b.height) - Math.max(a.y, b.y);
  return Math.max(0, width) * Math.max(0, height);
}

const within = (value: number, low: number, high: number): number => Math.max(low, Math.min(value, high));

/**
 * Where the window was, moved and shrunk until it lies whole on the monitor that had most of it. If that monitor is
 * gone, or at a first start, it is in the middle of the first of `workAreas`.
 */
export function placeWindow(last: Rectangle | undefined, workAreas: Rectangle[]): Rectangle {
  const shares = workAreas.map((area) => (last ? sharedArea(last, area) : 0));
  const most = Math.max(...shares);
  const area = workAreas[shares.indexOf(most)];
  const width = Math.min((last ?? USUAL_SIZE).width, area.width);
  const height = Math.min((last ?? USUAL_SIZE).height, area.height);
  const [spareX, spareY] = [area.width - width, area.height - height];
  if (!last || most === 0)
    return { x: area.x + Math.floor(spareX / 2), y: area.y + Math.floor(spareY / 2), width, height };
  return { x: within(last.x, area.x, area.x + spareX), y: within(last.y, area.y, area.y + spareY), width, height };
}
