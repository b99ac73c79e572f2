/** A way from one spot on the roads to another, and its length, time and shape. */
import type { TolledLeg } from '../../domain/legs.ts';
import type { Line } from '../../domain/map.ts';
import { roundTo } from '../../domain/units.ts';
import { lineMetres, pointAt, stepMetres } from '../lines.ts';
import { edgeOf, isForward, type Edges } from '../network.ts';
import type { Driving } from './driving.ts';

export interface Path {
  arcs: number[];
  /** How far along the first arc it starts, and how far along the last it ends. */
  startShare: number;
  endShare: number;
  cost: number;
}

export function measure(driving: Driving, { arcs, startShare, endShare }: Path): TolledLeg {
  const { lengthCm } = driving.network.edges;
  let [cm, tollCm, ms] = [0, 0, 0];
  for (let at = 0; at < arcs.length; at++) {
    const share = (at === arcs.length - 1 ? endShare : 1) - (at === 0 ? startShare : 0);
    const drivenCm = share * lengthCm[edgeOf(arcs[at])];
    cm += drivenCm;
    tollCm += drivenCm * driving.isTolled[arcs[at]];
    ms += share * driving.arcTime[arcs[at]] + (at > 0 ? driving.turnTime(arcs[at - 1], arcs[at]) : 0);
  }
  const leg = { km: roundTo(cm / 100_000, 3), minutes: roundTo(ms / 60_000, 2) };
  return tollCm > 0 ? { ...leg, tollKm: roundTo(tollCm / 100_000, 3) } : leg;
}

/** The points of an edge between two shares of its length. */
function pointsAlong(edges: Edges, edge: number, fromShare: number, toShare: number): number[][] {
  const wholeM = lineMetres(edges, edge);
  const [fromM, toM] = [fromShare * wholeM, toShare * wholeM];
  const points: number[][] = [];
  for (let at = edges.first[edge], passedM = 0; at < edges.first[edge + 1] - 1 && passedM <= toM; at++) {
    const [a, b, stepM] = [pointAt(edges, at), pointAt(edges, at + 1), stepMetres(edges, at)];
    const pointAfter = (metres: number): number[] => {
      const share = Math.min(1, (metres - passedM) / (stepM || 1));
      return [roundTo(a.lon + share * (b.lon - a.lon), 6), roundTo(a.lat + share * (b.lat - a.lat), 6)];
    };
    if (passedM + stepM >= fromM) points.push(...(points.length === 0 ? [pointAfter(fromM)] : []), pointAfter(toM));
    passedM += stepM;
  }
  return points;
}

export function shapeOf(edges: Edges, { arcs, startShare, endShare }: Path): Line {
  const points = arcs.flatMap((arc, at) => {
    const [from, to] = [at === 0 ? startShare : 0, at === arcs.length - 1 ? endShare : 1];
    if (isForward(arc)) return pointsAlong(edges, edgeOf(arc), from, to);
    return pointsAlong(edges, edgeOf(arc), 1 - to, 1 - from).reverse();
  });
  return points.filter(([lon, lat], at) => at === 0 || lon !== points[at - 1][0] || lat !== points[at - 1][1]).flat();
}
