<!-- Shows the letter that stands for a compared plan. -->
<script lang="ts">
  import { routeColour } from '../../ui/colours.ts';

  let { letter, at }: { letter: string; at: number } = $props();
</script>

<span style:border-color={routeColour(at)}>{letter}</span>

<style>
  span {
    display: inline-grid;
    flex: none;
    place-content: center;
    width: 20px;
    height: 20px;
    border: 2px solid;
    border-radius: 5px;
    color: var(--text);
    font-size: var(--text-small);
    font-weight: 650;
  }
</style>
