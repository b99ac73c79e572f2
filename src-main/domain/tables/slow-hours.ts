import { LEAST_SPEED_FACTOR, weeklySlowHoursSchema, type WeeklySlowHours } from '../slow-hours.ts';
import { roundTo } from '../units.ts';
import { WORDS } from './shared-columns.ts';
import { build, flatten, type Table } from './table.ts';

const EVERY_DAY = [1, 2, 3, 4, 5, 6, 7];

export const slowHoursTable: Table<WeeklySlowHours> = {
  title: 'Slow hours',
  noun: 'slow period',
  aliases: 'rush hours, stosszeiten, hauptverkehrszeiten, horas de ponta, horas punta, heures de pointe',
  columns: [
    {
      key: 'name',
      header: 'Name',
      hint: 'your own, such as Morning rush',
      aliases: 'description, bezeichnung, nome, nombre, nom',
      type: { kind: 'text' },
      required: true,
    },
    {
      key: 'weekdays',
      header: 'Weekdays',
      hint: 'empty for every day',
      aliases: WORDS.weekdays,
      type: { kind: 'weekdays' },
    },
    {
      key: 'hours',
      header: 'Hours',
      aliases: 'time, times, period, window, uhrzeit, zeit, zeitraum, horario, horas, heures',
      type: { kind: 'window' },
      required: true,
    },
    {
      key: 'speedPercent',
      header: 'Speed %',
      hint: 'of the speed on a clear road: at 50, a leg takes twice as long',
      aliases: 'speed, speed factor, factor, geschwindigkeit, faktor, velocidade, velocidad, vitesse',
      type: { kind: 'number', unit: '%', sign: 'positive' },
      required: true,
    },
    {
      key: 'sites',
      header: 'Around',
      hint: 'they slow the legs that start or end at these places; empty for all roads',
      aliases: 'places, place, sites, suppliers, orte, ort, locais, lugares, lieux',
      type: { kind: 'references', of: 'place' },
    },
  ],
  identity: ['name'],
  recordOf({ speedPercent, weekdays = EVERY_DAY, ...values }, report) {
    // Nobody means 0.6%, so that is the factor itself.
    const given = speedPercent as number;
    const speedFactor = roundTo(given <= 1 ? given : given / 100, 4);
    if (speedFactor >= LEAST_SPEED_FACTOR && speedFactor <= 1)
      return build(weeklySlowHoursSchema, { ...values, weekdays, speedFactor }, report);
    report.fault('speedPercent', `must be from ${100 * LEAST_SPEED_FACTOR} to 100`);
    return undefined;
  },
  valuesOf: ({ speedFactor, ...record }) => flatten({ ...record, speedPercent: roundTo(100 * speedFactor, 2) }),
  existing: (known) => known.slowHours,
};
