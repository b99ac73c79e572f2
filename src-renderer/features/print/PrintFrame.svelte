<!-- The choices beside a preview, and the buttons that put exactly that on paper or into a PDF. -->
<script
  lang="ts"
  generics="Family extends 'sheets' | 'comparison' | 'empties' | 'trends' | 'statements' | 'timetables'"
>
  import FileDown from '@lucide/svelte/icons/file-down';
  import Printer from '@lucide/svelte/icons/printer';
  import { untrack, type Snippet } from 'svelte';
  import type { ArgsOf } from '../../../src-main/app/commands.ts';
  import { formatCount } from '../../../src-main/domain/units.ts';
  import { call } from '../../client/client.ts';
  import { query } from '../../client/query.svelte.ts';
  import { workstation } from '../../client/workstation.svelte.ts';
  import { offer } from '../../shell/actions.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import Loaded from '../../ui/Loaded.svelte';
  import Page from '../../ui/Page.svelte';
  import Panel from '../../ui/Panel.svelte';
  import { attempt, toast } from '../../ui/toasts.svelte.ts';
  import PaperField from '../settings/PaperField.svelte';

  /** The wider paper, Letter, with a margin and a scroll bar. A narrower preview is scaled down to show the whole width. */
  const PAGE_PX = 850;

  interface Props {
    /** Names a family of commands, which has `preview`, `print` and `savePdf`. */
    family: Family;
    choice: Omit<ArgsOf<`${Family}.preview`>, 'paper'>;
    isEmpty?: boolean;
    beside: Snippet;
    notices?: Snippet;
    moreActions?: Snippet;
    children: Snippet;
  }

  let { family, choice, isEmpty = false, beside, notices, moreActions, children }: Props = $props();
  let isBusy = $state(false);
  let previewPx = $state(0);

  // The three families differ only in their arguments, which `Props` has already matched to the family.
  const name = untrack(() => family) as 'sheets';
  const args = $derived({ ...choice, paper: workstation().settings.paper } as unknown as ArgsOf<'sheets.preview'>);
  const preview = query(`${name}.preview`, () => args, ['runs']);
  const disabled = $derived(isBusy || isEmpty || preview.error !== undefined);

  async function send(failureTitle: string, verb: 'print' | 'savePdf'): Promise<void> {
    isBusy = true;
    await attempt(failureTitle, async () => {
      const file = await call(`${name}.${verb}`, args);
      if (file) toast('success', `Saved ${file}`);
    });
    isBusy = false;
  }

  offer('print', () => disabled || send('Printing failed', 'print'));
</script>

<Page title="Print" {beside}>
  {#snippet actions()}
    {@render moreActions?.()}
    <Button icon={FileDown} {disabled} onclick={() => send('The PDF was not saved', 'savePdf')}>Save as PDF…</Button>
    <Button variant="primary" icon={Printer} {disabled} onclick={() => send('Printing failed', 'print')}>Print…</Button>
  {/snippet}
  {@render notices?.()}
  <div class="columns">
    <Panel label="What to print" heading="What to print">
      <div class="stack choices">
        {@render children()}
        <PaperField />
        {#if preview.isLoaded && !isEmpty}
          {@const pages = (preview.value ?? '').split('<section class="page"').length - 1}
          <p class="muted" role="status">{formatCount(pages, 'page')}</p>
        {/if}
      </div>
    </Panel>
    <Panel label="Sheets">
      <Loaded query={preview}>
        <!--
          No script runs in the preview's frame. It shares the page's origin only so that it needs no process of its
          own.
        -->
        {#snippet children(html)}
          <div class="preview" bind:clientWidth={previewPx} style:--scale={Math.min(1, previewPx / PAGE_PX) || 1}>
            <iframe title="Preview" sandbox="allow-same-origin" srcdoc={html}></iframe>
          </div>{/snippet}
      </Loaded>
    </Panel>
  </div>
</Page>

<style>
  .columns {
    display: grid;
    flex: 1;
    grid-template: minmax(0, 1fr) / 220px minmax(0, 1fr);
    gap: var(--space-3);
    min-height: 0;
  }
  .choices {
    padding: var(--space-2) var(--space-3);
  }
  .preview {
    position: relative;
    flex: 1;
    overflow: clip;
  }
  iframe {
    position: absolute;
    width: calc(100% / var(--scale));
    height: calc(100% / var(--scale));
    scale: var(--scale);
    transform-origin: 0 0;
    border: 0;
    /* Paper is white in either theme. */
    background: white;
    color-scheme: light;
  }
</style>
