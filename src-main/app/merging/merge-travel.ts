/**
 * Merges the office's own travel data. The road network is not shared: each workstation imports an extract for itself.
 */
import type { SharedMasterData, SharedTravelTable } from '../../domain/history-file.ts';
import { nameOf } from '../../domain/scenario.ts';
import { formatCount } from '../../domain/units.ts';
import type { Store } from '../../store/rows.ts';
import { listSlowHours, saveSlowHours } from '../../store/slow-hours.ts';
import {
  findOfficeTable,
  getSpeeds,
  listCorrections,
  saveCorrections,
  saveOfficeTable,
  saveSpeeds,
} from '../../store/travel.ts';
import { stepFor, type Step } from './merge-steps.ts';

type Figures = SharedTravelTable['km'];

/** JSON has neither NaN nor Infinity. */
const toShared = (figures: Float64Array): Figures =>
  Array.from(figures, (figure) => (figure === Infinity ? 'no way' : Number.isNaN(figure) ? null : figure));

const fromShared = (figures: Figures): Float64Array =>
  new Float64Array(figures.map((figure) => (figure === 'no way' ? Infinity : (figure ?? NaN))));

export function sharedTravel(
  store: Store,
): Pick<SharedMasterData, 'travelTable' | 'corrections' | 'roadSpeeds' | 'slowHours'> {
  const table = findOfficeTable(store);
  return {
    travelTable: table && {
      ...table,
      km: toShared(table.km),
      minutes: toShared(table.minutes),
      tollKm: table.tollKm && toShared(table.tollKm),
    },
    corrections: listCorrections(store),
    roadSpeeds: getSpeeds(store),
    slowHours: listSlowHours(store),
  };
}

const describeTable = ({ fileName, legs, importedAt }: Omit<SharedTravelTable, 'km' | 'minutes' | 'tollKm'>): string =>
  `${fileName}: ${formatCount(legs, 'leg')}, imported ${importedAt.slice(0, 10)}`;

/** A table is one file's work, so it is taken or left whole. */
function tableStep(store: Store, shared: SharedTravelTable): Step {
  const here = findOfficeTable(store);
  const inFile = {
    ...shared,
    km: fromShared(shared.km),
    minutes: fromShared(shared.minutes),
    tollKm: shared.tollKm && fromShared(shared.tollKm),
  };
  const write = (): void => saveOfficeTable(store, inFile);
  if (!here) return { kind: 'travel', write };
  const isSame = (field: 'ids' | 'km' | 'minutes' | 'tollKm'): boolean => {
    const [own = [], other = []] = [here[field], inFile[field]];
    return own.length === other.length && own.every((each, at) => Object.is(each, other[at]));
  };
  if (isSame('ids') && isSame('km') && isSame('minutes') && isSame('tollKm')) return { kind: 'travel' };
  const sides = { here: describeTable(here), inFile: describeTable(inFile) };
  return { kind: 'travel', write, conflict: { key: 'travel table', subject: "The office's travel table", ...sides } };
}

/** `toHere` gives the id that a site of the file has here. */
export function travelSteps(
  store: Store,
  { travelTable, corrections, roadSpeeds, slowHours, depot, suppliers }: SharedMasterData,
  toHere: (site: string) => string,
): Step[] {
  const names = new Map([depot, ...suppliers].map((site) => [toHere(site.id), nameOf(site)]));
  const keyOf = ({ from, to }: { from: string; to: string }): string => JSON.stringify([from, to]);
  const own = new Map(listCorrections(store).map((leg) => [keyOf(leg), leg]));
  const steps = corrections.map((given) => {
    const leg = { ...given, from: toHere(given.from), to: toHere(given.to) };
    const subject = `The leg from ${names.get(leg.from) ?? leg.from} to ${names.get(leg.to) ?? leg.to}`;
    return stepFor('travel', { key: `leg ${keyOf(leg)}`, subject }, own.get(keyOf(leg)), leg, () =>
      saveCorrections(store, [leg]),
    );
  });
  const ownHours = new Map(listSlowHours(store).map((hours) => [hours.name, hours]));
  for (const given of slowHours) {
    const hours = { ...given, sites: given.sites?.map(toHere) };
    const about = { key: `slow hours ${hours.name}`, subject: `The slow hours "${hours.name}"` };
    steps.push(stepFor('travel', about, ownHours.get(hours.name), hours, () => saveSlowHours(store, [hours])));
  }
  if (roadSpeeds) {
    const flat = ({ classKmh, ...rest }: typeof roadSpeeds): object => ({ ...classKmh, ...rest });
    const about = { key: 'speeds', subject: 'The speeds on roads' };
    steps.push(stepFor('travel', about, flat(getSpeeds(store)), flat(roadSpeeds), () => saveSpeeds(store, roadSpeeds)));
  }
  return travelTable ? [tableStep(store, { ...travelTable, ids: travelTable.ids.map(toHere) }), ...steps] : steps;
}
