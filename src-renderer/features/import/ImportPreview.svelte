<!-- How a file is being read, with all that the user can say about it. -->
<script lang="ts" generics="Row">
  import FileSpreadsheet from '@lucide/svelte/icons/file-spreadsheet';
  import type { Preview } from '../../../src-main/app/importing/spreadsheet-work.ts';
  import type { Column } from '../../../src-main/domain/tables/table.ts';
  import Button from '../../ui/Button.svelte';
  import Field from '../../ui/Field.svelte';
  import Panel from '../../ui/Panel.svelte';
  import Choice from './Choice.svelte';
  import ColumnMatcher from './ColumnMatcher.svelte';
  import EncodingField from './EncodingField.svelte';
  import Findings from './Findings.svelte';
  import type { ImportSession } from './import-session.svelte.ts';

  let { session, preview, columns }: { session: ImportSession<Row>; preview: Preview<Row>; columns: Column[] } =
    $props();

  function setHeaderRow({ currentTarget: field }: { currentTarget: HTMLInputElement }): void {
    if (field.value !== '' && field.validity.valid) void session.setHeaderRow(field.valueAsNumber);
    else field.valueAsNumber = preview.headerRow;
  }
</script>

<div class="row source">
  <FileSpreadsheet size={16} />
  <strong class="clip">{session.name}</strong>
  {#if preview.sheets.length > 1}
    <Field label="Sheet" inline>
      {#snippet children(control)}
        <select
          {...control}
          value={preview.sheet}
          onchange={(event) => session.answer('sheet', event.currentTarget.value)}
        >
          {#each preview.sheets as name (name)}<option>{name}</option>{/each}
        </select>
      {/snippet}
    </Field>
  {/if}
  {#if preview.encoding}
    <EncodingField encoding={preview.encoding} onchoose={(encoding) => session.setEncoding(encoding)} />
  {/if}
  <Field label="Header in row" inline>
    {#snippet children(control)}
      <input
        {...control}
        type="number"
        min="0"
        title="0 if there is none"
        value={preview.headerRow}
        onchange={setHeaderRow}
      />
    {/snippet}
  </Field>
  <Button onclick={() => session.pick()}>Another file…</Button>
</div>
<div class="stack sample">
  <Panel label="Columns"><ColumnMatcher {preview} {columns} onmap={(at, key) => session.map(at, key)} /></Panel>
</div>
<Findings previews={[preview]} />
{#each session.questions as { id, place, question, options } (id)}
  <Choice
    question={place ? `${question} (${place})` : question}
    {options}
    answer={session.answerTo(id)}
    onanswer={(answer) => session.answer(id, answer)}
  />
{/each}

<style>
  .source {
    flex: none;
    gap: var(--space-3);
  }
  strong {
    flex: 1;
    margin-left: -4px;
  }
  input {
    width: 64px;
  }
  select {
    max-width: 200px;
  }
  .sample {
    flex: 1;
    min-height: 150px;
  }
</style>
