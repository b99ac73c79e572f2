import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Random } from '../../../../src-main/solver/random.ts';
import { searchExhaustively } from '../../../../src-main/solver/packing/stowage/exhaustive-search.ts';
import { Manifest, roomIn } from '../../../../src-main/solver/packing/stowage/manifest.ts';
import { Placer } from '../../../../src-main/solver/packing/stowage/placer.ts';
import { Refuter } from '../../../../src-main/solver/packing/stowage/refuter.ts';
import { Stower } from '../../../../src-main/solver/packing/stowage/stower.ts';
import { canBeStowed } from './brute-force.ts';
import { palletsOf, peakShare, randomHandledTrip, randomTrip, violationsOf } from './trips.ts';

describe.each([
  ['random trips', randomTrip, 1],
  ['random trips under handling rules', randomHandledTrip, 0.5],
])('the stower on %s', (_name, makeTrip, share) => {
  const trips = (side: number, most: number) => fc.nat().map((seed) => makeTrip(new Random(seed), side, most));

  it.each([
    { side: 8, most: 6, numRuns: 400 },
    { side: 14, most: 14, numRuns: 200 },
    { side: 40, most: 50, numRuns: 60 },
  ])('prints only what the checker accepts, and refutes none of it: $most pallets, $side mm', (size) => {
    let stowed = 0;
    const property = fc.property(trips(size.side, size.most), ({ type, stops }) => {
      const stower = new Stower(type, palletsOf(stops));
      const layout = stower.layout(stops);
      expect(stower.fitsWithEffort(stops)).toBe(layout !== undefined);
      expect(layout !== undefined || !stower.fits(stops)).toBe(true);
      if (!layout) return;
      stowed++;
      expect(violationsOf(type, stops, layout)).toEqual([]);
      expect(stower.cannotFit(stops)).toBe(false);
      expect(peakShare(stower, stops)).toBeLessThanOrEqual(1);
      expect(peakShare(new Stower(type), stops)).toBeLessThanOrEqual(1);
    });
    fc.assert(property, { seed: 1, numRuns: size.numRuns });
    expect(stowed).toBeGreaterThan((share * size.numRuns) / 3);
  });

  it('stows a toy trip if and only if brute force does, and otherwise proves that it cannot', () => {
    const answers = new Set<boolean>();
    const property = fc.property(trips(4, 4), ({ type, stops }) => {
      const stower = new Stower(type);
      const possible = canBeStowed(type, stops);
      answers.add(possible);
      expect(stower.fitsWithEffort(stops)).toBe(possible);
      expect(stower.cannotFit(stops)).toBe(!possible);
    });
    fc.assert(property, { seed: 2, numRuns: 400 * share });
    expect(answers.size).toBe(2);
  });

  // The stower's own answers could hide a false proof, since it gives up on what it has refuted.
  it('has no bound or exhaustive search that rules out what the placer stows', () => {
    let stowed = 0;
    const property = fc.property(trips(9, 10), ({ type, stops }) => {
      const manifest = new Manifest(roomIn(type));
      const placer = new Placer(manifest, type);
      if (!manifest.read(stops) || !placer.placeQuickly()) return;
      stowed++;
      expect(new Refuter(manifest, type).refutes()).toBe(false);
      expect(searchExhaustively(manifest, type, 300)).not.toBe('none');
    });
    fc.assert(property, { seed: 4, numRuns: 1000 });
    expect(stowed).toBeGreaterThan(400);
  });

  it('gives the same layout whatever it was asked before', () => {
    const property = fc.property(trips(14, 14), trips(14, 14), ({ type, stops }, earlier) => {
      const used = new Stower(type);
      used.layout(earlier.stops);
      used.layout(stops.toReversed());
      expect(used.layout(stops)).toEqual(new Stower(type).layout(stops));
    });
    fc.assert(property, { seed: 3, numRuns: 100 });
  });
});
