<script lang="ts">
  import CircleHelp from '@lucide/svelte/icons/circle-question-mark';
  import type { Snippet } from 'svelte';
  import logo from '../../resources/icon.svg';
  import { screenKeys } from '../../src-main/domain/actions.ts';
  import { describeKeys } from '../../src-main/domain/key-presses.ts';
  import { HAS_NATIVE_MENUS } from '../client/client.ts';
  import { connection } from '../client/connection.svelte.ts';
  import { reportToLog } from '../client/error-reports.ts';
  import Button from '../ui/Button.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import Notice from '../ui/Notice.svelte';
  import { IS_MAC, perform } from './actions.svelte.ts';
  import AppMenu from './AppMenu.svelte';
  import { linkTo, place } from './navigation.svelte.ts';
  import { SECTIONS, type Screen } from './screen.ts';
  import { shown } from './shown-screens.svelte.ts';

  /** The screens of this section are shown as icons, so that the navigation fits a window 768 pixels high. */
  const AT_THE_FOOT = 'Workstation';

  let { screens, footer }: { screens: Screen[]; footer: Snippet } = $props();

  const sections = $derived(
    SECTIONS.map((name) => ({ name, members: screens.filter(({ section }) => section === name) })).filter(
      ({ members }) => members.length > 0,
    ),
  );
  const inOrder = $derived(sections.flatMap(({ members }) => members));
  const current = $derived(screens.find(({ id }) => id === place.screen) ?? screens[0]);

  function shortcutTo(screen: Screen): string | undefined {
    const keys = screenKeys(inOrder.indexOf(screen), IS_MAC);
    return keys && describeKeys(keys, IS_MAC);
  }

  function report(error: unknown): void {
    console.error(error);
    reportToLog(error);
  }

  $effect(() => {
    Object.assign(shown, { current, sections: sections.map(({ members }) => members) });
    return () => Object.assign(shown, { current: undefined, sections: [] });
  });
</script>

<svelte:head><title>{current.label} – Milkrun</title></svelte:head>

{#snippet link(screen: Screen, isLabelled: boolean)}
  <a
    href={linkTo(screen.id)}
    aria-current={screen === current ? 'page' : undefined}
    title={[screen.label, isLabelled && shortcutTo(screen)].filter(Boolean).join(' · ')}
  >
    <screen.icon size={16} />
    <span class={isLabelled ? 'when-wide' : 'visually-hidden'}>{screen.label}</span>
    {#if screen.marker}<screen.marker />{/if}
  </a>
{/snippet}

<div class="shell">
  <nav aria-label="Screens">
    <div class="brand">
      <img src={logo} alt="" width="22" height="22" /><span class="when-wide">Milkrun</span>
      {#if !HAS_NATIVE_MENUS}<AppMenu />{/if}
    </div>
    <div class="screens">
      {#each sections.filter(({ name }) => name !== AT_THE_FOOT) as { name, members } (name)}
        <div class="section"><span class="when-wide">{name}</span></div>
        {#each members as screen (screen.id)}{@render link(screen, true)}{/each}
      {/each}
    </div>
    <footer>{@render footer()}</footer>
    <div class="row tools">
      {#each screens.filter(({ section }) => section === AT_THE_FOOT) as screen (screen.id)}
        {@render link(screen, false)}
      {/each}
      <Button variant="quiet" icon={CircleHelp} aria-label="Manual" onclick={() => perform('manual')} />
    </div>
  </nav>
  <main>
    {#if connection.isLost}
      <Notice tone="danger">Milkrun has ended. Start it again, and open the address that it prints.</Notice>
    {/if}
    {#key current}
      <svelte:boundary onerror={report}>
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
    flex: 1;
    grid-template: minmax(0, 1fr) / 168px minmax(0, 1fr);
    min-height: 0;
  }
  nav {
    display: flex;
    flex-direction: column;
    min-height: 0;
    padding: 0 var(--space-2) var(--space-1);
    background: var(--surface);
    border-right: 1px solid var(--line);
  }
  .brand {
    display: flex;
    flex: none;
    align-items: center;
    gap: var(--space-2);
    height: 56px;
    margin-bottom: calc(-1 * var(--space-3));
    padding-left: var(--space-2);
    font-size: var(--text-large);
    font-weight: 650;
  }
  .screens {
    display: flex;
    flex-direction: column;
    gap: 1px;
    overflow-y: auto;
  }
  .tools {
    gap: 2px;
    margin-top: var(--space-1);
  }
  .tools a {
    height: var(--control-height);
  }
  .section {
    padding: var(--space-3) var(--space-2) var(--space-1);
    color: var(--text-muted);
    font-size: var(--text-small);
  }
  a {
    position: relative;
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
    outline-offset: -2px;
  }
  /* The entries of a long list move closer together before the list starts to scroll. */
  .screens a {
    flex-shrink: 1;
    min-height: 24px;
  }
  a span,
  .brand span {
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
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 2px;
    margin-top: auto;
    padding: var(--space-1) var(--space-2) 0;
    font-size: var(--text-small);
  }
  main {
    display: flex;
    flex-direction: column;
    min-height: 0;
    overflow: hidden auto;
  }
  /* In a low window the entries move closer together, so that every screen stays in view. */
  @media (max-height: 820px) {
    a {
      height: 26px;
    }
    .screens a {
      min-height: 22px;
    }
    .section {
      padding-block: var(--space-2) 0;
    }
  }
  /* A narrow window needs the room for its tables, so the navigation keeps only its icons. */
  @media (max-width: 1199px) {
    .shell {
      grid-template-columns: 49px minmax(0, 1fr);
    }
    .brand {
      justify-content: center;
      margin-bottom: 0;
      padding: 0;
    }
    .brand:has(:global(button)) img {
      display: none;
    }
    .screens {
      scrollbar-width: none;
    }
    .screens a {
      flex: 0 1 auto;
      min-height: 18px;
    }
    .section {
      position: relative;
      flex: none;
      margin: 3px 0;
      padding: 0;
      border-top: 1px solid var(--line);
    }
    a > :global([role='img']) {
      position: absolute;
      top: 0;
      right: -2px;
      scale: 0.75;
    }
    .tools {
      flex-direction: column;
      gap: 0;
    }
  }
</style>
