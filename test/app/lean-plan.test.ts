import fc from 'fast-check';
import { expect, test } from 'vitest';
import { leanPlan, wholePlan } from '../../src-main/app/lean-plan.ts';

const BOX = { order: 'A', x: 0, y: 0, z: 0, dx: 1, dy: 1, dz: 1 };
const box = fc.constantFrom(BOX, ...Object.keys(BOX).map((field) => ({ ...BOX, [field]: 2 })));
const pallet = fc.record(
  { supplier: fc.constantFrom('S', 'T'), boxes: fc.array(box, { maxLength: 2 }) },
  { requiredKeys: ['supplier'] },
);
const plan = fc.record({ pallets: fc.array(pallet, { maxLength: 12 }) });

test('any plan comes back whole from any earlier one, and from itself with no box sent', () => {
  fc.assert(
    fc.property(plan, fc.option(plan, { nil: undefined }), (later, earlier) => {
      expect(wholePlan(structuredClone(leanPlan(later, earlier)), structuredClone(earlier))).toEqual(later);
      expect(leanPlan(later, structuredClone(later)).pallets.some(({ boxes }) => Array.isArray(boxes))).toBe(false);
    }),
    { seed: 1 },
  );
});
