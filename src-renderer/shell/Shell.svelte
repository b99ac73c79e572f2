<script lang="ts">
  import type { Snippet } from 'svelte';
  import logo from '../../resources/icon.svg';
  import { connection } from '../client/connection.svelte.ts';
  import Button from '../ui/Button.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import Notice from '../ui/Notice.svelte';
  import { go, linkTo, place } from './navigation.svelte.ts';
  import { SECTIONS, type Screen } from './screen.ts';

  let { screens, footer }: { screens: Screen[]; footer: Snippet } = $props();

  const sections = $derived(
    SECTIONS.map((name) => ({ name, members: screens.filter(({ section }) => section === name) })).filter(
      ({ members }) => members.length > 0,
    ),
  );
  const inOrder = $derived(sections.flatMap(({ members }) => members));
  const current = $derived(screens.find(({ id }) => id === place.screen) ?? screens[0]);

  function onkeydown(event: KeyboardEvent): void {
    const screen = inOrder[Number(/^Digit([1-9])$/.exec(event.code)?.[1]) - 1];
    // AltGr arrives as Ctrl and Alt together, and types characters on many keyboards.
    if (!screen || !event.altKey || event.ctrlKey || document.querySelector('dialog[open]')) return;
    event.preventDefault();
    go(screen.id);
  }
</script>

<svelte:window {onkeydown} />
<svelte:head><title>{current.label} – Milkrun</title></svelte:head>

<div class="shell">
  <nav aria-label="Screens">
    <div class="brand"><img src={logo} alt="" width="22" height="22" />Milkrun</div>
    {#each sections as { name, members } (name)}
      <div class="section">{name}</div>
      {#each members as screen (screen.id)}
        <a
          href={linkTo(screen.id)}
          aria-current={screen === current ? 'page' : undefined}
          title={inOrder.indexOf(screen) < 9 ? `Alt+${inOrder.indexOf(screen) + 1}` : undefined}
        >
          <screen.icon size={16} />
          <span>{screen.label}</span>
          {#if screen.marker}<screen.marker />{/if}
        </a>
      {/each}
    {/each}
    <footer>{@render footer()}</footer>
  </nav>
  <main>
    {#if connection.isLost}
      <Notice tone="danger">Milkrun has ended. Start it again, and open the address that it prints.</Notice>
    {/if}
    {#key current}
      <svelte:boundary onerror={(error) => console.error(error)}>
        <current.component />
        {#snippet failed(error, reset)}
          <EmptyState title="This screen could not be shown">
            Nothing is lost. {error instanceof Error ? error.message : ''}
            {#snippet actions()}<Button onclick={reset}>Try again</Button>{/snippet}
          </EmptyState>
        {/snippet}
      </svelte:boundary>
    {/key}
  </main>
</div>

<style>
  .shell {
    display: grid;
    grid-template-columns: 168px minmax(0, 1fr);
    height: 100vh;
  }
  nav {
    display: flex;
    flex-direction: column;
    gap: 1px;
    padding: 0 var(--space-2);
    overflow-y: auto;
    scroll-padding-bottom: 180px;
    background: var(--surface);
    border-right: 1px solid var(--line);
  }
  .brand {
    display: flex;
    flex: none;
    align-items: center;
    gap: var(--space-2);
    height: 56px;
    padding: 0 var(--space-2);
    font-size: var(--text-large);
    font-weight: 650;
  }
  .section {
    padding: var(--space-3) var(--space-2) var(--space-1);
    color: var(--text-muted);
    font-size: var(--text-small);
  }
  a {
    display: flex;
    flex: none;
    align-items: center;
    gap: var(--space-2);
    height: 28px;
    padding: 0 var(--space-2);
    border-radius: var(--radius);
    color: var(--text);
    font-weight: 500;
    text-decoration: none;
  }
  a span {
    flex: 1;
  }
  a:hover {
    background: var(--hover);
  }
  a[aria-current] {
    background: var(--accent-soft);
    color: var(--accent-text);
  }
  footer {
    position: sticky;
    bottom: 0;
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 2px;
    margin-top: auto;
    padding: var(--space-2) var(--space-2) var(--space-3);
    background: var(--surface);
    font-size: var(--text-small);
  }
  main {
    display: flex;
    flex-direction: column;
    min-height: 0;
  }
</style>
