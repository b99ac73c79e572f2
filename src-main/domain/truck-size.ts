/** The figures of a vehicle that road signs ask about. What its type does not state is taken on the safe side. */
import type { VehicleType } from './scenario.ts';
import { formatNumber } from './units.ts';

export interface TruckSize {
  heightMm: number;
  widthMm: number;
  lengthMm: number;
  /** The plated weight, which stands for the actual weight too. */
  grossKg: number;
  /** On its heaviest axle, and on its heaviest group of axles. */
  axleKg: number;
  bogieKg: number;
  trailers: number;
}

/** A goods vehicle that no limit of size stops. */
export const NO_SIZE: TruckSize = {
  heightMm: 0,
  widthMm: 0,
  lengthMm: 0,
  grossKg: 0,
  axleKg: 0,
  bogieKg: 0,
  trailers: 0,
};

export const MEASURES = Object.keys(NO_SIZE) as (keyof TruckSize)[];

/** Above this a goods vehicle is a heavy one, which signs for trucks apply to. */
export const VAN_KG = 3500;

/** The limits of Directive 96/53/EC, Annex I. */
const LEGAL = {
  heightMm: 4000,
  widthMm: 2550,
  rigidMm: 12_000,
  articulatedMm: 16_500,
  roadTrainMm: 18_750,
  axleKg: 11_500,
  tandemKg: 19_000,
  triAxleKg: 24_000,
  twoAxlesKg: 18_000,
  rigidKg: 32_000,
};

/**
 * The usual plated weights; those from 18 t are the Directive's. The other figures are our own estimates. A vehicle
 * with more payload or a longer body than a class has is taken to be of the next. `overBodyMm` is the height of the
 * floor and the roof together, and `heightMm` is for a vehicle whose body is unknown.
 */
const CLASSES = [
  { grossKg: VAN_KG, payloadKg: 1400, bodyMm: 4900, overBodyMm: 1100, heightMm: 3300 },
  { grossKg: 7500, payloadKg: 3000, bodyMm: 7300, overBodyMm: 1300, heightMm: 3700 },
  { grossKg: 12_000, payloadKg: 5500, bodyMm: 8300, overBodyMm: 1400, heightMm: LEGAL.heightMm },
  { grossKg: 18_000, payloadKg: 10_000, bodyMm: 10_000, overBodyMm: 1500, heightMm: LEGAL.heightMm },
  { grossKg: 26_000, payloadKg: 15_000, bodyMm: 10_000, overBodyMm: 1500, heightMm: LEGAL.heightMm },
  { grossKg: 40_000, payloadKg: 26_000, bodyMm: Infinity, overBodyMm: 1500, heightMm: LEGAL.heightMm },
  { grossKg: 44_000, payloadKg: 29_000, bodyMm: Infinity, overBodyMm: 1500, heightMm: LEGAL.heightMm },
];
const HEAVIEST = CLASSES[CLASSES.length - 1];

/** These are estimates too. A mega trailer has the lowest floor, with 3 m of load space in 4 m. */
const LEAST_OVER_BODY_MM = 1000;
const CAB_MM = 2700;
const VAN_WALLS_MM = 250;
const VAN_BODY_WIDTH_MM = 2100;
const TRUCK_WALLS_MM = 50;
const LONGEST_RIGID_BODY_MM = 10_000;
const LONGEST_SEMI_TRAILER_MM = 13_700;
const REAR_AXLE_SHARE = 0.7;

type Stated = Pick<VehicleType, 'payloadKg' | 'cargo' | 'heightMm' | 'widthMm' | 'lengthMm' | 'grossKg'>;

function likelyGrossKg({ payloadKg, cargo }: Stated): number {
  const fitting = CLASSES.find((each) => payloadKg <= each.payloadKg && (cargo?.lengthMm ?? 0) <= each.bodyMm);
  return fitting?.grossKg ?? payloadKg + HEAVIEST.grossKg - HEAVIEST.payloadKg;
}

function combinationMm(bodyMm: number | undefined): number {
  if (bodyMm !== undefined && bodyMm <= LONGEST_SEMI_TRAILER_MM) return LEGAL.articulatedMm;
  return Math.max(LEGAL.roadTrainMm, (bodyMm ?? 0) + CAB_MM);
}

/** A guess stops at the legal limit, unless the load space alone shows that the vehicle is past it. */
export function sizeOf(type: Stated): TruckSize {
  const { cargo, grossKg = likelyGrossKg(type) } = type;
  const usual = CLASSES.find((each) => grossKg <= each.grossKg) ?? HEAVIEST;
  const hasTrailer = grossKg > LEGAL.rigidKg || (cargo?.lengthMm ?? 0) > LONGEST_RIGID_BODY_MM;
  const likelyHeightMm = cargo
    ? Math.max(cargo.heightMm + LEAST_OVER_BODY_MM, Math.min(LEGAL.heightMm, cargo.heightMm + usual.overBodyMm))
    : usual.heightMm;
  const likelyWidthMm =
    grossKg <= VAN_KG
      ? (cargo?.widthMm ?? VAN_BODY_WIDTH_MM) + VAN_WALLS_MM
      : Math.max(LEGAL.widthMm, (cargo?.widthMm ?? 0) + TRUCK_WALLS_MM);
  const likelyLengthMm = hasTrailer
    ? combinationMm(cargo?.lengthMm)
    : Math.min(LEGAL.rigidMm, (cargo?.lengthMm ?? usual.bodyMm) + CAB_MM);
  const axleKg = Math.min(LEGAL.axleKg, Math.round(grossKg * REAR_AXLE_SHARE));
  return {
    heightMm: type.heightMm ?? likelyHeightMm,
    widthMm: type.widthMm ?? likelyWidthMm,
    lengthMm: type.lengthMm ?? likelyLengthMm,
    grossKg,
    axleKg,
    bogieKg: grossKg <= LEGAL.twoAxlesKg ? axleKg : hasTrailer ? LEGAL.triAxleKg : LEGAL.tandemKg,
    trailers: Number(hasTrailer),
  };
}

/** Whether `truck` may go wherever `other` may. */
export const isWithin = (truck: TruckSize, other: TruckSize): boolean =>
  MEASURES.every((measure) => truck[measure] <= other[measure]);

export const isSameSize = (truck: TruckSize, other: TruckSize): boolean =>
  MEASURES.every((measure) => truck[measure] === other[measure]);

/** Each once, the heaviest first. A type without vehicles counts too, since a what-if may give it some. */
export const fleetSizesOf = (fleet: readonly VehicleType[]): TruckSize[] =>
  fleet
    .map(sizeOf)
    .filter((size, at, all) => all.findIndex((other) => isSameSize(size, other)) === at)
    .sort((a, b) => b.grossKg - a.grossKg || b.heightMm - a.heightMm);

/** "a truck of 3.8 m and 18 t". */
export function describeTruck({ heightMm, grossKg }: TruckSize): string {
  const figures = [
    heightMm > 0 && `${formatNumber(heightMm / 1000, 2)} m`,
    grossKg > 0 && `${formatNumber(grossKg / 1000, 2)} t`,
  ].filter(Boolean);
  return figures.length > 0 ? `a truck of ${figures.join(' and ')}` : 'a truck';
}
