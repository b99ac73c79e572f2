<!-- The pages, with the open one's headings; or, while words are typed, the sections that hold them. -->
<script lang="ts">
  import type { ManualPage } from '../../../src-main/app/help/manual-page.ts';
  import { formatCount } from '../../../src-main/domain/units.ts';
  import { searchIn } from './search.ts';

  interface Props {
    pages: ManualPage[];
    page: ManualPage;
    topic: string;
    onopen: (topic: string, terms?: string[]) => void;
  }

  let { pages, page, topic, onopen }: Props = $props();
  let words = $state('');
  let list: HTMLElement;

  const search = $derived(searchIn(pages));
  const hits = $derived(words.trim() ? search(words) : undefined);

  // The contents are longer than the dialog is high, and F1 may open a page near their end.
  $effect(() => {
    const entry = list.querySelector(`[data-page='${page.id}']`);
    // Nothing can be scrolled until the dialog has opened.
    requestAnimationFrame(() => entry?.scrollIntoView({ block: 'nearest' }));
  });

  function onkeydown({ key }: KeyboardEvent): void {
    if (key === 'Enter' && hits?.[0]) onopen(hits[0].topic, hits[0].terms);
  }
</script>

<div class="stack side">
  <input type="search" aria-label="Search the manual" placeholder="Search" bind:value={words} {onkeydown} />
  <ul aria-label={hits ? 'Found' : 'Contents'} bind:this={list}>
    {#if hits}
      <li class="muted count">
        <span role="status">{hits.length ? formatCount(hits.length, 'section') : 'Nothing found'}</span>
      </li>
      {#each hits as hit (hit.topic)}
        <li>
          <button type="button" aria-current={hit.topic === topic} onclick={() => onopen(hit.topic, hit.terms)}>
            <strong>{hit.title}</strong>
            <small class="muted">{hit.pageLabel}: {hit.excerpt}</small>
          </button>
        </li>
      {/each}
    {:else}
      {#each pages as { id, chapter, label }, at (id)}
        {#if chapter !== pages[at - 1]?.chapter}<li class="muted chapter">{chapter}</li>{/if}
        <li data-page={id}>
          <button type="button" class="page" aria-current={id === page.id} onclick={() => onopen(`${id}/`)}>
            {label}
          </button>
        </li>
        {#each id === page.id ? page.sections.filter(({ depth }) => depth === 2) : [] as { anchor, title } (anchor)}
          <li><button type="button" class="heading" onclick={() => onopen(`${id}/${anchor}`)}>{title}</button></li>
        {/each}
      {/each}
    {/if}
  </ul>
</div>

<style>
  .side {
    gap: var(--space-2);
  }
  ul {
    padding: 0;
    overflow-y: auto;
    list-style: none;
  }
  .count {
    padding: 0 var(--space-2) var(--space-1);
    font-size: var(--text-small);
  }
  .chapter {
    padding: var(--space-2) var(--space-2) 2px;
    font-size: var(--text-small);
  }
  button {
    display: grid;
    width: 100%;
    padding: 5px var(--space-2);
    border: 0;
    border-radius: var(--radius);
    background: none;
    outline-offset: -2px;
    text-align: left;
    cursor: pointer;
  }
  button:hover {
    background: var(--hover);
  }
  button[aria-current='true'] {
    background: var(--accent-soft);
    color: var(--accent-text);
  }
  .page {
    font-weight: 500;
  }
  .heading {
    padding: 3px var(--space-2) 3px 20px;
    color: var(--text-muted);
  }
  small {
    font-size: var(--text-small);
  }
</style>
