<!-- A question that the import waits for. No answer is chosen beforehand. -->
<script lang="ts" generics="Answer extends string">
  interface Props {
    question: string;
    options: { answer: Answer; label: string }[];
    answer?: string;
    onanswer: (answer: Answer) => void;
  }

  let { question, options, answer, onanswer }: Props = $props();
  const id = $props.id();
</script>

<div class="row" role="radiogroup" aria-labelledby={id}>
  <strong {id}>{question}</strong>
  <!-- The answers share one row, so that a long question does not push them onto different lines. -->
  <div class="row">
    {#each options as option (option.answer)}
      <label class="row">
        <input type="radio" name={id} checked={option.answer === answer} onchange={() => onanswer(option.answer)} />
        {option.label}
      </label>
    {/each}
  </div>
</div>

<style>
  div {
    flex-wrap: wrap;
    gap: var(--space-1) var(--space-4);
  }
  [role='radiogroup'] {
    flex: none;
    padding: var(--space-2) var(--space-3);
    border-radius: var(--radius-large);
    background: var(--accent-soft);
  }
  label {
    gap: 6px;
  }
  input {
    margin: 0;
  }
</style>
