/** The command line. Each command loads its working parts only when it runs, so that start-up stays quick. */
import { Command, CommanderError } from 'commander';
import { InputError } from '../../domain/input-error.ts';
import { APP_VERSION } from '../paths.ts';
import { addBackupCommands } from './backup-commands.ts';
import { addCheckCommand } from './check-command.ts';
import { EXIT, EXIT_HELP } from './exit-status.ts';
import { addPlanCommand } from './plan-command.ts';
import { addRegularCommand } from './regular-command.ts';
import { addReplanCommand } from './replan-command.ts';
import { addRoadsCommand } from './roads-command.ts';
import { tell } from './terminal.ts';

/** Says what went wrong, and gives the exit status. */
function explain(error: unknown): number {
  // Commander has already printed the help, the version or its complaint.
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.done : EXIT.badInput;
  if (error instanceof InputError) {
    for (const line of error.message.split('\n')) tell(`error: ${line}`);
    return EXIT.badInput;
  }
  tell(`error: Milkrun itself failed: ${error instanceof Error ? error.message : String(error)}`);
  if (process.env.MILKRUN_DEBUG && error instanceof Error) tell(error.stack ?? '');
  else tell('Set MILKRUN_DEBUG=1 and run it again to see where.');
  return EXIT.internalFailure;
}

process.on('uncaughtException', (error) => process.exit(explain(error)));
for (const stream of [process.stdout, process.stderr]) {
  // A reader such as `head` may leave early. That changes neither the files nor the exit status.
  stream.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error;
  });
}

const program = new Command('milkrun')
  .description("Plans a plant's daily supplier runs: boxes onto pallets, pallets into trucks, trucks onto routes.")
  .version(APP_VERSION)
  .showHelpAfterError('Add --help to see how it is used.')
  .addHelpText('afterAll', EXIT_HELP)
  .exitOverride();
addPlanCommand(program);
addReplanCommand(program);
addRegularCommand(program);
addCheckCommand(program);
addRoadsCommand(program);
addBackupCommands(program);

program.parseAsync().catch((error: unknown) => {
  process.exitCode = explain(error);
});
