/**
 * Finds by bisection the first whole minute after `fails` at which `works` holds. It must hold at `succeeds` and from
 * then on.
 */
export function firstMinute(fails: number, succeeds: number, works: (minute: number) => boolean): number {
  let [low, high] = [Math.floor(fails), Math.ceil(succeeds)];
  while (high - low > 1) {
    const middle = Math.floor((low + high) / 2);
    if (works(middle)) high = middle;
    else low = middle;
  }
  return high;
}
