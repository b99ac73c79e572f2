<!-- The dialogs of the Help menu. They need no company and no store. -->
<script lang="ts">
  import { offer } from '../../shell/actions.svelte.ts';
  import { shown } from '../../shell/shown-screens.svelte.ts';
  import AboutDialog from './AboutDialog.svelte';
  import DiagnosticsDialog from './DiagnosticsDialog.svelte';
  import ShortcutsDialog from './ShortcutsDialog.svelte';
  import { topicOf } from './topics.ts';

  const DIALOGS = ['manual', 'shortcuts', 'diagnostics', 'about'] as const;

  let open = $state<(typeof DIALOGS)[number]>();
  const onclose = (): void => void (open = undefined);

  for (const id of DIALOGS) offer(id, () => (open = id));
</script>

{#if open === 'manual'}
  <!-- The manual's text is loaded only when the dialog is opened. -->
  {#await import('./ManualDialog.svelte') then { default: ManualDialog }}
    <ManualDialog firstTopic={topicOf(shown.current?.id)} {onclose} />
  {/await}
{:else if open === 'shortcuts'}
  <ShortcutsDialog {onclose} />
{:else if open === 'diagnostics'}
  <DiagnosticsDialog {onclose} />
{:else if open === 'about'}
  <AboutDialog {onclose} />
{/if}
