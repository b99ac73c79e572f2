/** The sources of distances and times: the road network and its table, the office's table, and corrections. */
import { join } from 'node:path';
import type { Bounds } from '../domain/map.ts';
import { DEFAULT_SPEEDS } from '../domain/roads.ts';
import type { Correction, OfficeTable, RoadSpeeds, RoadTable } from '../domain/roads.ts';
import { selectAll, selectOne, upsert, type Store } from './rows.ts';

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

export type StoredRoadTable = RoadTable & { basis: string };

type Square = Pick<RoadTable, 'km' | 'minutes'>;

function saveSquare(store: Store, table: string, square: Square): void {
  const [km, minutes] = [square.km, square.minutes].map((all) =>
    Buffer.from(all.buffer, all.byteOffset, all.byteLength),
  );
  upsert(store, table, [{ ...square, km, minutes, id: 1 }]);
}

function findSquare<Found extends Square>(store: Store, table: string): Found | undefined {
  const row = selectOne<Record<keyof Square, Buffer>>(store, `SELECT * FROM ${table}`);
  // A copy, since a buffer need not start on a multiple of eight.
  const figures = (bytes: Buffer): Float64Array => new Float64Array(new Uint8Array(bytes).buffer);
  return row && ({ ...row, km: figures(row.km), minutes: figures(row.minutes) } as Found);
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

/** The column of the truck also holds the smaller trucks that some points are limited to. */
type Trucks = Pick<RoadTable, 'truck' | 'limited'>;
type TruckColumn = { truck: RoadTable['truck'] & Pick<RoadTable, 'limited'> };

const trucksIn = ({ truck: { limited, ...truck } }: TruckColumn): Trucks => ({ truck, limited });

export function findRoadTable(store: Store): StoredRoadTable | undefined {
  const row = findSquare<StoredRoadTable & TruckColumn>(store, 'road_table');
  return row && { ...row, ...trucksIn(row) };
}

type RoadTableHead = Pick<StoredRoadTable, 'basis' | 'points'> & Trucks;

/** Without its figures, which may be megabytes. */
export function findRoadTableHead(store: Store): RoadTableHead | undefined {
  const row = selectOne<RoadTableHead & TruckColumn>(store, 'SELECT basis, points_json, truck_json FROM road_table');
  return row && { ...row, ...trucksIn(row) };
}

export function saveRoadTable(store: Store, { limited, ...table }: StoredRoadTable): void {
  const row = { ...table, truck: { ...table.truck, limited } };
  saveSquare(store, 'road_table', row);
}

export const findOfficeTable = (store: Store): (OfficeTable & OfficeTableRecord) | undefined =>
  findSquare(store, 'office_table');

export const saveOfficeTable = (store: Store, table: OfficeTable & OfficeTableRecord): void =>
  saveSquare(store, 'office_table', table);

export function deleteOfficeTable(store: Store): void {
  store.exec('DELETE FROM office_table');
}

export function listCorrections(store: Store): Correction[] {
  const sql = 'SELECT from_site AS "from", to_site AS "to", km, minutes, is_no_way, note FROM travel_corrections';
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
