import type { Attachment } from 'svelte/attachments';
import { on } from 'svelte/events';

/** Keeps a field's form from being sent while the field's text cannot be read. `faultOf` is empty while it can. */
export const holdForm =
  (faultOf: () => string): Attachment<HTMLInputElement> =>
  (input) => {
    const hold = (event: Event): void => {
      input.setCustomValidity(faultOf());
      if (input.reportValidity()) return;
      event.preventDefault();
      event.stopImmediatePropagation();
    };
    return input.form ? on(input.form, 'submit', hold, { capture: true }) : undefined;
  };
