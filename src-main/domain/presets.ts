/** Common packaging and trucks, as starting points to be edited. Costs and loading heights are our own round figures. */
import type { z } from 'zod';
import { boxTypeSchema, palletTypeSchema, vehicleTypeSchema, type BoxType } from './scenario.ts';
import type { PalletType, VehicleType } from './scenario.ts';

/**
 * Sizes, tares and safe loads from EPAL (epal-pallets.org, epal-pallets.de) and, for EPAL 2, pallit.com. The EUR
 * pallet's load is that for uneven loading (vmp-logistics.de). What may stand on top depends on the goods: none is set.
 */
const PALLETS = [
  { id: 'EUR', name: 'EUR pallet (EPAL 1)', widthMm: 800, deckMm: 144, tareKg: 25, maxLoadKg: 1000 },
  { id: 'IND', name: 'Industrial pallet (EPAL 3)', widthMm: 1000, deckMm: 144, tareKg: 30, maxLoadKg: 1500 },
  { id: 'IND-2', name: 'Industrial pallet (EPAL 2)', widthMm: 1000, deckMm: 162, tareKg: 35, maxLoadKg: 1250 },
];

export const PALLET_PRESETS: PalletType[] = PALLETS.map((pallet) =>
  palletTypeSchema.parse({ ...pallet, lengthMm: 1200, maxHeightMm: 1200, cost: 3 }),
);

/** Nominal sizes of VDA 4500, whose boxes hold up to 20 kg (de.wikipedia.org/wiki/Kleinladungsträger). */
const KLT = [
  ['3215', 300, 200, 147],
  ['4315', 400, 300, 147],
  ['4329', 400, 300, 280],
  ['6415', 600, 400, 147],
  ['6429', 600, 400, 280],
] as const;

export const BOX_PRESETS: BoxType[] = KLT.map(([code, lengthMm, widthMm, heightMm]) =>
  boxTypeSchema.parse({ id: `KLT-${code}`, name: `KLT ${code}`, lengthMm, widthMm, heightMm, weightKg: 20 }),
);

/** The EU's rules above 3.5 t: 45 min of break after 4.5 h, and 9 h of driving a day (compliancehub.co.uk). */
const DRIVING_RULES = { maxDrivingMin: 540, drivingBreak: { afterMin: 270, minutes: 45 } };

/**
 * Bodies vary. The van's payload is from Commercial Motor (17 June 2004), the 7.5 t truck from lagerlogistiker.com,
 * the trailer from timocom.co.uk and the mega trailer's body from de.wikipedia.org/wiki/Megatrailer. The van's body,
 * the 18 t truck and the mega trailer's payload are estimates. The weights of 18 t and 40 t and the trailers' height are
 * the limits of Directive 96/53/EC, Annex I. The other outer heights are estimates: the body, on a floor at the high end
 * of its class. The van's is near the 2,820 mm of a Sprinter with a high roof (vanadvisor.com).
 */
const VEHICLES: Omit<z.input<typeof vehicleTypeSchema>, 'count'>[] = [
  {
    id: 'VAN',
    name: '3.5 t van',
    payloadKg: 1200,
    cargo: { lengthMm: 4300, widthMm: 1780, heightMm: 1900 },
    heightMm: 2800,
    grossKg: 3500,
    access: 'rear',
    fixedCost: 60,
    costPerKm: 0.3,
  },
  {
    id: '7.5T',
    name: '7.5 t box truck',
    payloadKg: 3000,
    cargo: { lengthMm: 6100, widthMm: 2400, heightMm: 2260 },
    heightMm: 3550,
    grossKg: 7500,
    access: 'rear',
    fixedCost: 90,
    costPerKm: 0.45,
    ...DRIVING_RULES,
  },
  {
    id: '18T',
    name: '18 t curtain-sider',
    payloadKg: 9000,
    cargo: { lengthMm: 7300, widthMm: 2450, heightMm: 2400 },
    heightMm: 3900,
    grossKg: 18_000,
    access: 'side',
    fixedCost: 150,
    costPerKm: 0.65,
    ...DRIVING_RULES,
  },
  {
    id: 'TRAILER',
    name: '13.6 m curtain trailer',
    payloadKg: 24_000,
    cargo: { lengthMm: 13_600, widthMm: 2450, heightMm: 2700 },
    heightMm: 4000,
    grossKg: 40_000,
    access: 'side',
    fixedCost: 220,
    costPerKm: 0.9,
    ...DRIVING_RULES,
  },
  {
    id: 'MEGA',
    name: 'Mega trailer',
    payloadKg: 24_000,
    cargo: { lengthMm: 13_600, widthMm: 2480, heightMm: 3000 },
    heightMm: 4000,
    grossKg: 40_000,
    access: 'side',
    fixedCost: 230,
    costPerKm: 0.95,
    ...DRIVING_RULES,
  },
];

export const VEHICLE_PRESETS: VehicleType[] = VEHICLES.map((type) =>
  vehicleTypeSchema.parse({ ...type, count: 1, costPerHour: 24 }),
);
