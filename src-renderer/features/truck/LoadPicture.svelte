<!-- A load in 3D or in 2D, with the key to its colours. It fills a flex column. -->
<script lang="ts">
  import { drawing, isIn3d } from './drawing.svelte.ts';
  import FlatPicture from './FlatPicture.svelte';
  import { fillOf, type LoadScene } from './load-scene.ts';
  import SolidPicture from './SolidPicture.svelte';

  interface Props {
    scene: LoadScene;
    label: string;
    /** `colour` is the name of a CSS token. */
    key: { text: string; colour: string; isPale?: boolean; isOutline?: boolean }[];
    onpick?: (pallet: string) => void;
  }

  let { scene, label, key, onpick }: Props = $props();
</script>

<div class="picture">
  {#if isIn3d()}<SolidPicture {scene} {label} {onpick} />{:else}<FlatPicture {scene} {label} {onpick} />{/if}
  <ul class="muted">
    {#each key as { text, isOutline, ...paint }, index (index)}
      <li class="clip"><i class={{ outline: isOutline }} style:color={fillOf(paint)}></i>{text}</li>
    {/each}
  </ul>
  <div class="switch" role="group" aria-label="Way of drawing">
    <button
      type="button"
      aria-pressed={isIn3d()}
      disabled={!drawing.hasWebGl}
      title={drawing.hasWebGl ? undefined : 'This display offers no WebGL.'}
      onclick={() => (drawing.wants3d = true)}
    >
      3D
    </button>
    <button type="button" aria-pressed={!isIn3d()} onclick={() => (drawing.wants3d = false)}>2D</button>
  </div>
</div>

<style>
  .picture {
    position: relative;
    flex: 1;
    min-height: 140px;
    overflow: hidden;
    border-block: 1px solid var(--line);
    background: var(--sunken);
  }
  ul {
    position: absolute;
    inset: 10px 90px auto var(--space-3);
    display: flex;
    flex-wrap: wrap;
    gap: 0 var(--space-3);
    padding: 0;
    font-size: var(--text-small);
    pointer-events: none;
  }
  i {
    display: inline-block;
    width: 10px;
    height: 10px;
    margin-right: 5px;
    border-radius: 2px;
    background: currentColor;
    vertical-align: -1px;
  }
  .outline {
    border: 1px dashed;
    background: none;
  }
  .switch {
    position: absolute;
    top: 6px;
    right: 6px;
    display: flex;
    padding: 1px;
    border: 1px solid var(--line-strong);
    border-radius: var(--radius);
    background: var(--surface);
  }
  button {
    width: 34px;
    height: 24px;
    padding: 0;
    border: 0;
    border-radius: 4px;
    background: none;
    color: var(--text-muted);
    font-size: var(--text-small);
    font-weight: 600;
    cursor: pointer;
  }
  button:disabled {
    opacity: 0.45;
    cursor: default;
  }
  [aria-pressed='true'] {
    background: var(--accent-soft);
    color: var(--accent-text);
  }
</style>
