import { describe, expect, test } from 'vitest';
import { VEHICLE_PRESETS } from '../../src-main/domain/presets.ts';
import { isWithin, sizeOf } from '../../src-main/domain/truck-size.ts';
import { accessOf } from '../../src-main/travel/rules/access.ts';
import { roadKindOf } from '../../src-main/travel/rules/ways.ts';

const FLEET = ['VAN', '7.5T', '18T', 'TRAILER'].map((id) => sizeOf(VEHICLE_PRESETS.find((type) => type.id === id)));

// One letter each for the van, the 7.5 t truck, the 18 t truck and the trailer: open, local or closed.
test.each([
  ['oocc', { 'hgv:conditional': 'no @ (weight>7.5)' }],
  ['occc', { 'hgv:conditional': 'no@weight >= 7,5 t' }],
  ['oocc', { 'access:conditional': 'no @ (weightrating>12)' }],
  ['oocc', { 'motor_vehicle:conditional': 'no @ (weight>12)' }],
  ['oocc', { 'hgv:forward:conditional': 'no @ (weight>12)' }],
  ['oooo', { 'hgv:backward:conditional': 'no @ (weight>12)' }],
  ['ooll', { 'hgv:conditional': 'destination @ (weight>7.5)' }],
  ['ooll', { 'hgv:conditional': 'no @ (weight>7.5); yes @ delivery' }],
  ['oolc', { 'hgv:conditional': 'destination @ (weight>7.5); no @ (length>12)' }],
  ['oooc', { 'vehicle:conditional': 'no @ (weight>7.5 AND length>12)' }],
  ['oocc', { hgv: 'no', 'hgv:conditional': 'yes @ (weight<12)' }],
  ['oooo', { hgv: 'yes', 'motor_vehicle:conditional': 'no @ (weight>7.5)' }],
  ['occc', { hgv: 'no' }],
  ['occc', { 'access:hgv': 'no' }],
  ['occc', { hgv: 'no', 'hgv:conditional': 'yes @ (22:00-06:00)' }],
  ['olll', { 'hgv:conditional': 'no @ (Mo-Fr 07:00-09:00; Sa 08:00-12:00)' }],
  ['ooll', { 'maxweight:conditional': '7.5 @ (06:00-22:00)' }],
  ['llll', { 'access:conditional': 'no @ (Nov-Apr)' }],
  ['oooo', { 'hgv:conditional': 'no @ (weight>7.5 AND 22:00-06:00)' }],
  ['oooo', { 'hgv:conditional': 'no @ (Sa,Su,PH 00:00-22:00)' }],
  ['oooo', { 'access:conditional': 'no @ (2019 Mar 01-2019 Jun 30)' }],
  ['oooo', { 'hgv:conditional': 'no @ hazmat' }],
  ['oooo', { 'hgv:conditional': '@ (;' }],
  ['cccc', { maxheight: 'below_default' }],
  ['oocc', { maxheight: 'below_default', 'maxheight:physical': '3.6' }],
  ['occc', { 'maxheight:lanes': '3.2|4.5' }],
  ['oooo', { 'maxheight:lanes': '3.2|4.5', oneway: 'yes' }],
  ['oocc', { 'maxheight:lanes:forward': '3.2|3.6' }],
  ['oooo', { 'maxwidth:lanes': '2|', oneway: 'yes' }],
  ['oooo', { 'hgv:lanes': 'no|yes', oneway: 'yes' }],
  ['oocc', { 'maxweightrating:goods': '7.5' }],
  ['ooll', { 'maxweightrating:hgv': '7.5', 'maxweightrating:conditional': 'none @ destination' }],
  ['oolc', { maxweight: '7.5', 'maxweight:conditional': '18 @ delivery' }],
  ['ooll', { maxweight: '7.5', 'maxweight:destination': 'none' }],
  ['oocc', { maxweight: '16' }],
  ['oooc', { hgv_articulated: 'no' }],
  ['oool', { hgv_articulated: 'destination' }],
  ['oooc', { trailer: 'no', hgv: 'yes' }],
  ['cccc', { goods: 'no' }],
  ['occc', { maxwidth: '2.3' }],
  ['occc', { 'maxwidth:physical': `7'6"` }],
  ['oooc', { maxlength: '12' }],
  ['oocc', { 'maxlength:hgv': '9 m' }],
  ['oocc', { maxaxleload: '8' }],
  ['oooc', { maxbogieweight: '16' }],
])('%s on a road with %o', (expected, tags) => {
  const { access, signs } = roadKindOf({ highway: 'primary', ...tags }).forward;
  expect(FLEET.map((truck) => accessOf(truck, access, signs)[0]).join('')).toBe(expected);
});

describe('a vehicle type that states no outer figures', () => {
  test.each(VEHICLE_PRESETS)('is no smaller than the preset $name', (preset) => {
    const guessed = sizeOf({ payloadKg: preset.payloadKg, cargo: preset.cargo });
    expect(guessed.grossKg).toBe(preset.grossKg);
    expect(isWithin(sizeOf(preset), guessed)).toBe(true);
    expect(isWithin(sizeOf(preset), sizeOf({ payloadKg: preset.payloadKg }))).toBe(true);
  });

  test('is taken as the legal class that its payload or its body needs', () => {
    expect(sizeOf({ payloadKg: 9000 })).toMatchObject({ grossKg: 18_000, heightMm: 4000, axleKg: 11_500, trailers: 0 });
    const lightTrailer = { payloadKg: 8000, cargo: { lengthMm: 13_600, widthMm: 2480, heightMm: 2700 } };
    expect(sizeOf(lightTrailer)).toMatchObject({ grossKg: 40_000, lengthMm: 16_500, widthMm: 2550, trailers: 1 });
    expect(sizeOf({ payloadKg: 45_000 }).grossKg).toBe(60_000);
  });
});
