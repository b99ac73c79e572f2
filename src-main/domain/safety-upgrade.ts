/** Master data from before the safe defaults: a store that is upgraded, or a master data file of that time. */
import { dequal } from 'dequal';
import type { MasterData } from './company.ts';
import { BOX_PRESETS, PALLET_PRESETS, VEHICLE_PRESETS } from './presets.ts';
import { isMeshBox, isSmallLoadCarrier, safeDefaultsOf } from './safe-defaults.ts';
import { nameOf, type BoxType, type PalletType, type VehicleType } from './scenario.ts';
import { formatKg, formatNumber } from './units.ts';

export type Types = Pick<MasterData, 'vehicleTypes' | 'boxTypes' | 'palletTypes'>;

/** What the presets had then, and no longer have. */
const EARLIER = {
  drivingBreak: { afterMin: 270, minutes: 45 },
  maxDrivingMin: 540,
  kltHeightMm: new Map([
    [133, 147],
    [265, 280],
  ]),
};

/** A preset keeps its id or its name, and its size. Its count, costs and hours are there to be changed. */
function presetOf<Type extends { id: string; name?: string }>(
  type: Type,
  presets: Type[],
  hasSize: (preset: Type) => boolean,
): Type | undefined {
  return presets.find((preset) => (preset.id === type.id || preset.name === type.name) && hasSize(preset));
}

/** Whatever the office has entered stays. */
function filledFrom<Type extends object>(type: Type, figures: Partial<Type>): Type {
  const lacking = Object.entries(figures).filter(([field]) => type[field as keyof Type] === undefined);
  return { ...type, ...Object.fromEntries(lacking) };
}

function upgradedVehicle<Type extends VehicleType>(type: Type): Type {
  const safe = filledFrom(type, safeDefaultsOf(type) as Partial<Type>);
  const hasSize = (preset: VehicleType): boolean =>
    preset.payloadKg === type.payloadKg && dequal(preset.cargo, type.cargo);
  const preset = presetOf<VehicleType>(type, VEHICLE_PRESETS, hasSize);
  if (!preset) return safe;
  const { heightMm, widthMm, lengthMm, grossKg } = preset;
  const sized = filledFrom(safe, { heightMm, widthMm, lengthMm, grossKg } as Partial<Type>);
  // The EU's hours hold both, and allow the break in two parts.
  if (dequal(sized.drivingBreak, EARLIER.drivingBreak)) delete sized.drivingBreak;
  if (sized.maxDrivingMin === EARLIER.maxDrivingMin) delete sized.maxDrivingMin;
  return sized;
}

function upgradedBox<Type extends BoxType>(type: Type): Type {
  const hasSize = ({ lengthMm, widthMm, heightMm }: BoxType): boolean =>
    lengthMm === type.lengthMm && widthMm === type.widthMm && EARLIER.kltHeightMm.get(heightMm) === type.heightMm;
  const preset = presetOf<BoxType>(type, BOX_PRESETS, hasSize);
  if (preset) return { ...type, heightMm: preset.heightMm, modular: true };
  return isSmallLoadCarrier(type) ? { ...type, modular: true } : type;
}

/** The office's own types go on standing on each other, but mesh boxes and pallets are kept apart. */
function upgradedPallet<Type extends PalletType>(type: Type, all: Type[]): Type {
  if (type.stacksOn) return type;
  const hasSize = ({ lengthMm, widthMm }: PalletType): boolean =>
    lengthMm === type.lengthMm && widthMm === type.widthMm;
  if (presetOf<PalletType>(type, PALLET_PRESETS, hasSize) && type.maxTopLoadKg === 0)
    return { ...type, stacksOn: [type.id] };
  const alike = all.filter((other) => isMeshBox(other) === isMeshBox(type));
  return alike.length === all.length ? type : { ...type, stacksOn: alike.map(({ id }) => id) };
}

export function withSafetyUpgrade({ vehicleTypes, boxTypes, palletTypes }: Types): Types {
  return {
    vehicleTypes: vehicleTypes.map(upgradedVehicle),
    boxTypes: boxTypes.map(upgradedBox),
    palletTypes: palletTypes.map((type) => upgradedPallet(type, palletTypes)),
  };
}

function gainsOf(before: Types, after: Types): [type: { id: string; isArchived: boolean }, gains: unknown[]][] {
  const palletName = (id: string): string => nameOf(after.palletTypes.find((type) => type.id === id) ?? { id });
  return [
    ...after.vehicleTypes.map((type, at): [typeof type, unknown[]] => {
      const isNew = (field: keyof VehicleType): boolean => type[field] !== before.vehicleTypes[at][field];
      return [
        type,
        [
          isNew('driverRules') && 'EU hours',
          isNew('headroomMm') && `${formatNumber(type.headroomMm ?? 0)} mm of headroom`,
          isNew('maxImbalanceKg') && `side balance within ${formatKg(type.maxImbalanceKg ?? 0)}`,
          isNew('axles') && 'estimated axle limits',
          (isNew('grossKg') || isNew('lengthMm')) && 'plated weight and outer size',
        ],
      ];
    }),
    ...after.boxTypes.map((type, at): [typeof type, unknown[]] => [
      type,
      [
        type.modular !== before.boxTypes[at].modular && 'stacks on its grid',
        type.heightMm !== before.boxTypes[at].heightMm && `counts ${type.heightMm} mm, its height in a stack`,
      ],
    ]),
    ...after.palletTypes.map((type, at): [typeof type, unknown[]] => [
      type,
      [
        type.stacksOn !== before.palletTypes[at].stacksOn &&
          `stands only on ${type.stacksOn?.map(palletName).join(', ')}`,
      ],
    ]),
  ];
}

/** Gives a line for each type in use that the upgrade changed. */
export function describeSafetyUpgrade(before: Types, after: Types): string[] {
  return gainsOf(before, after).flatMap(([type, gains]) =>
    !type.isArchived && gains.some(Boolean) ? `${nameOf(type)}: ${gains.filter(Boolean).join(', ')}.` : [],
  );
}
