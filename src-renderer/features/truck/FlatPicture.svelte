<!-- A load from above and from the left, lying as on the printed sheets: the cab at the left, the left wall below. -->
<script lang="ts">
  import { DECK_COLOUR, extentOf, fillOf, type Block, type Cuboid, type LoadScene } from './load-scene.ts';

  type Side = 'above' | 'left';

  /** The margins are in pixels. */
  const MARGIN = { edge: 14, top: 42, caption: 22, cab: 22 };
  /** From above, a pallet that stands on another is drawn this much smaller, so that both show. */
  const STACKED_MM = 70;

  let { scene, label, onpick }: { scene: LoadScene; label: string; onpick?: (pallet: string) => void } = $props();
  let width = $state(0);
  let height = $state(0);

  /** A truck's two views are drawn one above the other, and a pallet's two views side by side. */
  const { scale, origins } = $derived.by(() => {
    const { dx, dy, dz } = extentOf(scene);
    const { edge, top, caption, cab } = MARGIN;
    const fixed = scene.truck ? { x: 2 * edge + cab, y: top + 2 * caption + 4 } : { x: 4 * edge, y: top + caption + 4 };
    const size = scene.truck ? { x: dx, y: dy + dz } : { x: 2 * dx, y: Math.max(dy, dz) };
    const scale = Math.max(0, Math.min((width - fixed.x) / size.x, (height - fixed.y) / size.y));
    const x = (width - fixed.x - size.x * scale) / 2 + edge + (scene.truck ? cab : 0);
    const y = (height - fixed.y - size.y * scale) / 2 + top + (scene.truck ? dy : size.y) * scale;
    const left = scene.truck ? { x, y: y + caption + 4 + dz * scale } : { x: x + dx * scale + 2 * edge, y };
    return { scale, origins: { above: { x, y }, left } };
  });

  function rectangle(
    side: Side,
    { x, y, z, dx, dy, dz }: Cuboid,
  ): { x: number; y: number; width: number; height: number } {
    const [from, size] = side === 'above' ? [y, dy] : [z, dz];
    return { x: x * scale, y: -(from + size) * scale, width: dx * scale, height: size * scale };
  }

  function seenFrom<T extends Cuboid>(side: Side, cuboids: T[]): T[] {
    return cuboids.toSorted((a, b) => (side === 'above' ? a.z + a.dz - b.z - b.dz : b.y - a.y));
  }

  function shrunk(side: Side, block: Block): Cuboid {
    const isStacked = side === 'above' && scene.labels.some(({ pallet, z }) => pallet === block.pallet && z > 0);
    const by = isStacked ? STACKED_MM : 0;
    return { ...block, x: block.x + by, y: block.y + by, dx: block.dx - 2 * by, dy: block.dy - 2 * by };
  }

  const picking = ({ pallet }: Block): object =>
    pallet === undefined ? {} : { onclick: () => onpick?.(pallet), class: 'pallet' };
</script>

<div bind:clientWidth={width} bind:clientHeight={height}>
  <svg role="img" aria-label="{label}, from above and from the left" {width} {height}>
    {#each ['above', 'left'] as const as side (side)}
      {@const frame = rectangle(side, scene.frame)}
      <g transform="translate({origins[side].x} {origins[side].y})">
        {#if scene.truck}
          <rect class="body" {...frame} />
          <rect
            class="cab"
            x={-MARGIN.cab}
            y={frame.y * (side === 'above' ? 0.95 : 0.75)}
            width={MARGIN.cab - 4}
            height={frame.height * (side === 'above' ? 0.9 : 0.75)}
            rx="6"
          />
        {/if}
        {#each scene.gaps as gap, index (index)}<rect class="gap" {...rectangle(side, gap)} />{/each}
        {#each seenFrom(side, scene.blocks) as block (block)}
          {@const drawn = rectangle(side, shrunk(side, block))}
          {@const text =
            block.colour !== DECK_COLOUR && scene.labels.find(({ pallet }) => pallet === block.pallet)?.text}
          <g {...picking(block)}>
            <rect class="block" {...drawn} style:fill={fillOf(block)} />
            {#if text && drawn.height >= 14}
              <g transform="translate({drawn.x + drawn.width / 2} {drawn.y + drawn.height / 2})">
                <circle r="8" /><text class="number" y="4">{text}</text>
              </g>
            {/if}
          </g>
        {/each}
        <text class="caption" x={frame.width / 2} y="15">
          From {side === 'above' ? 'above' : scene.truck ? 'the left' : 'the side'}
        </text>
      </g>
    {/each}
  </svg>
</div>

<style>
  div,
  svg {
    position: absolute;
    inset: 0;
  }
  .body {
    fill: var(--surface);
    stroke: var(--text-muted);
    stroke-width: 1.5;
  }
  .cab {
    fill: var(--line-strong);
  }
  .gap {
    fill: none;
    stroke: var(--accent);
    stroke-dasharray: 4 3;
  }
  .block {
    stroke: var(--sunken);
  }
  g:global(.pallet) {
    cursor: pointer;
  }
  circle {
    fill: var(--surface);
  }
  text {
    font-size: 11px;
    text-anchor: middle;
  }
  .number {
    fill: var(--text);
    font-weight: 600;
  }
  .caption {
    fill: var(--text-muted);
  }
</style>
