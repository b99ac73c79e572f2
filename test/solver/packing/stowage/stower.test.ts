import { describe, expect, it } from 'vitest';
import { required } from '../../../../src-main/domain/collections.ts';
import type { VehicleType } from '../../../../src-main/domain/scenario.ts';
import type { PalletShape, StopLoad } from '../../../../src-main/solver/packing/stowage/load.ts';
import { Stower } from '../../../../src-main/solver/packing/stowage/stower.ts';
import { pallet, stop, times, vehicle, violationsOf } from './trips.ts';

const eur = (more: Partial<PalletShape> = {}) => pallet(1200, 800, more);
const industrial = (more: Partial<PalletShape> = {}) => pallet(1200, 1000, more);
const trailer = (more: Partial<VehicleType> = {}) => vehicle(13600, 2450, 2700, more);
const rigid = vehicle(7300, 2450, 2400, { access: 'rear' });
const onePlace = vehicle(1200, 1000, 2400);
const axles = { frontXMm: 1600, rearXMm: 9300, frontMaxKg: 9500, rearMaxKg: 18000 };

/** The layout of a trip that the quick placement takes, once the checker has passed it. */
function stowed(type: VehicleType, stops: StopLoad[]) {
  const stower = new Stower(type);
  expect(stower.fits(stops)).toBe(true);
  const layout = required(stower.layout(stops), 'a layout');
  expect(violationsOf(type, stops, layout)).toEqual([]);
  return layout;
}

function expectRefuted(type: VehicleType, stops: StopLoad[]) {
  const stower = new Stower(type);
  expect([stower.fits(stops), stower.layout(stops), stower.cannotFit(stops)]).toEqual([false, undefined, true]);
}

describe('the floor', () => {
  it.each(['any', 'side', 'rear'] as const)('of a trailer takes 34 EUR or 26 industrial pallets: %s', (access) => {
    stowed(trailer({ access }), [stop(times(34, eur), times(26, industrial))]);
    expectRefuted(trailer({ access }), [stop(times(35, eur))]);
    expectRefuted(trailer({ access }), [stop([], times(27, industrial))]);
  });

  it('is filled to the millimetre by mixed footprints', () => {
    // Each lane: 12 x 1000 + 2 x 800 = 13600 mm.
    stowed(trailer(), [stop([...times(24, industrial), ...times(4, eur)])]);
    // By area this would fit, but 13 industrial pallets leave a lane only 600 mm.
    expectRefuted(trailer(), [stop([...times(26, industrial), eur()])]);
  });

  it('takes pallets turned both ways side by side', () => {
    // A lane of 1200 mm with three across, and one of 800 mm with two lengthwise.
    stowed(vehicle(2400, 2000, 2000), [stop(times(5, eur))]);
  });

  it.each(['any', 'side', 'rear'] as const)('takes a plain grid of nearly square pallets: %s', (access) => {
    // Ten rows of three; with the turns mixed, the first rows found leave room for fewer.
    stowed(vehicle(8307, 2287, 2000, { access }), [stop(times(30, () => pallet(802, 711)))]);
  });

  it('takes a pinwheel, with effort', () => {
    expect(new Stower(vehicle(5, 5, 1500)).fitsWithEffort([stop(times(4, () => pallet(3, 2)))])).toBe(true);
  });

  it('takes hundreds of small pallets', () => {
    const small = () => pallet(400, 300, { weightKg: 10 });
    stowed(vehicle(12000, 2400, 2000, { access: 'rear' }), [stop(times(120, small)), stop(times(120, small))]);
  });

  it.each(['any', 'rear'] as const)('may be given as practically endless: %s', (access) => {
    const mixed = () => [eur(), industrial()];
    const endless = vehicle(1e9, 1e9, 1e9, { access });
    stowed(endless, [stop(mixed(), mixed()), stop(mixed(), mixed())]);
    expect(new Stower(endless, mixed()).floorShare(eur())).toBeLessThan(1e-9);
  });

  it('takes a trip with no stops', () => {
    expect(new Stower(rigid).layout([])).toEqual([]);
  });

  it('gives pickups the room that deliveries have freed, and no more', () => {
    const swaps = times(17, () => stop([eur(), eur()], [eur(), eur()]));
    stowed(trailer({ access: 'side' }), swaps);
    expectRefuted(trailer(), [stop([], [eur()]), ...swaps]);
  });
});

describe('a rear door', () => {
  it('in a single lane lets no pickup in until the last delivery is out', () => {
    const narrow = vehicle(3700, 900, 2000, { access: 'rear' });
    expectRefuted(narrow, [stop([eur()], [eur()]), stop([eur()])]);
    stowed(narrow, [stop([eur()]), stop([eur()], [eur()])]);
  });

  it('hands the middle one of three lanes from the deliveries to the pickups', () => {
    const swaps = (stops: number) => times(stops, () => stop(times(3, eur), times(3, eur)));
    // Six to a lane. After the first of five stops, 12 deliveries fill two lanes; before the last, 12 pickups do.
    stowed(rigid, swaps(5));
    expectRefuted(rigid, swaps(6));
  });
});

describe('side curtains', () => {
  it('reach a middle lane when its neighbours are gone', () => {
    const square = () => pallet(800, 800);
    stowed(vehicle(1600, 2400, 2000, { access: 'side' }), [stop(times(3, square)), stop(times(3, square))]);
  });
});

