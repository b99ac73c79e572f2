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

/**
 * Outer size, tare and load from transportly.at/lexikon/gitterbox. The top load is that of the older boxes in the pool
 * (de.wikipedia.org/wiki/Gitterboxpalette), and the floor's height is our estimate. Its feet fit only another's frame.
 */
export const MESH_BOX = {
  id: 'MESH',
  name: 'Mesh box (EPAL box pallet)',
  lengthMm: 1240,
  widthMm: 835,
  maxHeightMm: 970,
  deckMm: 144,
  tareKg: 70,
  maxLoadKg: 1500,
  maxTopLoadKg: 4400,
  cost: 8,
};

export const PALLET_PRESETS: PalletType[] = [...PALLETS, MESH_BOX].map((pallet) =>
  palletTypeSchema.parse({ lengthMm: 1200, maxHeightMm: 1200, cost: 3, ...pallet, stacksOn: [pallet.id] }),
);

/**
 * Nominal footprints of VDA 4500, whose boxes hold up to 20 kg (de.wikipedia.org/wiki/Kleinladungsträger). A box of
 * 147.5 or 280 mm sinks 15 mm into the one below, so it adds 132.5 or 265 (en.wikipedia.org/wiki/Euro_container).
 * The first is rounded up to a whole millimetre.
 */
const KLT = [
  ['3215', 300, 200, 133],
  ['4315', 400, 300, 133],
  ['4329', 400, 300, 265],
  ['6415', 600, 400, 133],
  ['6429', 600, 400, 265],
] as const;

export const BOX_PRESETS: BoxType[] = KLT.map(([code, lengthMm, widthMm, heightMm]) =>
  boxTypeSchema.parse({
    id: `KLT-${code}`,
    name: `KLT ${code}`,
    lengthMm,
    widthMm,
    heightMm,
    weightKg: 20,
    modular: true,
  }),
);

/** Our own round figure, for the forks to lift a pallet clear of the floor or of the pallet under it. */
export const USUAL_HEADROOM_MM = 100;

/** Our own rule: a full load may have its centre a quarter of the way from the middle to a wall. */
export const usualImbalanceKg = (payloadKg: number): number => Math.round(payloadKg / 4);

/**
 * Bodies vary. The van's payload is from Commercial Motor (17 June 2004), the 7.5 t truck from lagerlogistiker.com,
 * the trailer from timocom.co.uk and the mega trailer's body from de.wikipedia.org/wiki/Megatrailer. The van's body,
 * the 18 t truck and the mega trailer's payload are estimates.
 *
 * The weights of 18 t and 40 t, the trucks' width and the trailers' height and length are the limits of Directive
 * 96/53/EC, Annex I. The other outer heights and lengths are estimates: the body, on a floor at the high end of its
 * class, behind a cab. The van's height is near the 2,820 mm of a Sprinter with a high roof (vanadvisor.com).
 *
 * An axle's figure is what it may bear, less what the empty vehicle puts on it. A driven axle may bear 11.5 t and a
 * trailer's three axles 24 t (the same Annex, as transportxxl.eu gives it), and a kingpin 12 t (cargobeamer.eu). The
 * lighter axles' limits, the empty weights and the positions are our estimates; each type's comment has them.
 */
const SEMI_TRAILER = {
  payloadKg: 24_000,
  heightMm: 4000,
  widthMm: 2550,
  lengthMm: 16_500,
  grossKg: 40_000,
  access: 'side',
  // Empty, 2 t and 5 t. Another 0.5 t is kept off the kingpin, for the tractor's driven axle.
  axles: { frontXMm: 1600, rearXMm: 9300, frontMaxKg: 9500, rearMaxKg: 19_000 },
} as const;

const VEHICLES: Omit<z.input<typeof vehicleTypeSchema>, 'count'>[] = [
  {
    id: 'VAN',
    name: '3.5 t van',
    payloadKg: 1200,
    cargo: { lengthMm: 4300, widthMm: 1780, heightMm: 1900 },
    heightMm: 2800,
    widthMm: 2030,
    lengthMm: 7000,
    grossKg: 3500,
    access: 'rear',
    // Plated for 1.85 t and 2.25 t; empty, 1.3 t and 1 t.
    axles: { frontXMm: -1350, rearXMm: 2975, frontMaxKg: 550, rearMaxKg: 1250 },
    fixedCost: 60,
    costPerKm: 0.3,
  },
  {
    id: '7.5T',
    name: '7.5 t box truck',
    payloadKg: 3000,
    cargo: { lengthMm: 6100, widthMm: 2400, heightMm: 2260 },
    heightMm: 3550,
    widthMm: 2550,
    lengthMm: 8100,
    grossKg: 7500,
    access: 'rear',
    // Plated for 3.4 t and 5 t; empty, 2.35 t and 2.15 t.
    axles: { frontXMm: -600, rearXMm: 3900, frontMaxKg: 1050, rearMaxKg: 2850 },
    fixedCost: 90,
    costPerKm: 0.45,
  },
  {
    id: '18T',
    name: '18 t curtain-sider',
    payloadKg: 9000,
    cargo: { lengthMm: 7300, widthMm: 2450, heightMm: 2400 },
    heightMm: 3900,
    widthMm: 2550,
    lengthMm: 9600,
    grossKg: 18_000,
    access: 'side',
    // Plated for 8 t and 11.5 t; empty, 4.8 t and 4.2 t.
    axles: { frontXMm: -800, rearXMm: 5100, frontMaxKg: 3200, rearMaxKg: 7300 },
    fixedCost: 150,
    costPerKm: 0.65,
  },
  {
    ...SEMI_TRAILER,
    id: 'TRAILER',
    name: '13.6 m curtain trailer',
    cargo: { lengthMm: 13_600, widthMm: 2450, heightMm: 2700 },
    fixedCost: 220,
    costPerKm: 0.9,
  },
  {
    ...SEMI_TRAILER,
    id: 'MEGA',
    name: 'Mega trailer',
    cargo: { lengthMm: 13_600, widthMm: 2480, heightMm: 3000 },
    fixedCost: 230,
    costPerKm: 0.95,
  },
];

export const VEHICLE_PRESETS: VehicleType[] = VEHICLES.map((type) =>
  vehicleTypeSchema.parse({
    ...type,
    count: 1,
    costPerHour: 24,
    driverRules: 'eu',
    headroomMm: USUAL_HEADROOM_MM,
    maxImbalanceKg: usualImbalanceKg(type.payloadKg),
  }),
);
