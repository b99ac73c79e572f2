import { z } from 'zod';
import { choicesSchema } from '../../domain/settings.ts';
import { storelessCommand } from '../command.ts';
import { changeChoices, loadSettings } from './workstation.ts';

export const settingsCommands = {
  'settings.get': storelessCommand(z.object({}), (_args, { host }) => loadSettings(host)),

  /** The settings that are named in `reset` follow the system again. */
  'settings.change': storelessCommand(
    choicesSchema.extend({ reset: z.array(choicesSchema.keyof()).default([]) }),
    ({ reset, ...chosen }, { host, emit }) => {
      const data = changeChoices(host, { ...Object.fromEntries(reset.map((name) => [name, undefined])), ...chosen });
      emit({ name: 'settings.changed', data });
      return data;
    },
  ),
};
