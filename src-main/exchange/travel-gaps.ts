/** What an office's table leaves open: cells filled with zeros, and pairs that are given one way only. */
import { quoted } from '../domain/cells/cell.ts';
import { byId } from '../domain/collections.ts';
import { areApart, SAME_PLACE } from '../domain/legs.ts';
import type { Depot } from '../domain/scenario.ts';
import { hasZero, MEASURE_NAMES, withoutZeros, type GivenLeg } from '../domain/tables/travel.ts';
import { formatCount } from '../domain/units.ts';
import type { Findings } from './preview-types.ts';

export type Site = Pick<Depot, 'id' | 'name' | 'location'>;
export type Answers = Record<string, string>;

export const pairKey = (from: string, to: string): string => `${from}\0${to}`;

const describeFirst = ([{ from, to }, ...others]: GivenLeg[]): string =>
  `${others.length > 0 ? 'such as ' : ''}from ${quoted(from)} to ${quoted(to)}`;

/** A zero is true of two docks on one site. Between places that lie apart, it stands for a cell that nobody filled in. */
export function withoutFalseZeros(legs: GivenLeg[], sites: Site[], answers: Answers, findings: Findings): GivenLeg[] {
  const siteOf = byId(sites);
  const [apart, unclear]: GivenLeg[][] = [[], []];
  const kept = legs.flatMap((leg) => {
    if (!hasZero(leg)) return leg;
    const isLong = (leg.km ?? 0) > SAME_PLACE.km || (leg.minutes ?? 0) > SAME_PLACE.minutes;
    const isApart = isLong || areApart(siteOf.get(leg.from)?.location, siteOf.get(leg.to)?.location);
    if (isApart !== false) (isApart ? apart : unclear).push(leg);
    return (isApart ?? answers.zeros !== 'true') ? (withoutZeros(leg) ?? []) : leg;
  });
  if (apart.length > 0) {
    const cause = `0 is taken as not filled in for ${formatCount(apart.length, 'leg')} between places that lie apart`;
    findings.warnings.unshift({ place: '', cause: `${cause}, ${describeFirst(apart)}` });
  }
  if (unclear.length > 0 && answers.zeros === undefined) {
    const fact = `has 0 for ${formatCount(unclear.length, 'leg')}, ${describeFirst(unclear)}`;
    findings.questions.push({
      id: 'zeros',
      place: '',
      cause: `it ${fact}; empty those cells, or give the places their locations`,
      question: `The table ${fact}. What does it mean?`,
      options: [
        { answer: 'empty', label: 'The figure is not known' },
        { answer: 'true', label: 'The places are on one site' },
      ],
    });
  }
  return kept;
}

/** A figure that is given one way is either meant for both ways, or it is not; only the table's owner knows. */
export function withReturnLegs(legs: GivenLeg[], answers: Answers, findings: Findings): GivenLeg[] {
  if (answers.bothWays === 'no') return legs;
  const given = new Map(legs.map((leg) => [pairKey(leg.from, leg.to), leg]));
  const backOf = ({ from, to }: GivenLeg): GivenLeg | undefined => given.get(pairKey(to, from));
  const oneWay = legs.filter((leg) => {
    const back = backOf(leg);
    return !back || (!back.noWay && MEASURE_NAMES.some((measure) => measure in leg && !(measure in back)));
  });
  if (oneWay.length === 0) return legs;
  if (answers.bothWays === 'yes') {
    for (const leg of oneWay)
      given.set(pairKey(leg.to, leg.from), { ...leg, ...backOf(leg), from: leg.to, to: leg.from });
    return [...given.values()];
  }
  const which = legs.length > 1 && oneWay.length === legs.length ? 'each pair' : formatCount(oneWay.length, 'pair');
  const fact = `gives ${which} in one direction only, ${describeFirst(oneWay)}`;
  findings.questions.push({
    id: 'bothWays',
    place: '',
    cause: `it ${fact}; add the other`,
    question: `The table ${fact}. Is the way back the same?`,
    options: [
      { answer: 'yes', label: 'Yes, use it both ways' },
      { answer: 'no', label: 'No, only as given' },
    ],
  });
  return legs;
}
