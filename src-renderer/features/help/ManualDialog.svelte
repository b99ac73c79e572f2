<!-- A dialog rather than a screen, so that it can be read over half-done work, and before there is a company. -->
<script lang="ts">
  import ArrowLeft from '@lucide/svelte/icons/arrow-left';
  import pages from 'virtual:manual';
  import Button from '../../ui/Button.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import { highlight } from './highlight.ts';
  import './manual.css';
  import ManualContents from './ManualContents.svelte';

  interface Visit {
    topic: string;
    terms?: string[];
    /** This is how far the reader had scrolled on leaving the page. */
    scrollTop?: number;
  }

  let { firstTopic, onclose }: { firstTopic: string; onclose: () => void } = $props();
  // svelte-ignore state_referenced_locally
  let visits = $state.raw<Visit[]>([{ topic: firstTopic }]);
  let article: HTMLElement;

  const visit = $derived(visits[visits.length - 1]);
  const [pageId, anchor] = $derived(visit.topic.split('/'));
  const page = $derived(pages.find(({ id }) => id === pageId) ?? pages[0]);

  function open(topic: string, terms?: string[]): void {
    visit.scrollTop = article.scrollTop;
    visits = [...visits, { topic, terms }];
  }

  function followLink(event: MouseEvent): void {
    const href = (event.target as Element).closest('a')?.getAttribute('href');
    if (!href) return;
    event.preventDefault();
    open(href.slice(1));
    article.focus();
  }

  $effect(() => {
    const { scrollTop, terms = [] } = visit;
    const section = article.children[page.sections.findIndex((each) => each.anchor === anchor)];
    const scroll = (): void => void (article.scrollTop = scrollTop ?? (section as HTMLElement)?.offsetTop ?? 0);
    // Scroll again once the pictures have loaded, since they push the text down.
    const pictures = [...article.querySelectorAll('img')].map((picture) => picture.decode());
    const asked = visit;
    void Promise.allSettled(pictures).then(() => asked === visit && article && scroll());
    scroll();
    return highlight(article, terms);
  });
</script>

<Dialog title="Manual" width={1120} {onclose}>
  <div class="columns">
    <ManualContents {pages} {page} topic={visit.topic} onopen={open} />
    <!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_click_events_have_key_events, a11y_no_noninteractive_element_interactions -->
    <article class="manual" aria-label={page.label} tabindex="0" bind:this={article} onclick={followLink}>
      {#each page.sections as { anchor, html } (`${page.id}/${anchor}`)}
        <!-- eslint-disable-next-line svelte/no-at-html-tags -- our own docs, rendered by the build -->
        <section>{@html html}</section>
      {/each}
    </article>
  </div>
  {#snippet actions()}
    <Button icon={ArrowLeft} disabled={visits.length < 2} onclick={() => (visits = visits.slice(0, -1))}>Back</Button>
    <Button onclick={onclose}>Done</Button>
  {/snippet}
</Dialog>

<style>
  .columns {
    display: grid;
    grid-template: minmax(0, 1fr) / 240px minmax(0, 1fr);
    gap: var(--space-3);
    /* The manual takes all the height that the dialog allows. */
    height: 100vh;
    min-height: 0;
  }
  article {
    position: relative;
    padding: 0 var(--space-4) var(--space-6) var(--space-6);
    overflow-y: auto;
    border-left: 1px solid var(--line);
    outline-offset: -2px;
  }
</style>
