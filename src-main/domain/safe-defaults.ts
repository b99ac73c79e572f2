/**
 * What a type gets where the office says nothing. The figures are filled in when a row is typed or imported, so they
 * stand in the table to be seen and changed. In a stored type, as in a scenario file, a rule that is absent is off.
 */
import { MESH_BOX, USUAL_HEADROOM_MM, usualImbalanceKg, VEHICLE_PRESETS } from './presets.ts';
import type { BoxType, PalletType, VehicleType } from './scenario.ts';

type Axles = NonNullable<VehicleType['axles']>;

export const SAFETY_FIELDS = ['driverRules', 'headroomMm', 'maxImbalanceKg', 'axles'] as const;
export type SafetyFields = Pick<VehicleType, (typeof SAFETY_FIELDS)[number]>;

/**
 * Those of the preset that is nearest in payload and length, scaled to both. So a full load that is spread evenly is
 * within them, as it is within the preset's.
 */
function nearestAxles(payloadKg: number, lengthMm: number): Axles {
  const [{ axles, byLength, byPayload }] = VEHICLE_PRESETS.flatMap(({ axles, cargo, payloadKg: presetKg }) => {
    if (!axles || !cargo) return [];
    const [byLength, byPayload] = [lengthMm / cargo.lengthMm, payloadKg / presetKg];
    // The length weighs more, since it tells a rigid truck from a semi-trailer.
    const distance = 3 * Math.abs(Math.log(byLength)) + Math.abs(Math.log(byPayload));
    return [{ axles, byLength, byPayload, distance }];
  }).sort((a, b) => a.distance - b.distance);
  return {
    frontXMm: Math.round(axles.frontXMm * byLength),
    rearXMm: Math.round(axles.rearXMm * byLength),
    frontMaxKg: Math.round(axles.frontMaxKg * byPayload),
    rearMaxKg: Math.round(axles.rearMaxKg * byPayload),
  };
}

/** A vehicle without a body carries no pallets, so only its driver's hours can be checked. */
export function safeDefaultsOf({ payloadKg, cargo }: Pick<VehicleType, 'payloadKg' | 'cargo'>): SafetyFields {
  if (!cargo || payloadKg === 0) return { driverRules: 'eu' };
  return {
    driverRules: 'eu',
    headroomMm: USUAL_HEADROOM_MM,
    maxImbalanceKg: usualImbalanceKg(payloadKg),
    axles: nearestAxles(payloadKg, cargo.lengthMm),
  };
}

const KLT_FOOTPRINTS = ['200 300', '300 400', '400 600'];

const footprintOf = ({ lengthMm, widthMm }: { lengthMm: number; widthMm: number }): string =>
  `${Math.min(lengthMm, widthMm)} ${Math.max(lengthMm, widthMm)}`;

/** It is called a KLT and has one of the footprints of VDA 4500. Cartons of those sizes need no grid. */
export const isSmallLoadCarrier = (box: BoxType): boolean =>
  /(?<![a-z])klt(?![a-z])/i.test(`${box.id} ${box.name ?? ''}`) && KLT_FOOTPRINTS.includes(footprintOf(box));

export const isMeshBox = (type: PalletType): boolean => footprintOf(type) === footprintOf(MESH_BOX);
