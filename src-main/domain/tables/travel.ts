import type { NumberType } from '../cells/cell-type.ts';
import { flatten, type Table } from './table.ts';

/** What an office's own table says of the way between two sites. A figure that it does not give is absent. */
export interface GivenLeg {
  from: string;
  to: string;
  km?: number;
  minutes?: number;
  /** The part of `km` that is on toll roads. */
  tollKm?: number;
  noWay?: true;
}

export const hasZero = ({ km, minutes }: GivenLeg): boolean => km === 0 || minutes === 0;

/** Drops a leg's figures that are zero, and gives undefined if it has no others. */
export function withoutZeros({ from, to, km, minutes, tollKm }: GivenLeg): GivenLeg | undefined {
  if (!km && !minutes && !tollKm) return undefined;
  return { from, to, ...(km ? { km } : {}), ...(minutes ? { minutes } : {}), ...(tollKm !== undefined && { tollKm }) };
}

export const MEASURES = {
  km: { kind: 'number', unit: 'km', usual: [0, 3000] },
  minutes: { kind: 'number', unit: 'min', usual: [0, 2880] },
  tollKm: { kind: 'number', unit: 'km', usual: [0, 3000] },
} satisfies Record<string, NumberType>;

export type Measure = keyof typeof MEASURES;
export const MEASURE_NAMES = Object.keys(MEASURES) as Measure[];

export const MEASURE_WORDS = {
  km: 'distance, distances, km, kilometres, kilometers, entfernung, entfernungen, distanz, strecke, distancia, distancias',
  minutes:
    'time, times, travel time, driving time, duration, durations, min, minutes, minuten, hours, seconds, fahrzeit, fahrzeiten, dauer, tempo, tempos, duracao, minutos, tiempo, tiempos, duracion, temps, duree',
  tollKm:
    'toll, tolls, tolled, maut, mautkilometer, mautstrecke, mautpflichtig, portagem, portagens, peaje, peajes, peage',
};

/** Its places are plain text, since an office's table may well hold places that the company does not. */
export const travelTable: Table<GivenLeg> = {
  title: 'Travel',
  noun: 'leg',
  aliases: 'distances, entfernungen, distancias',
  columns: [
    {
      key: 'from',
      header: 'From',
      aliases: 'from id, origin, source, start, von, de, origem, desde, origen, origine, depart',
      type: { kind: 'text' },
      required: true,
    },
    {
      key: 'to',
      header: 'To',
      aliases: 'to id, destination, target, nach, ziel, para, destino, hasta, vers, arrivee',
      type: { kind: 'text' },
      required: true,
    },
    { key: 'km', header: 'Distance km', aliases: MEASURE_WORDS.km, type: MEASURES.km },
    { key: 'minutes', header: 'Time min', aliases: MEASURE_WORDS.minutes, type: MEASURES.minutes },
    {
      key: 'tollKm',
      // "Toll km" is known too. As the header it would also claim a column "Toll", which is likely to hold money.
      header: 'Toll road km',
      aliases:
        'toll distance, tolled distance, mautkilometer, mautstrecke, maut km, km de portagem, km de peaje, km a peage',
      type: MEASURES.tollKm,
      occasional: true,
    },
    { key: 'noWay', header: 'No way', aliases: 'blocked, gesperrt', type: { kind: 'yes-no' }, occasional: true },
  ],
  identity: ['from', 'to'],
  recordOf({ noWay, ...leg }, report) {
    if (noWay) return { from: leg.from as string, to: leg.to as string, noWay: true };
    if (!MEASURE_NAMES.some((measure) => measure in leg))
      report.fault('km', 'is empty, and the row has no time either');
    return leg as unknown as GivenLeg;
  },
  valuesOf: (leg) => flatten(leg),
};
