<!-- What the picked file holds, and what is unclear or wrong in it, before anything is kept. -->
<script lang="ts">
  import type { ResultOf } from '../../../src-main/app/commands.ts';
  import type { Encoding } from '../../../src-main/domain/encodings.ts';
  import { describeFault, type InputFault } from '../../../src-main/domain/input-error.ts';
  import { formatCount } from '../../../src-main/domain/units.ts';
  import { call } from '../../client/client.ts';
  import { query } from '../../client/query.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import Lines from '../../ui/Lines.svelte';
  import Notice from '../../ui/Notice.svelte';
  import { Submission } from '../../ui/submission.svelte.ts';
  import Choice from '../import/Choice.svelte';
  import EncodingField from '../import/EncodingField.svelte';
  import { kmText, minutesText, tollText } from './leg-words.ts';

  type Question = ResultOf<'officeTable.preview'>['questions'][number];

  let { earlier, onclose }: { earlier?: string; onclose: () => void } = $props();

  const FORMS = { square: 'a square table', rows: 'from-to rows', osrm: 'an OSRM table' };

  const answers = $state<Record<string, string>>({});
  /** The preview drops a question once it is answered, but the answer may still be changed. */
  let answered = $state.raw<Question[]>([]);
  let encoding = $state<Encoding>();
  let isReplacing = $state(false);
  const preview = query('officeTable.preview', () => ({ answers, encoding }), []);
  const submission = new Submission(() => []);

  const open = $derived(preview.value?.questions ?? []);
  const questions = $derived([...answered, ...open.filter(({ id }) => !(id in answers))]);
  const isSound = $derived(preview.isLoaded && open.length === 0 && preview.value?.faults.length === 0);
  const refusal = $derived(preview.error?.message ?? submission.otherFaults);
  const listed = (faults: InputFault[]): string => faults.map(describeFault).join('\n');

  function answer(question: Question, value: string): void {
    if (!(question.id in answers)) answered = [...answered, question];
    answers[question.id] = value;
    if (question.id === 'encoding') encoding = value as Encoding;
  }

  function submit(): void {
    if (isSound)
      void submission.send(() => call('officeTable.import', { answers, encoding, isReplacing }).then(onclose));
  }
</script>

<Dialog title="Import the office's table" width={720} {onclose} onsubmit={submit}>
  {#if preview.value}
    {@const { fileName, form, legs, sites, keptLegs, sample, faults, warnings } = preview.value}
    {@const hasTolls = sample.some(({ tollKm }) => tollKm !== undefined)}
    <p>
      <strong>{fileName}</strong> holds {FORMS[form]}: {formatCount(legs, 'leg')} between {formatCount(sites, 'place')}.
      {#if earlier && (keptLegs === 0 || isReplacing)}
        It will replace {earlier}.
      {:else if earlier}
        What it does not give stays as {earlier} has it, for {formatCount(keptLegs, 'leg')}.
      {/if}
    </p>
    {#if keptLegs > 0}
      <label class="row"><input type="checkbox" bind:checked={isReplacing} />Replace the whole table instead</label>
    {/if}
    {#if preview.value.encoding}
      <EncodingField encoding={preview.value.encoding} onchoose={(chosen) => (encoding = chosen)} />
    {/if}
    {#if sample.length > 0}
      <table aria-label="The first legs">
        <thead>
          <tr>
            <th>From</th><th>To</th><th class="figure">km</th><th class="figure">min</th>{#if hasTolls}<th
                class="figure"
              >
                Toll km
              </th>{/if}
          </tr>
        </thead>
        <tbody>
          {#each sample as leg, at (at)}
            <tr>
              <td class="clip">{leg.from}</td>
              <td class="clip">{leg.to}</td>
              <td class="figure">{leg.noWay ? 'No way' : kmText(leg)}</td>
              <td class="figure">{minutesText(leg)}</td>
              {#if hasTolls}<td class="figure">{tollText(leg)}</td>{/if}
            </tr>
          {/each}
        </tbody>
      </table>
    {/if}
    {#each questions as question (question.id)}
      <Choice
        question={question.place ? `${question.question} (${question.place})` : question.question}
        options={question.options}
        answer={question.id === 'encoding' ? encoding : answers[question.id]}
        onanswer={(given) => answer(question, given)}
      />
    {/each}
    {#if faults.length > 0}<Notice tone="danger"><Lines text={listed(faults)} /></Notice>{/if}
    {#if warnings.length > 0}<Notice tone="warning"><Lines text={listed(warnings)} /></Notice>{/if}
  {:else if !refusal}
    <p class="muted" role="status">Reading the file…</p>
  {/if}
  {#if refusal}<Notice tone="danger"><Lines text={refusal} /></Notice>{/if}
  {#snippet actions()}
    <Button onclick={onclose}>Cancel</Button>
    <Button type="submit" variant="primary" disabled={!isSound} aria-busy={submission.isBusy}>Import</Button>
  {/snippet}
</Dialog>

<style>
  table {
    table-layout: fixed;
  }
  th.figure {
    width: 76px;
  }
</style>
