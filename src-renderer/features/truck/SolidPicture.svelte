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

  function mount(holder: HTMLElement): () => void {
    const giveUp = (): void => void (drawing.hasWebGl = false);
    const mounted = new AbortController();
    // The event does not bubble, so it is caught in the capture phase.
    holder.addEventListener('webglcontextlost', giveUp, { capture: true, signal: mounted.signal });
    import('./three-stage.ts')
      .then(({ enterStage }) => {
        if (mounted.signal.aborted) return;
        stage = enterStage(holder);
        if (!stage) giveUp();
      })
      .catch(giveUp);
    return () => {
      mounted.abort();
      stage?.leave();
    };
  }

  $effect(() => {
    // The theme is read here so that a change of theme paints the picture anew.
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
    // The pick is delayed until the camera controls have seen the pointer's release.
    if (pallet !== undefined) setTimeout(() => onpick?.(pallet));
  }
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_no_noninteractive_element_interactions -->
<div
  role="img"
  tabindex="0"
  aria-label="{label}, in 3D. The arrow keys turn it."
  aria-busy={!stage}
  onpointerdown={({ x, y }) => (pressed = { x, y })}
  {onpointerup}
  {onkeydown}
  {@attach mount}
></div>

<style>
  div {
    position: absolute;
    inset: 0;
    outline-offset: -2px;
    cursor: grab;
  }
  div > :global(canvas) {
    display: block;
    width: 100%;
    height: 100%;
  }
</style>
