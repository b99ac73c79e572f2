import { WORDS } from './shared-columns.ts';
import { flatten, type Table } from './table.ts';

/** One line of a returned route sheet. Times are "HH:MM". The depot's line has the trip's start, return and length. */
export interface ActualStop {
  date: string;
  vehicle: string;
  /** From 1, in the order of the vehicle's day. */
  trip: number;
  /** The id of a supplier or of the depot. */
  place: string;
  arrived?: string;
  started?: string;
  left?: string;
  km?: number;
}

export const actualsTable: Table<ActualStop> = {
  title: 'Actual times',
  noun: 'actual time',
  aliases: 'actuals, ist zeiten, tempos reais, tiempos reales, temps reels',
  columns: [
    {
      key: 'date',
      header: 'Date',
      aliases: 'day, datum, tag, data, fecha, jour',
      type: { kind: 'date' },
      required: true,
    },
    { key: 'vehicle', header: 'Vehicle', aliases: WORDS.vehicle, type: { kind: 'text' }, required: true },
    {
      key: 'trip',
      header: 'Trip',
      aliases: 'tour, fahrt, viagem, viaje, tournee',
      type: { kind: 'number', whole: true, sign: 'positive' },
    },
    {
      key: 'place',
      header: 'Place',
      aliases: `supplier, ${WORDS.supplier}, stop, ort, local, lugar, lieu`,
      type: { kind: 'reference', of: 'place' },
      required: true,
    },
    {
      key: 'arrived',
      header: 'Arrived',
      aliases: 'actual arrival, arrival, arrive, ankunft, chegada, llegada, arrivee',
      type: { kind: 'time' },
    },
    {
      key: 'started',
      header: 'Started',
      aliases: 'actual start, start, service start, beginn, inicio, debut',
      type: { kind: 'time' },
    },
    {
      key: 'left',
      header: 'Left',
      aliases: 'actual departure, departure, departed, depart, abfahrt, partida, saida, salida',
      type: { kind: 'time' },
    },
    {
      key: 'km',
      header: 'Distance km',
      aliases: 'kilometres, kilometers, strecke, distancia',
      type: { kind: 'number', unit: 'km', usual: [0, 2000] },
      addsUp: true,
    },
  ],
  identity: ['date', 'vehicle', 'trip', 'place'],
  recordOf: (values) => ({ trip: 1, ...values }) as ActualStop,
  valuesOf: (stop) => flatten(stop),
};
