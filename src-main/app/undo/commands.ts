import { z } from 'zod';
import { command } from '../command.ts';
import { inPerCents } from '../tasks/tasks.ts';

export const undoCommands = {
  'undo.next': command(z.object({}), (_args, { undoHistory }) => undoHistory.next),

  /** Gives the step's label, which is absent if there was no step. */
  'undo.take': command(
    z.object({ direction: z.enum(['undo', 'redo']) }),
    async ({ direction }, { undoHistory, emit }) => ({
      label: await undoHistory.take(
        direction,
        inPerCents((share) => emit({ name: 'undo.progress', data: { share } })),
      ),
    }),
  ),
};
