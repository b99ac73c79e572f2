import { z } from 'zod';
import { choicesSchema } from '../../domain/settings.ts';
import { command } from '../command.ts';
import { changeChoices, loadSettings } from './workstation.ts';

export const settingsCommands = {
  'settings.get': command(z.object({}), (_args, { host }) => loadSettings(host)),

  /** Those in `reset` follow the system again. */
  'settings.change': command(
    choicesSchema.extend({ reset: z.array(choicesSchema.keyof()).default([]) }),
    ({ reset, ...chosen }, { host, emit }) => {
      const data = changeChoices(host, { ...Object.fromEntries(reset.map((name) => [name, undefined])), ...chosen });
      emit({ name: 'settings.changed', data });
      return data;
    },
  ),
};
