<!-- Previews every table of a workbook of master data, and imports them in one step, all or none. -->
<script lang="ts">
  import FileSpreadsheet from '@lucide/svelte/icons/file-spreadsheet';
  import { onMount } from 'svelte';
  import type { Question } from '../../../src-main/app/importing/spreadsheet-work.ts';
  import { sum } from '../../../src-main/domain/collections.ts';
  import { TABLES } from '../../../src-main/domain/tables/tables.ts';
  import { formatCount, formatNumber } from '../../../src-main/domain/units.ts';
  import { call } from '../../client/client.ts';
  import Button from '../../ui/Button.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import Lines from '../../ui/Lines.svelte';
  import Notice from '../../ui/Notice.svelte';
  import Panel from '../../ui/Panel.svelte';
  import { Submission } from '../../ui/submission.svelte.ts';
  import { toast } from '../../ui/toasts.svelte.ts';
  import Choice from './Choice.svelte';
  import FileDrop from './FileDrop.svelte';
  import Findings from './Findings.svelte';
  import { answerFirst, describeTally } from './import-outcome.ts';
  import type { ImportSession } from './import-session.svelte.ts';
  import { previewParts, type Part, type PreviewedPart } from './workbook.ts';

  interface Props {
    session: ImportSession<unknown>;
    parts: Part[];
    /** This is the title of the table whose import was begun. `onalone` continues with that table only. */
    begun: string;
    onalone: () => void;
    onclose: () => void;
  }

  let { session, parts, begun, onalone, onclose }: Props = $props();

  const [reading, submission] = [new Submission(() => []), new Submission(() => [])];
  let previewed = $state.raw<PreviewedPart[]>([]);
  let answers = $state.raw<Record<string, Record<string, string>>>({});
  /** Answered questions stay in this list, so that an answer can be changed. */
  let asked = $state.raw<Record<string, Question & Part>>({});

  const count = (list: 'records' | 'faults' | 'questions'): number =>
    sum(previewed, ({ preview }) => preview[list].length);
  const error = $derived(reading.otherFaults || submission.otherFaults);
  const canImport = $derived(
    !reading.isBusy && !reading.otherFaults && count('records') > 0 && count('faults') + count('questions') === 0,
  );
  const summary = $derived.by(() => {
    if (reading.isBusy) return 'Reading…';
    if (count('faults') > 0) return `${formatCount(count('faults'), 'fault')}. Put the file right first.`;
    return count('questions') > 0 ? answerFirst(count('questions')) : '';
  });

  /** Says what holds up a sheet's import. While anything does, only some of its rows have been read. */
  function obstacleIn({ faults, questions }: PreviewedPart['preview']): string | undefined {
    if (faults.length > 0) return formatCount(faults.length, 'fault');
    return questions.length > 0 ? formatCount(questions.length, 'open question') : undefined;
  }

  /** Reads the workbook, and reads it again if the user has answered a question in the meantime. */
  async function read(): Promise<void> {
    const given = answers;
    const master = await call('masterData.get', {});
    previewed = await previewParts(parts, master, given, (...request) => session.previewAs(...request));
    for (const { table, sheet, preview } of previewed)
      for (const question of preview.questions)
        asked = { ...asked, [`${table} ${question.id}`]: { ...question, table, sheet } };
    if (given !== answers) await read();
  }

  function answer({ table, id }: Question & Part, given: string): void {
    answers = { ...answers, [table]: { ...answers[table], [id]: given } };
    if (!reading.isBusy) void reading.send(read);
  }

  async function importAll(): Promise<void> {
    const tables = Object.fromEntries(previewed.map(({ table, preview }) => [table, preview.records]));
    await call('masterData.import', { label: 'Import master data', tables });
    toast('success', `Imported ${formatCount(previewed.length, 'table')}`, 'Ctrl+Z takes it back.');
    onclose();
  }

  onMount(() => void reading.send(read));
</script>

<Dialog title="Import master data" width={900} {onclose}>
  <FileDrop label="Drop to preview it" onfile={(file) => session.take(file)} />
  <div class="row">
    <FileSpreadsheet size={16} />
    <strong class="clip grow">{session.name}</strong>
    <Button onclick={onalone}>Only the {begun.toLowerCase()}…</Button>
    <Button onclick={() => session.pick()}>Another file…</Button>
  </div>
  <Panel label="Tables" grow={0}>
    <table aria-busy={reading.isBusy}>
      <thead><tr><th>Table</th><th>Sheet</th><th class="figure">Rows</th><th>What they bring</th></tr></thead>
      <tbody>
        {#each previewed as { table, sheet, preview, tally } (table)}
          {@const obstacle = obstacleIn(preview)}
          <tr>
            <th scope="row">{TABLES[table].title}</th>
            <td>{sheet}</td>
            <td class="figure">{obstacle ? '–' : formatNumber(preview.records.length)}</td>
            <td class:faulty={preview.faults.length > 0}>{obstacle ?? describeTally(tally)}</td>
          </tr>
        {/each}
      </tbody>
    </table>
  </Panel>
  <Findings previews={previewed.map(({ preview }) => preview)} />
  {#each Object.entries(asked) as [key, question] (key)}
    <Choice
      question="{question.question} ({question.sheet}, {question.place})"
      options={question.options}
      answer={answers[question.table]?.[question.id]}
      onanswer={(given) => answer(question, given)}
    />
  {/each}
  {#if error}<Notice tone="danger"><strong>Nothing was imported</strong><Lines text={error} /></Notice>{/if}
  {#snippet actions()}
    <span class="grow" class:faulty={count('faults') > 0} role="status">{summary}</span>
    <Button onclick={onclose}>Cancel</Button>
    <Button
      variant="primary"
      disabled={!canImport}
      aria-busy={submission.isBusy}
      onclick={() => submission.send(importAll)}
    >
      {canImport ? `Import ${formatCount(previewed.length, 'table')}` : 'Import'}
    </Button>
  {/snippet}
</Dialog>

<style>
  .grow {
    flex: 1;
  }
  .faulty {
    color: var(--danger);
  }
  tbody th {
    font-weight: 500;
  }
  tbody tr:last-child > * {
    border-bottom: 0;
  }
  tr > :last-child {
    padding-left: var(--space-6);
  }
</style>
