<!-- Steps from 0 to `last`, either by hand or automatically. -->
<script lang="ts">
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import Pause from '@lucide/svelte/icons/pause';
  import Play from '@lucide/svelte/icons/play';
  import Button from '../../ui/Button.svelte';

  interface Props {
    /** This is the word for one step, such as "stop". */
    noun: string;
    step: number;
    last: number;
    /** Says what the present step is. */
    text: string;
    playMs: number;
    onstep: (step: number) => void;
  }

  let { noun, step, last, text, playMs, onstep }: Props = $props();
  let isPlaying = $state(false);

  $effect(() => {
    if (step >= last) isPlaying = false;
    if (!isPlaying) return;
    const timer = setTimeout(() => onstep(step + 1), playMs);
    return () => clearTimeout(timer);
  });

  function playOrPause(): void {
    if (!isPlaying && step >= last) onstep(0);
    isPlaying = !isPlaying;
  }

  function goTo(next: number): void {
    isPlaying = false;
    onstep(Math.max(0, Math.min(last, next)));
  }
</script>

<div class="row">
  <Button
    variant="quiet"
    icon={isPlaying ? Pause : Play}
    aria-label={isPlaying ? 'Pause' : `Play ${noun} by ${noun}`}
    onclick={playOrPause}
  />
  <Button variant="quiet" icon={ChevronLeft} aria-label="Previous {noun}" onclick={() => goTo(step - 1)} />
  <input
    type="range"
    aria-label="Step from {noun} to {noun}"
    aria-valuetext={text}
    min="0"
    max={last}
    bind:value={() => step, goTo}
  />
  <Button variant="quiet" icon={ChevronRight} aria-label="Next {noun}" onclick={() => goTo(step + 1)} />
</div>

<style>
  .row {
    flex: none;
    gap: 0;
    padding: 3px 6px;
  }
  input {
    flex: 1;
    min-width: 0;
  }
</style>
