import { describe, expect, test } from 'vitest';
import { DEFAULT_SPEEDS } from '../../src-main/domain/roads.ts';
import { at, bypassed, roadsOf } from './tiny-network.ts';

const [DIRECT, ROUND] = [4, 8];
const FERRY = { highway: undefined, route: 'ferry' };

async function bothWays(drawing, profile) {
  const { km } = await roadsOf(drawing, profile);
  return [km('W', 'E'), km('E', 'W')];
}

describe('a truck of 3.8 m and 18 t', () => {
  test.each([
    {},
    { oneway: 'no', highway: 'motorway' },
    { oneway: 'yes', 'oneway:hgv': 'no' },
    { access: 'no', hgv: 'yes' },
    { access: 'private', motor_vehicle: 'permissive' },
    { bicycle: 'no' },
    { maxheight: '3.8' },
    { maxheight: 'default' },
    { maxheight: `13'0"` },
    { maxweight: '18' },
    { maxweight: '20 st' },
    { maxweight: '3.5', 'maxweight:hgv': '40' },
  ])('drives a road with %o', async (tags) => {
    expect(await bothWays(bypassed(tags))).toEqual([DIRECT, DIRECT]);
  });

  test.each([
    { oneway: 'yes' },
    { oneway: '1' },
    { 'oneway:hgv': 'yes' },
    { highway: 'motorway' },
    { junction: 'roundabout' },
    { 'hgv:backward': 'no' },
    { 'maxweight:backward': '12' },
  ])('drives only forwards with %o', async (tags) => {
    expect(await bothWays(bypassed(tags))).toEqual([DIRECT, ROUND]);
  });

  test('drives only backwards with oneway=-1', async () => {
    expect(await bothWays(bypassed({ oneway: '-1' }))).toEqual([ROUND, DIRECT]);
  });

  test.each([
    { highway: 'footway' },
    { highway: 'track' },
    { highway: 'construction' },
    { oneway: 'reversible' },
    { access: 'no' },
    { access: 'private' },
    { access: 'agricultural' },
    { vehicle: 'no' },
    { motor_vehicle: 'no' },
    { motorcar: 'no' },
    { hgv: 'no' },
    { access: 'yes', hgv: 'no' },
    { hgv: 'destination' },
    { access: 'delivery' },
    { maxheight: '3.7' },
    { maxheight: '3,5 m' },
    { maxheight: `12'3"` },
    { 'maxheight:physical': '3.2' },
    { maxweight: '7.5' },
    { 'hgv:conditional': 'no @ (weight>7.5)' },
    { maxwidth: '2.2' },
    { maxweight: '16000 kg' },
    { maxweight: '19 st' },
    { 'maxweightrating:hgv': '12' },
    { maxweight: '7.5', 'maxweight:conditional': 'none @ destination' },
  ])('goes round a road with %o', async (tags) => {
    expect(await bothWays(bypassed(tags))).toEqual([ROUND, ROUND]);
  });

  test.each([
    { hgv: 'destination' },
    { maxweight: '7.5', 'maxweight:conditional': 'none @ destination' },
    { highway: 'track', hgv: 'yes' },
  ])('reaches and leaves a place on a road with %o', async (tags) => {
    const { km } = await roadsOf(bypassed(tags));
    expect([km('W', 'M'), km('M', 'E')]).toEqual([2, 2]);
  });

  test.each([
    { barrier: 'bollard' },
    { barrier: 'block' },
    { barrier: 'gate', access: 'private' },
    { barrier: 'gate', locked: 'yes' },
    { barrier: 'height_restrictor' },
    { barrier: 'height_restrictor', maxheight: '3' },
    { maxweight: '12' },
    { maxweight: '7.5', 'maxweight:conditional': 'none @ destination' },
    { barrier: 'gate', 'hgv:conditional': 'no @ (weight>7.5)' },
    { barrier: 'gate', access: 'destination' },
    { barrier: 'entrance', maxwidth: '2.3' },
  ])('is stopped by a node with %o', async (tags) => {
    expect(await bothWays(bypassed({}, tags))).toEqual([ROUND, ROUND]);
  });

  test('reaches a place behind a node whose limit spares destinations', async () => {
    const sign = { maxweight: '7.5', 'maxweight:conditional': 'none @ destination' };
    const { km } = await roadsOf({ nodes: { A: [0, 0], G: [3, 0, sign], Y: [4, 0] }, ways: { 'A G Y': {} } });
    expect([km('A', 'Y'), km('Y', 'A')]).toEqual([4, 4]);
  });

  test.each([
    { barrier: 'gate' },
    { barrier: 'toll_booth' },
    { barrier: 'bollard', motor_vehicle: 'yes' },
    { barrier: 'height_restrictor', maxheight: '4' },
    { highway: 'crossing', access: 'no' },
  ])('passes a node with %o', async (tags) => {
    expect(await bothWays(bypassed({}, tags))).toEqual([DIRECT, DIRECT]);
  });
});

