/** The table of commands: all that a page can ask of the app. Each is named noun, then verb. */
import type { z } from 'zod';
import { actualsCommands } from './actuals/commands.ts';
import { backupCommands } from './backups/commands.ts';
import { carrierCommands } from './carriers/commands.ts';
import { companyCommands } from './company/commands.ts';
import { compareCommands } from './compare/commands.ts';
import { dayCommands } from './days/commands.ts';
import { diagnosticsCommands } from './diagnostics/commands.ts';
import { editingCommands } from './editing/commands.ts';
import { emptiesCommands } from './empties/commands.ts';
import { helpCommands } from './help/commands.ts';
import { historyCommands } from './history/commands.ts';
import { importCommands } from './importing/commands.ts';
import { masterDataCommands } from './master-data/commands.ts';
import { menuCommands } from './menus/commands.ts';
import { mergingCommands } from './merging/commands.ts';
import { orderCommands } from './orders/commands.ts';
import { printingCommands } from './printing/commands.ts';
import { regularCommands } from './regular/commands.ts';
import { releaseCommands } from './releases/commands.ts';
import { runCommands } from './runs/commands.ts';
import { scenarioFileCommands } from './scenario-files/commands.ts';
import { settingsCommands } from './settings/commands.ts';
import { standingOrderCommands } from './standing-orders/commands.ts';
import { statementCommands } from './statements/commands.ts';
import { todayCommands } from './today/commands.ts';
import { travelCommands } from './travel/commands.ts';
import { trendCommands } from './trends/commands.ts';
import { undoCommands } from './undo/commands.ts';
import { unfinishedCommands } from './unfinished/commands.ts';

export const commands = {
  ...actualsCommands,
  ...backupCommands,
  ...carrierCommands,
  ...companyCommands,
  ...compareCommands,
  ...dayCommands,
  ...diagnosticsCommands,
  ...editingCommands,
  ...emptiesCommands,
  ...helpCommands,
  ...historyCommands,
  ...importCommands,
  ...masterDataCommands,
  ...menuCommands,
  ...mergingCommands,
  ...orderCommands,
  ...printingCommands,
  ...regularCommands,
  ...releaseCommands,
  ...runCommands,
  ...scenarioFileCommands,
  ...settingsCommands,
  ...standingOrderCommands,
  ...statementCommands,
  ...todayCommands,
  ...travelCommands,
  ...trendCommands,
  ...undoCommands,
  ...unfinishedCommands,
};

export type CommandName = keyof typeof commands;
export type ArgsOf<Name extends CommandName> = z.input<(typeof commands)[Name]['schema']>;
export type ResultOf<Name extends CommandName> = Awaited<ReturnType<(typeof commands)[Name]['run']>>;