describe('stacks', () => {
  const low = (more: Partial<PalletShape> = {}) => eur({ heightMm: 800, bearsKg: 1000, ...more });

  it('double a trailer', () => {
    const half = () => low({ heightMm: 1350 });
    stowed(trailer(), [stop(times(33, half)), stop(times(35, half))]);
    expectRefuted(trailer(), [stop(times(33, half)), stop(times(36, half))]);
  });

  it('put the first delivery and the last pickup on top', () => {
    const layout = stowed(onePlace, [stop([low()]), stop([low()], [low()]), stop([], [low()])]);
    expect(layout.flatMap(({ unload, load }) => [...unload, ...load]).map(({ z }) => z)).toEqual([800, 0, 0, 800]);
    expectRefuted(onePlace, [stop([low()]), stop([low({ bearsKg: -1 })])]);
    expectRefuted(onePlace, [stop([], [low()]), stop([low()])]);
  });

  it('keep to the roof, and to what the base bears of all that is above', () => {
    stowed(onePlace, [stop([low({ bearsKg: 800 }), low({ bearsKg: 400 }), low({ bearsKg: -1 })])]);
    expectRefuted(onePlace, [stop([low({ bearsKg: 799 }), low({ bearsKg: 400 }), low({ bearsKg: -1 })])]);
    expectRefuted(onePlace, [stop([low(), low(), low({ heightMm: 801 })])]);
  });

  it('put a smaller footprint on a larger, never the other way round', () => {
    stowed(onePlace, [stop([low({ bearsKg: -1 }), low({ widthMm: 1000 })])]);
    expectRefuted(onePlace, [stop([low(), low({ widthMm: 1000, bearsKg: -1 })])]);
  });

  it('put two half pallets side by side on a whole one, with effort', () => {
    const stops = [stop([low(), ...times(2, () => pallet(800, 600))])];
    expect(violationsOf(onePlace, stops, required(new Stower(onePlace).layout(stops), 'a layout'))).toEqual([]);
  });
});

describe('axles', () => {
  const heavy = () => eur({ weightKg: 1000 });

  it('move a heavy load back, in one block and no further than they must', () => {
    const [{ unload }] = stowed(trailer({ axles }), [stop(times(16, heavy))]);
    // 16 t put 9.5 t on the kingpin from 9300 - 7700 x 9.5 / 16 = 4728.1 mm; the block is 6400 mm long.
    expect([...new Set(unload.map(({ x }) => x))].reverse()).toEqual(
      [0, 1, 2, 3, 4, 5, 6, 7].map((i) => 1529 + 800 * i),
    );
  });

  it('hold on every leg of a full trailer that empties', () => {
    const stops = [stop(times(17, () => eur({ weightKg: 300 }))), stop(times(17, heavy))];
    const type = trailer({ axles, access: 'side' });
    expect(violationsOf(type, stops, required(new Stower(type).layout(stops), 'a layout'))).toEqual([]);
    // Behind a rear door the last delivery has a lane to itself.
    expect(new Stower(trailer({ axles, access: 'rear' })).fitsWithEffort(stops)).toBe(true);
  });

  it('refute a load that has no room to move', () => {
    // A full floor has its centre at 6800 mm: 27.2 t put 18.4 t on the rear axles.
    expectRefuted(trailer({ axles }), [stop(times(34, () => eur({ weightKg: 800 })))]);
  });

  it('bear loose freight from the middle of the body', () => {
    // The rear axles take 5200 / 7700 of it.
    stowed(trailer({ axles }), [stop([], [], 26_600, 0)]);
    expectRefuted(trailer({ axles }), [stop([], [], 0, 26_700)]);
  });
});

describe('a printed layout', () => {
  const low = (weightKg: number) => eur({ heightMm: 1000, bearsKg: 1000, weightKg });

  it('stacks nothing while there is floor, and starts at the front wall', () => {
    const layout = stowed(trailer(), [stop([], [low(100), low(100)]), stop([], [low(100), low(100)])]);
    const places = layout.map(({ load }) => load.map(({ x, z }) => `${x} ${z}`));
    expect(places).toEqual([times(2, () => '0 0'), times(2, () => '800 0')]);
  });

  it('has heavy under light', () => {
    const [{ unload }] = stowed(onePlace, [stop([low(100), eur({ heightMm: 900, bearsKg: 200, weightKg: 600 })])]);
    expect(unload.map((place) => place.pallet)).toEqual([0, 1]);
  });

  it('shares the weight between left and right', () => {
    const weights = [900, 100, 900, 100];
    const [{ unload }] = stowed(trailer(), [stop(weights.map((weightKg) => eur({ weightKg })))]);
    expect(
      unload
        .filter(({ y }) => y === 0)
        .map((place) => weights[place.pallet])
        .sort(),
    ).toEqual([100, 900]);
  });
});

describe('a pallet alone', () => {
  it('is taken either way round, under the roof', () => {
    const stower = new Stower(vehicle(800, 1200, 1500));
    expect([eur(), industrial(), eur({ heightMm: 1501 })].map((shape) => stower.takes(shape))).toEqual([
      true,
      false,
      false,
    ]);
  });

  it('is not taken by a vehicle with no body, which still takes loose freight', () => {
    const stower = new Stower({ ...trailer(), cargo: undefined });
    expect([stower.takes(eur()), stower.cannotFit([stop([eur()])])]).toEqual([false, true]);
    expect(stower.layout([stop([], [], 10, 20)])).toEqual([{ unload: [], load: [] }]);
  });

  it.each([
    { name: 'EUR', shape: eur(), places: 34 },
    { name: 'industrial', shape: industrial(), places: 26 },
    { name: 'two high', shape: eur({ heightMm: 1000, bearsKg: 1000 }), places: 68 },
    { name: 'two high by weight', shape: eur({ heightMm: 500, bearsKg: 400 }), places: 68 },
  ])('has the share of the floor that its kind allows: $name', ({ shape, places }) => {
    expect(new Stower(trailer(), [shape]).floorShare(shape)).toBeCloseTo(1 / places, 9);
  });
});
