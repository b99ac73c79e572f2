<script lang="ts">
  import { PAPERS } from '../../../src-main/domain/settings.ts';
  import { workstation } from '../../client/workstation.svelte.ts';
  import Choice from './Choice.svelte';
</script>

<Choice
  name="paper"
  label="Paper"
  value={workstation().settings.paper}
  options={PAPERS.map((paper) => [paper, paper])}
/>
