/** What a vehicle costs, for a vehicle type and for a haulier's rate card alike. */
import { minutes, MONEY } from './shared-columns.ts';
import type { Column } from './table.ts';

export const tariffColumns: Column[] = [
  {
    key: 'fixedCost',
    header: 'Fixed cost',
    hint: 'for each vehicle that is used in a day',
    aliases:
      'cost per day, day rate, flat rate, fixkosten, tagespauschale, pauschale, custo fixo, coste fijo, cout fixe',
    type: MONEY,
  },
  {
    key: 'includedKm',
    header: 'Included km',
    hint: 'a vehicle’s first kilometres of the day, which the fixed cost covers',
    aliases: 'free km, freikilometer, inklusiv km, km incluidos, km inclus',
    type: { kind: 'number', unit: 'km', usual: [0, 2000] },
  },
  {
    key: 'costPerKm',
    header: 'Cost per km',
    aliases: 'cost/km, price per km, per km, kosten pro km, preis pro km, custo por km, coste por km, cout par km',
    type: MONEY,
  },
  {
    key: 'costPerHour',
    header: 'Cost per hour',
    aliases: 'cost/h, price per hour, kosten pro stunde, stundensatz, custo por hora, coste por hora, cout par heure',
    type: MONEY,
  },
  {
    key: 'costPerTrip',
    header: 'Cost per trip',
    aliases:
      'price per trip, per trip, tourpauschale, kosten pro tour, custo por viagem, coste por viaje, cout par tournee',
    type: MONEY,
  },
  {
    key: 'costPerStop',
    header: 'Cost per stop',
    aliases:
      'price per stop, per stop, stoppauschale, kosten pro stopp, custo por paragem, coste por parada, cout par arret',
    type: MONEY,
  },
  {
    key: 'costPerTollKm',
    header: 'Toll per km',
    hint: 'for each kilometre on a toll road',
    aliases: 'toll, cost per toll km, maut, maut pro km, portagem por km, peaje por km, peage par km',
    type: MONEY,
  },
  {
    key: 'overtime.afterMin',
    header: 'Overtime after min',
    hint: 'from the first departure',
    aliases: 'uberstunden ab, horas extra apos, horas extra tras, heures sup apres',
    type: minutes(25, 1440),
  },
  {
    key: 'overtime.costPerHour',
    header: 'Overtime per hour',
    hint: 'on top of the cost per hour',
    aliases: 'overtime, overtime rate, uberstundensatz, hora extra, heure sup',
    type: MONEY,
  },
];
