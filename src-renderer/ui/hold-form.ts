import type { Attachment } from 'svelte/attachments';
import { on } from 'svelte/events';

/**
 * Keeps a field's form from being sent while its text cannot be read. `check` shows any fault, and returns true if
 * there is none.
 */
export const holdForm =
  (check: (input: HTMLInputElement) => boolean): Attachment<HTMLInputElement> =>
  (input) => {
    const hold = (event: Event): void => {
      if (check(input)) return;
      input.focus();
      event.preventDefault();
      event.stopImmediatePropagation();
    };
    return input.form ? on(input.form, 'submit', hold, { capture: true }) : undefined;
  };
