import { call } from '../../client/client.ts';
import { attempt, toast } from '../../ui/toasts.svelte.ts';

/** The one rule that most plants begin with. */
export const returnOneForOne = (): Promise<void> =>
  attempt('The rule was not saved', async () => {
    await call('empties.saveRules', {
      label: 'Return empties one for one',
      saves: [{ record: { rule: 'one for one' } }],
    });
    toast('success', 'Empties now go back one for one', 'Each day with call-offs has its return orders.');
  });
