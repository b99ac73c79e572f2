/** Recasts a day of loose freight so that every order is pallets to stow, while its best cost stays the same. */
import { scenarioSchema } from '../../src-main/domain/scenario.ts';

const PALLET = { id: 'PALLET', lengthMm: 400, widthMm: 200, maxHeightMm: 1000 };

/** Pallets are as high as the body, so none is stacked. */
function recast(scenario, { access, floorOf, freightOf }) {
  const heightMm = PALLET.maxHeightMm;
  return scenarioSchema.parse({
    ...scenario,
    name: `${scenario.name} on pallets`,
    palletTypes: [PALLET],
    vehicleTypes: scenario.vehicleTypes.map((type) => ({ ...type, access, cargo: { ...floorOf(type), heightMm } })),
    orders: scenario.orders.map((order) => ({ ...order, palletType: PALLET.id, heightMm, ...freightOf(order) })),
  });
}

/** Each order is one ready pallet, behind side curtains. The floor takes 200, so only the payload binds. */
export const onPalletsByWeight = (scenario) =>
  recast(scenario, {
    access: 'side',
    floorOf: () => ({ lengthMm: 20_000, widthMm: 2 * PALLET.lengthMm }),
    freightOf: () => ({ quantity: 1 }),
  });

/**
 * Each kilogram is one pallet, behind a rear door. The floor has a place for each kilogram of payload and the pallets
 * weigh half as much, so only the floor binds. It suits days of deliveries with small whole weights.
 */
export const onPalletsByFloor = (scenario) =>
  recast(scenario, {
    access: 'rear',
    floorOf: ({ payloadKg }) => ({ lengthMm: payloadKg * PALLET.widthMm, widthMm: PALLET.lengthMm }),
    freightOf: ({ weightKg }) => ({ quantity: weightKg, weightKg: 0.5 }),
  });
