<!-- The field in the cell that is being edited, with the choices that fit what is typed. -->
<script lang="ts">
  import type { Named } from '../../../src-main/domain/cells/references.ts';
  import { fold } from '../../../src-main/domain/cells/words.ts';
  import { listText } from '../../../src-main/domain/cells/lists.ts';
  import type { Column } from '../../../src-main/domain/tables/table.ts';
  import type { Editing } from './grid-controller.svelte.ts';

  const MOST_CHOICES = 50;
  const LIST_PX = 250;

  interface Props {
    editing: Editing;
    column: Column;
    choices: Named[];
    ontext: (text: string) => void;
    /** This is called when the user clicks a choice. */
    onchosen: () => void;
  }

  let { editing, column, choices, ontext, onchosen }: Props = $props();
  const id = $props.id();

  let isTouched = $state(false);
  let box = $state.raw<DOMRect>();

  const isList = $derived(column.type.kind === 'references' || column.type.kind === 'choices');
  /** In a list only the last item is being typed. */
  const head = $derived(isList ? editing.text.slice(0, editing.text.lastIndexOf(';') + 1) : '');
  const typed = $derived(isTouched ? editing.text.slice(head.length).trim() : '');
  const wanted = $derived(fold(typed));
  const rankOf = ({ id, name = '' }: Named): number => {
    const texts = [fold(id), fold(name)];
    const starts = texts.some((text) => text.startsWith(wanted));
    return [id === typed, wanted && texts.includes(wanted), starts, texts.join(' ').includes(wanted)].findIndex(
      Boolean,
    );
  };
  const matches = $derived(
    choices
      .map((choice) => ({ choice, rank: rankOf(choice) }))
      .filter(({ rank }) => rank >= 0)
      .sort((a, b) => a.rank - b.rank)
      .slice(0, MOST_CHOICES),
  );
  /**
   * Enter takes a choice only if it is the only one that begins with the typed text, and never if that text is a
   * number.
   */
  let marked = $derived.by(() => {
    const [best, next] = matches;
    const isSure = best && best.rank !== next?.rank && best.rank <= (/\p{L}/u.test(typed) ? 2 : 0);
    return wanted && isSure ? 0 : -1;
  });

  function open(field: HTMLInputElement | HTMLTextAreaElement): void {
    field.focus({ preventScroll: true });
    field.setSelectionRange(field.value.length, field.value.length);
    box = field.getBoundingClientRect();
  }

  function oninput({ currentTarget }: { currentTarget: { value: string } }): void {
    isTouched = true;
    ontext(currentTarget.value);
  }

  function choose({ id }: Named): void {
    const before = isTouched ? head : editing.text && `${editing.text};`;
    ontext(isList ? `${before} ${listText([id])}`.trim() : id);
  }

  function steerList(event: KeyboardEvent): void {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step && matches.length > 0) {
      marked = Math.max(0, Math.min(matches.length - 1, marked + step));
      document.getElementById(`${id}-${marked}`)?.scrollIntoView({ block: 'nearest' });
      event.preventDefault();
      event.stopPropagation();
    } else if (marked >= 0 && (event.key === 'Enter' || event.key === 'Tab')) choose(matches[marked].choice);
  }

  function breakLine(event: KeyboardEvent & { currentTarget: HTMLTextAreaElement }): void {
    if (event.key !== 'Enter' || !event.altKey) return;
    const field = event.currentTarget;
    field.setRangeText('\n', field.selectionStart, field.selectionEnd, 'end');
    ontext(field.value);
    event.preventDefault();
    event.stopPropagation();
  }
</script>

{#if column.type.kind === 'text'}
  <textarea
    aria-label={column.header}
    rows={Math.min(6, editing.text.split('\n').length)}
    wrap="off"
    value={editing.text}
    {oninput}
    onkeydown={breakLine}
    {@attach open}></textarea>
{:else}
  <input
    aria-label={column.header}
    autocomplete="off"
    role={choices.length > 0 ? 'combobox' : undefined}
    aria-expanded={choices.length > 0 ? matches.length > 0 : undefined}
    aria-controls={matches.length > 0 ? id : undefined}
    aria-activedescendant={marked >= 0 ? `${id}-${marked}` : undefined}
    value={editing.text}
    {oninput}
    onkeydown={steerList}
    {@attach open}
  />
{/if}
{#if box && matches.length > 0}
  {@const isAbove = box.bottom + LIST_PX > innerHeight}
  <div
    {id}
    role="listbox"
    aria-label="Choices"
    style:left="{Math.min(box.left, innerWidth - 330)}px"
    style:top={isAbove ? undefined : `${box.bottom + 2}px`}
    style:bottom={isAbove ? `${innerHeight - box.top + 2}px` : undefined}
    style:min-width="{box.width}px"
    style:max-height="{LIST_PX - 6}px"
  >
    {#each matches as { choice }, at (choice.id)}
      <!-- svelte-ignore a11y_interactive_supports_focus -->
      <div
        id="{id}-{at}"
        class="clip"
        role="option"
        aria-selected={at === marked}
        onmousedown={(event) => {
          event.preventDefault();
          event.stopPropagation();
          choose(choice);
          onchosen();
        }}
      >
        {choice.id} <span class="muted">{choice.name}</span>
      </div>
    {/each}
  </div>
{/if}

<style>
  input:not([type]),
  textarea {
    position: absolute;
    z-index: 1;
    top: 0;
    left: 0;
    width: 100%;
    /* An empty column is narrow until something is saved in it. */
    min-width: 120px;
    padding: 5px 7px;
    overflow: hidden;
    border-radius: 0;
    outline: 2px solid var(--accent);
    outline-offset: -2px;
    line-height: 18px;
    resize: none;
  }
  [role='listbox'] {
    position: fixed;
    max-width: 320px;
    padding: var(--space-1);
    overflow-y: auto;
    border: 1px solid var(--line);
    border-radius: var(--radius);
    background: var(--surface);
    box-shadow: var(--shadow);
    text-align: left;
  }
  [role='option'] {
    padding: 0 var(--space-2);
    border-radius: var(--radius);
    line-height: 26px;
    cursor: pointer;
  }
  [role='option']:hover {
    background: var(--hover);
  }
  [role='option'][aria-selected='true'] {
    background: var(--accent-soft);
  }
  [role='option'] span {
    margin-left: var(--space-1);
  }
</style>
