<script lang="ts">
  import logo from '../../../resources/icon.svg';
  import { query } from '../../client/query.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import Loaded from '../../ui/Loaded.svelte';
  import Panel from '../../ui/Panel.svelte';
  import Scroller from '../../ui/Scroller.svelte';

  let { onclose }: { onclose: () => void } = $props();
  const about = query('help.about', () => ({}), []);
  const notices = query('help.notices', () => ({}), []);
</script>

<Dialog title="About Milkrun" width={720} {onclose}>
  <div class="row about">
    <img src={logo} alt="" width="48" height="48" />
    <div>
      <Loaded query={about}>
        {#snippet children({ version, runtime })}
          <p><strong>Version {version}</strong> <span class="muted">on {runtime}</span></p>
        {/snippet}
      </Loaded>
      <p>Boxes onto pallets, pallets into trucks, trucks onto routes. It makes no network request.</p>
    </div>
  </div>
  <div class="stack notices">
    <Panel label="Credits and licences" heading="Credits and licences">
      <Scroller label="Notices">
        <Loaded query={notices}>{#snippet children(text)}<pre>{text}</pre>{/snippet}</Loaded>
      </Scroller>
    </Panel>
  </div>
  {#snippet actions()}<Button onclick={onclose}>Done</Button>{/snippet}
</Dialog>

<style>
  .about {
    gap: var(--space-3);
  }
  .notices {
    height: 360px;
  }
  pre {
    margin: var(--space-3);
    font: inherit;
    font-size: var(--text-small);
    white-space: pre-wrap;
  }
</style>
