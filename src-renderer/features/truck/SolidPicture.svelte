<!-- A load in 3D. The library for it is loaded only now. -->
<script lang="ts">
  import { theme } from '../../ui/theme.svelte.ts';
  import { drawing } from './drawing.svelte.ts';
  import type { LoadScene } from './load-scene.ts';
  import type { Stage } from './three-stage.ts';

  const TURN = Math.PI / 12;
  const TURNS: Record<string, [number, number]> = {
    ArrowLeft: [-TURN, 0],
    ArrowRight: [TURN, 0],
    ArrowUp: [0, TURN],
    ArrowDown: [0, -TURN],
  };
  /** A pointer that moves further was turning the picture, not clicking it. */
  const CLICK_PX = 4;

  let { scene, label, onpick }: { scene: LoadScene; label: string; onpick?: (pallet: string) => void } = $props();
  let stage = $state.raw<Stage>();
  let pressed = { x: 0, y: 0 };

  function mount(canvas: HTMLCanvasElement): () => void {
    const giveUp = (): void => void (drawing.hasWebGl = false);
    const context = canvas.getContext('webgl2', { antialias: true, powerPreference: 'low-power' });
    const mounted = new AbortController();
    canvas.addEventListener('webglcontextlost', giveUp, { signal: mounted.signal });
    if (!context) giveUp();
    else
      import('./three-stage.ts')
        .then(({ Stage }) => mounted.signal.aborted || (stage = new Stage(canvas, context)))
        .catch(giveUp);
    return () => {
      mounted.abort();
      stage?.dispose();
    };
  }

  $effect(() => {
    // Read, so that a change of theme paints it anew.
    void theme.isDark;
    stage?.show(scene);
  });

  function onkeydown(event: KeyboardEvent): void {
    if (!TURNS[event.key]) return;
    event.preventDefault();
    stage?.turn(...TURNS[event.key]);
  }

  function onpointerup({ x, y, offsetX, offsetY, button }: PointerEvent): void {
    if (button !== 0 || Math.hypot(x - pressed.x, y - pressed.y) > CLICK_PX) return;
    const pallet = stage?.blockAt(offsetX, offsetY)?.pallet;
    // After the controls have seen the pointer go.
    if (pallet !== undefined) setTimeout(() => onpick?.(pallet));
  }
</script>

<!-- svelte-ignore a11y_no_interactive_element_to_noninteractive_role -->
<canvas
  role="img"
  tabindex="0"
  aria-label="{label}, in 3D. The arrow keys turn it."
  aria-busy={!stage}
  onpointerdown={({ x, y }) => (pressed = { x, y })}
  {onpointerup}
  {onkeydown}
  {@attach mount}
></canvas>

<style>
  canvas {
    position: absolute;
    width: 100%;
    height: 100%;
    outline-offset: -2px;
    cursor: grab;
  }
</style>
