import { z } from 'zod';
import { ACTION_IDS } from '../../domain/actions.ts';
import { storelessCommand } from '../command.ts';

const name = z.string().max(40);
const screens = z.array(z.array(z.object({ id: name, label: name })).max(20)).max(20);

export const menuCommands = {
  'menus.update': storelessCommand(z.object({ possible: z.array(z.enum(ACTION_IDS)), screens }), (data, { emit }) =>
    emit({ name: 'menus.changed', data }),
  ),
};
