/** Stores the office's own table as square arrays of numbers, since one for 600 suppliers has 360,000 legs. */
import type { OfficeTable } from '../domain/roads.ts';
import type { GivenLeg } from '../domain/tables/travel.ts';

export function officeTableOf(legs: readonly GivenLeg[]): OfficeTable {
  const ids = [...new Set(legs.flatMap(({ from, to }) => [from, to]))];
  const rows = new Map(ids.map((id, row) => [id, row]));
  const km = new Float64Array(ids.length ** 2).fill(NaN);
  const minutes = km.slice();
  const tollKm = legs.some((leg) => leg.tollKm !== undefined) ? km.slice() : undefined;
  for (const leg of legs) {
    const cell = (rows.get(leg.from) ?? NaN) * ids.length + (rows.get(leg.to) ?? NaN);
    km[cell] = leg.noWay ? Infinity : (leg.km ?? NaN);
    minutes[cell] = leg.noWay ? Infinity : (leg.minutes ?? NaN);
    if (tollKm) tollKm[cell] = leg.tollKm ?? NaN;
  }
  return { ids, km, minutes, ...(tollKm && { tollKm }) };
}

export function officeLookup({
  ids,
  km,
  minutes,
  tollKm,
}: OfficeTable): (from: string, to: string) => GivenLeg | undefined {
  const rows = new Map(ids.map((id, row) => [id, row]));
  const stated = (figure = NaN): number | undefined => (Number.isNaN(figure) ? undefined : figure);
  return (from, to) => {
    const [row, column] = [rows.get(from), rows.get(to)];
    if (row === undefined || column === undefined) return undefined;
    const cell = row * ids.length + column;
    if (km[cell] === Infinity) return { from, to, noWay: true };
    const leg = { from, to, km: stated(km[cell]), minutes: stated(minutes[cell]), tollKm: stated(tollKm?.[cell]) };
    return (leg.km ?? leg.minutes ?? leg.tollKm) === undefined ? undefined : leg;
  };
}

/**
 * `table` with the figures of an earlier one wherever it has none of its own, such as the kilometres beside a table of
 * minutes. `keptLegs` counts the legs that keep any.
 */
export function withEarlier(table: OfficeTable, earlier: OfficeTable): { table: OfficeTable; keptLegs: number } {
  const ids = [...new Set([...earlier.ids, ...table.ids])];
  const rows = new Map(ids.map((id, row) => [id, row]));
  const km = new Float64Array(ids.length ** 2).fill(NaN);
  const minutes = km.slice();
  const tollKm = (table.tollKm ?? earlier.tollKm) && km.slice();
  const isKept = new Uint8Array(km.length);
  for (const layer of [table, earlier]) {
    const at = layer.ids.map((id) => rows.get(id) ?? NaN);
    layer.km.forEach((_, own) => {
      const cell = at[Math.floor(own / at.length)] * ids.length + at[own % at.length];
      // A figure for a pair that was closed opens it again.
      if (layer.km[own] === Infinity && !(Number.isNaN(km[cell]) && Number.isNaN(minutes[cell]))) return;
      const fill = (all: Float64Array, figure: number): void => {
        if (!Number.isNaN(all[cell]) || Number.isNaN(figure)) return;
        all[cell] = figure;
        if (layer === earlier) isKept[cell] = 1;
      };
      fill(km, layer.km[own]);
      fill(minutes, layer.minutes[own]);
      if (tollKm && layer.tollKm) fill(tollKm, layer.tollKm[own]);
    });
  }
  const keptLegs = isKept.reduce((count, one) => count + one, 0);
  return { table: keptLegs > 0 ? { ids, km, minutes, ...(tollKm && { tollKm }) } : table, keptLegs };
}

export const countLegs = ({ km, minutes, tollKm }: OfficeTable): number =>
  km.reduce(
    (count, figure, cell) =>
      count + Number(!(Number.isNaN(figure) && Number.isNaN(minutes[cell]) && Number.isNaN(tollKm?.[cell] ?? NaN))),
    0,
  );
