/** The sources of distances and times: the road network and its table, the office's table, and corrections. */
import { join } from 'node:path';
import type { Bounds } from '../domain/map.ts';
import { DEFAULT_SPEEDS } from '../domain/roads.ts';
import type { Correction, OfficeTable, RoadSpeeds, RoadTable, SizeTable } from '../domain/roads.ts';
import { inTransaction, selectAll, selectOne, upsert, type Store } from './rows.ts';

export interface NetworkRecord {
  file: string;
  extractName: string;
  importedAt: string;
  roadKm: number;
  towns: number;
  bounds: Bounds;
}

export interface OfficeTableRecord {
  fileName: string;
  importedAt: string;
  legs: number;
}

export type StoredRoadTable = SizeTable & { basis: string };

type Square = Pick<RoadTable, 'km' | 'minutes' | 'tollKm'>;

function saveSquares(store: Store, table: string, squares: readonly Square[]): void {
  const rows = squares.map((square, at) => {
    const [km, minutes, tollKm] = [square.km, square.minutes, square.tollKm].map(
      (all) => all && Buffer.from(all.buffer, all.byteOffset, all.byteLength),
    );
    return { ...square, km, minutes, tollKm, id: at + 1 };
  });
  upsert(store, table, rows);
}

function listSquares<Found extends Square>(store: Store, table: string): Found[] {
  type Row = { id: number; km: Buffer; minutes: Buffer; tollKm?: Buffer };
  // The bytes are copied, since a buffer need not start on a multiple of eight.
  const figures = (bytes: Buffer): Float64Array => new Float64Array(new Uint8Array(bytes).buffer);
  return selectAll<Row>(store, `SELECT * FROM ${table} ORDER BY id`).map(
    ({ id, km, minutes, tollKm, ...row }) =>
      ({ ...row, km: figures(km), minutes: figures(minutes), ...(tollKm && { tollKm: figures(tollKm) }) }) as Found,
  );
}

/** The network is a file of its own, which no backup holds: it is large, and can be made again from the extract. */
export const networkFolder = (dataFolder: string): string => join(dataFolder, 'roads');

export const findNetwork = (store: Store): NetworkRecord | undefined => selectOne(store, 'SELECT * FROM road_network');

export function saveNetwork(store: Store, network: NetworkRecord): void {
  upsert(store, 'road_network', [{ ...network, id: 1 }]);
}

export function deleteNetwork(store: Store): void {
  store.exec('DELETE FROM road_network; DELETE FROM road_table');
}

export function getSpeeds(store: Store): RoadSpeeds {
  return selectOne<{ speeds: RoadSpeeds }>(store, 'SELECT * FROM road_speeds')?.speeds ?? DEFAULT_SPEEDS;
}

export function saveSpeeds(store: Store, speeds: RoadSpeeds): void {
  upsert(store, 'road_speeds', [{ speeds, id: 1 }]);
}

/** The heaviest size's table comes first. All the tables have the same points. */
export const listRoadTables = (store: Store): StoredRoadTable[] => listSquares(store, 'road_table');

/** Lists the road tables without their figures, which may take megabytes. */
export const listRoadTableHeads = (store: Store): Pick<StoredRoadTable, 'basis' | 'points' | 'truck' | 'trucks'>[] =>
  selectAll(store, 'SELECT basis, points_json, truck_json, trucks_json FROM road_table ORDER BY id');

export function saveRoadTables(store: Store, tables: readonly StoredRoadTable[]): void {
  inTransaction(store, () => {
    store.exec('DELETE FROM road_table');
    saveSquares(store, 'road_table', tables);
  });
}

export const findOfficeTable = (store: Store): (OfficeTable & OfficeTableRecord) | undefined =>
  listSquares<OfficeTable & OfficeTableRecord>(store, 'office_table').at(0);

export const saveOfficeTable = (store: Store, table: OfficeTable & OfficeTableRecord): void =>
  saveSquares(store, 'office_table', [table]);

export function deleteOfficeTable(store: Store): void {
  store.exec('DELETE FROM office_table');
}

export function listCorrections(store: Store): Correction[] {
  const sql =
    'SELECT from_site AS "from", to_site AS "to", km, minutes, toll_km, is_no_way, note FROM travel_corrections';
  return selectAll<Correction & { isNoWay: boolean }>(store, sql).map(({ isNoWay, ...leg }) =>
    isNoWay ? { ...leg, noWay: true } : leg,
  );
}

export function saveCorrections(store: Store, corrections: Correction[]): void {
  const rows = corrections.map(({ from, to, noWay, ...rest }) => ({
    ...rest,
    fromSite: from,
    toSite: to,
    isNoWay: !!noWay,
  }));
  upsert(store, 'travel_corrections', rows);
}

export function deleteCorrection(store: Store, from: string, to: string): void {
  store.prepare('DELETE FROM travel_corrections WHERE from_site = ? AND to_site = ?').run(from, to);
}
