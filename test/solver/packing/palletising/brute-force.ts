/** The cheapest and the fewest pallets for a handful of boxes, by trying every place for every box. */
import { sum } from '../../../../src-main/domain/collections.ts';
import { contact, staticsOf } from '../../../../src-main/solver/packing/palletising/bearing.ts';

function stancesOf({ lengthMm: l, widthMm: w, heightMm: h, vertical }) {
  const sides = { height: [l, w, h], width: [l, h, w], length: [w, h, l] };
  const stances = vertical.map((side) => sides[side]).flatMap(([a, b, dz]) => [`${a},${b},${dz}`, `${b},${a},${dz}`]);
  return [...new Set(stances)].map((stance) => stance.split(',').map(Number));
}

/** Boxes go on from the lowest up. Where no support is asked they may float, so only room counts. */
function canPack(job, items, type) {
  const types = job.boxes.map((line) => line.type);
  const height = type.maxHeightMm - type.deckMm;
  if (sum(items, (item) => types[item].weightKg) > (type.maxLoadKg ?? Infinity) + 1e-9) return false;
  const volumeOf = (item) => types[item].lengthMm * types[item].widthMm * types[item].heightMm;
  if (sum(items, volumeOf) > type.lengthMm * type.widthMm * height) return false;
  const place = (placed, left) =>
    left.length === 0 ||
    [...new Set(left)].some((item) =>
      stancesOf(types[item]).some(([dx, dy, dz]) => {
        const last = placed.at(-1);
        for (let z = last?.z ?? 0; z + dz <= (last ? height : Math.min(height, dz)); z++)
          for (let x = z === last?.z ? last.x : 0; x + dx <= type.lengthMm; x++)
            for (let y = 0; y + dy <= type.widthMm; y++) {
              const box = { item, x, y, z, dx, dy, dz };
              if (placed.some((other) => other.z + other.dz > z && contact(box, other) > 0)) continue;
              // Loads only grow as boxes are added, so a broken rule stays broken.
              if (job.minSupport > 0 && !staticsOf([...placed, box], types, type, job.minSupport).sound) continue;
              if (place([...placed, box], left.toSpliced(left.indexOf(item), 1))) return true;
            }
        return false;
      }),
    );
  return place([], items);
}

/** Each of the two figures is the least by itself. */
export function bestByBruteForce(job, unpackable) {
  const items = job.boxes.flatMap(({ quantity }, item) =>
    unpackable.includes(item) ? [] : Array(quantity).fill(item),
  );
  const known = new Map();
  const costOf = (set) => {
    const chosen = items.filter((_, i) => set & (1 << i));
    const key = chosen.join();
    if (!known.has(key))
      known.set(key, Math.min(...job.palletTypes.filter((type) => canPack(job, chosen, type)).map(({ cost }) => cost)));
    return known.get(key);
  };
  const best = [{ cost: 0, pallets: 0 }];
  for (let set = 1; set < 1 << items.length; set++) {
    best[set] = { cost: Infinity, pallets: Infinity };
    for (let part = set; part > 0; part = (part - 1) & set) {
      if (costOf(part) === Infinity) continue;
      best[set].cost = Math.min(best[set].cost, best[set ^ part].cost + costOf(part));
      best[set].pallets = Math.min(best[set].pallets, best[set ^ part].pallets + 1);
    }
  }
  return best.at(-1);
}