test('a roundabout is driven the long way round where the short way is against it', async () => {
  const { km } = await roadsOf({
    nodes: { S: [0, -1], A: [0, 0], B: [0.1, 0], C: [0.1, 0.1], D: [0, 0.1], W: [-1, 0.1] },
    ways: { 'S A': {}, 'A B C D A': { junction: 'roundabout' }, 'D W': {} },
  });
  expect([km('S', 'W'), km('W', 'S')]).toEqual([2.3, 2.1]);
});

describe('turn restrictions', () => {
  // From S to W: left at X is 2 km. On to N and round by Q is 4 km.
  const crossing = (...relations) => ({
    nodes: { S: [0, -1], X: [0, 0], N: [0, 1], Q: [-1, 1], W: [-1, 0], E: [1, 0] },
    ways: { 'S X': {}, 'X N': {}, 'X W': {}, 'X E': {}, 'N Q W': {} },
    relations,
  });
  const left = { from: 'S X', via: 'X', to: 'X W' };

  test.each([
    [{ restriction: 'no_left_turn' }, left, 4],
    [{ 'restriction:hgv': 'no_left_turn' }, left, 4],
    [{ type: 'restriction:hgv', restriction: 'no_left_turn' }, left, 4],
    [{ 'restriction:conditional': 'no_left_turn @ (07:00-09:00)' }, left, 4],
    [{ restriction: 'no_left_turn', 'restriction:conditional': 'none @ (22:00-06:00)' }, left, 4],
    [{ restriction: 'no_left_turn', 'restriction:hgv:conditional': 'none @ (22:00-06:00)' }, left, 4],
    [{ 'restriction:conditional': 'none @ (22:00-06:00); no_left_turn @ (06:00-22:00)' }, left, 4],
    [{ 'restriction:hgv_articulated': 'no_left_turn' }, left, 4],
    [{ restriction: 'no_left_turn', 'restriction:hgv': 'none' }, left, 2],
    [{ restriction: 'only_straight_on' }, { ...left, to: 'X N' }, 4],
    [{ restriction: 'only_left_turn' }, left, 2],
    [{ restriction: 'no_left_turn', except: 'psv; hgv' }, left, 2],
    [{ 'restriction:bus': 'no_left_turn' }, left, 2],
    [{ restriction: 'only_straight_on' }, { ...left, to: 'not there' }, 2],
  ])('%o on %o gives %i km, and leaves the way back alone', async (tags, roles, expected) => {
    const { km } = await roadsOf(crossing([tags, roles]));
    expect([km('S', 'W'), km('W', 'S')]).toEqual([expected, 2]);
  });

  test('a truck turns round only where there is no other way', async () => {
    const drawing = crossing([{ restriction: 'only_right_turn' }, { ...left, to: 'X E' }]);
    expect((await roadsOf(drawing)).km('S', 'W')).toBe(4);
  });

  // From P by A and B to T is 3 km; on to C and round by D is 5 km. O joins at A.
  const ladder = (tags, roles) => ({
    nodes: { P: [0, 1], O: [-1, 0], A: [0, 0], M: [0.5, 0], B: [1, 0], T: [1, 1], C: [2, 0], D: [2, 1] },
    ways: { 'P A': {}, 'O A': {}, 'A M': {}, 'B M': {}, 'B T': {}, 'B C D T': {} },
    relations: [[tags, { from: 'P A', via: ['A M', 'B M'], ...roles }]],
  });

  test.each([
    [{ restriction: 'no_u_turn' }, { to: 'B T' }],
    [{ restriction: 'only_straight_on' }, { to: 'B C D T' }],
  ])('%o through ways binds only a truck that came from its start', async (tags, roles) => {
    const { km } = await roadsOf(ladder(tags, roles));
    expect([km('P', 'T'), km('O', 'T'), km('P', at(0.75, 0))]).toEqual([5, 3, 1.75]);
  });
});

