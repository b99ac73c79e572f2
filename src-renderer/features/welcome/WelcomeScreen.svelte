<script lang="ts">
  import Factory from '@lucide/svelte/icons/factory';
  import Truck from '@lucide/svelte/icons/truck';
  import logo from '../../../resources/icon.svg';
  import { call } from '../../client/client.ts';
  import Button from '../../ui/Button.svelte';
  import Field from '../../ui/Field.svelte';
  import Lines from '../../ui/Lines.svelte';
  import Notice from '../../ui/Notice.svelte';
  import { Submission } from '../../ui/submission.svelte.ts';
  import RestoreOffer from '../backups/RestoreOffer.svelte';

  const submission = new Submission(() => ['name']);
  let name = $state('');

  async function startSample(): Promise<void> {
    await call('company.startSample', {});
    // If this fails, the screens that show history try again and report the cause.
    call('history.addSample', {}).catch(() => undefined);
  }

  function startEmpty(event: SubmitEvent): void {
    event.preventDefault();
    void submission.send(() => call('company.startEmpty', { name }));
  }
</script>

<main class="stack">
  <header>
    <img src={logo} alt="" width="48" height="48" />
    <h1>Welcome to Milkrun</h1>
    <p class="muted">Boxes onto pallets, pallets into trucks, trucks onto routes. Everything stays on this computer.</p>
  </header>
  <div class="choices">
    <section class="stack">
      <h2 class="row"><Truck size={18} />Try the sample company</h2>
      <p class="muted">
        A synthetic plant with 15 suppliers in real towns, its parts, empties and docks, and a day's orders ready to
        plan.
      </p>
      <Button variant="primary" onclick={() => submission.send(startSample)}>Open the sample</Button>
    </section>
    <form class="stack" onsubmit={startEmpty}>
      <h2 class="row"><Factory size={18} />Start with your own</h2>
      <Field label="Company name" error={submission.faultAt('name')}>
        {#snippet children(control)}<input {...control} bind:value={name} />{/snippet}
      </Field>
      <Button type="submit">Start empty</Button>
    </form>
  </div>
  <RestoreOffer />
  {#if submission.otherFaults}<Notice tone="danger"><Lines text={submission.otherFaults} /></Notice>{/if}
</main>

<style>
  main {
    justify-content: center;
    width: 680px;
    flex: 1;
    margin: 0 auto 8vh;
  }
  header {
    margin-bottom: var(--space-4);
    text-align: center;
  }
  h1 {
    margin: var(--space-2) 0 var(--space-1);
    font-size: 24px;
  }
  h2 {
    font-size: var(--text-large);
  }
  .choices {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: var(--space-4);
  }
  .choices > * {
    justify-content: space-between;
    gap: var(--space-4);
    padding: var(--space-6);
    border: 1px solid var(--line);
    border-radius: var(--radius-large);
    background: var(--surface);
  }
</style>
