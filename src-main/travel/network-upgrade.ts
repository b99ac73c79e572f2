/** Version 1 of the network file held, in place of signs, the three limits that its import had read from them. */
import type { Network, Obstacle, Passage } from './network.ts';
import type { Signs } from './rules/signs.ts';

interface OldLimits {
  maxHeightMm?: number;
  maxKg?: number;
  /** A heavier truck counted as local traffic. */
  maxThroughKg?: number;
}

function withSigns<Part>({ maxHeightMm, maxKg, maxThroughKg, ...rest }: Part & OldLimits): Part {
  const signs: Signs = {};
  if (maxHeightMm) signs.maxheight = String(maxHeightMm / 1000);
  if (maxKg) signs.maxweight = `${maxKg} kg`;
  if (maxThroughKg) {
    signs.maxweightrating = `${maxThroughKg} kg`;
    signs['maxweightrating:conditional'] = 'none @ destination';
  }
  return (Object.keys(signs).length > 0 ? { ...rest, signs } : rest) as Part;
}

export const fromVersion1 = (network: Network): Network => ({
  ...network,
  kinds: network.kinds.map((kind) => ({
    ...kind,
    forward: withSigns<Passage>(kind.forward),
    backward: withSigns<Passage>(kind.backward),
  })),
  obstacles: network.obstacles.map(([junction, obstacle]) => [junction, withSigns<Obstacle>(obstacle)]),
});