describe('ferries', () => {
  const strait = (tags) => ({
    nodes: { W: [-1, 0], A: [0, 0], B: [9, 0], E: [11, 0] },
    ways: { 'W A': {}, 'A B': { ...FERRY, ...tags }, 'B E': {} },
  });

  test.each([
    [{ duration: '00:45' }, 45],
    [{ duration: 'PT1H10M', motor_vehicle: 'yes', foot: 'yes' }, 70],
    [{}, 30],
  ])('one with %o takes %i minutes, after the wait to board', async (tags, minutes) => {
    const { leg } = await roadsOf(strait(tags));
    expect(leg('W', 'E').km).toBeCloseTo(12, 2);
    expect(leg('W', 'E').minutes).toBeCloseTo((3 / 44) * 60 + 20 + minutes, 1);
  });

  test.each([{ foot: 'yes' }, { hgv: 'no' }, { maxweight: '12' }])('one with %o takes no truck', async (tags) => {
    const { router } = await roadsOf(strait(tags));
    expect(router.snap(at(-1, 0))).toBeUndefined();
  });
});

describe('speeds', () => {
  const minutesOn = async (tags, speeds, middle) => {
    const drawing = { nodes: { A: [0, 0], M: [5, 0, middle], B: [10, 0] }, ways: { 'A M B': tags } };
    return (await roadsOf(drawing, { speeds: { ...DEFAULT_SPEEDS, ...speeds } })).leg('A', 'B').minutes;
  };

  test.each([
    [{ highway: 'primary' }, 60],
    [{ highway: 'residential' }, 24],
    [{ highway: 'primary', maxspeed: '120' }, 60],
    [{ highway: 'primary', maxspeed: '40' }, 34],
    [{ highway: 'primary', maxspeed: '20 mph' }, 27.36],
    [{ highway: 'primary', maxspeed: 'DE:urban' }, 42.5],
    [{ highway: 'primary', maxspeed: '100', 'maxspeed:hgv': '60' }, 51],
    [{ highway: 'primary_link' }, 45],
    [{ highway: 'primary', surface: 'gravel' }, 25],
  ])('%o is driven at %d km/h', async (tags, kmh) => {
    expect(await minutesOn(tags)).toBeCloseTo(600 / kmh, 1);
  });

  test('the office can change them', async () => {
    expect(await minutesOn({}, { classKmh: { ...DEFAULT_SPEEDS.classKmh, tertiary: 30 } })).toBe(20);
    expect(await minutesOn({ maxspeed: '40' }, { limitShare: 1 })).toBe(15);
  });

  test('traffic signals take eight seconds', async () => {
    expect(await minutesOn({ highway: 'primary' }, {}, { highway: 'traffic_signals' })).toBe(10.13);
  });

  test('the quicker way is taken, though it is longer', async () => {
    expect(await bothWays(bypassed({ maxspeed: '10' }))).toEqual([ROUND, ROUND]);
  });
});

describe('snapping', () => {
  const withLane = (ways, gate) => ({
    nodes: { A: [0, 0], J: [2, 0], B: [4, 0], G: [2, 0.2, gate], Y: [2, 0.6] },
    ways: { 'A J B': {}, ...ways },
  });

  test.each([
    ['joins no other', { 'G Y': {} }],
    ['cannot be left', { 'J G Y': { oneway: 'yes' } }],
    ['cannot be reached', { 'J G Y': { oneway: '-1' } }],
    ['is too low', { 'J G Y': { maxheight: '2' } }],
  ])('passes over a road that %s', async (_why, ways) => {
    const { router, km } = await roadsOf(withLane(ways));
    expect(router.snap(at(2, 0.6)).offRoadM).toBeCloseTo(600, 0);
    expect([km('A', 'Y'), km('Y', 'A')]).toEqual([2, 2]);
  });

  test('stops at a locked gate', async () => {
    const { km } = await roadsOf(withLane({ 'J G Y': {} }, { barrier: 'gate', access: 'private' }));
    expect(km('A', 'Y')).toBe(2.2);
  });

  test('prefers a side road to the motorway beside it', async () => {
    const drawing = bypassed({ highway: 'motorway' });
    expect((await roadsOf(drawing)).router.snap(at(0.1, 0.05)).offRoadM).toBeCloseTo(100, 0);
  });

  test('measures between two places on one road, and round the block if it is one-way', async () => {
    const { km } = await roadsOf(bypassed({ oneway: 'yes' }));
    const [first, second] = [at(0.5, 0.01), at(1.25, -0.01)];
    expect([km(first, second), km(second, first), km(first, first)]).toEqual([0.75, 7.25, 0]);
  });
});

test('a route is drawn along its roads, from the one place to the other', async () => {
  const { router } = await roadsOf(bypassed({ hgv: 'no' }));
  const line = router.lineBetween(at(2.5, -0.1), at(0, 1));
  const corners = [2.5, -0.1, 2.5, 0, 2, 0, 2, 2, 0, 2, 0, 1, 0, 1];
  expect(line.map((degrees) => Math.round(degrees * 11_119.508) / 100)).toEqual(corners);
});
