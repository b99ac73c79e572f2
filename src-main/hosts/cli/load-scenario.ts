import { Option, type Command } from 'commander';
import { ENCODING_NAMES } from '../../domain/encodings.ts';
import { describeFault, type InputFault } from '../../domain/input-error.ts';
import { readScenario } from '../../domain/read-scenario.ts';
import type { Scenario } from '../../domain/scenario.ts';
import { readJsonFile, readScenarioFile } from '../../exchange/json-file.ts';
import type { OrdersFileOptions } from '../../exchange/orders-file.ts';
import { tell } from './terminal.ts';

/** A day of tiny test boxes would otherwise push the result off the screen. */
const MOST_WARNINGS = 10;

export interface OrdersOptions extends OrdersFileOptions {
  orders?: string;
}

export function addOrdersOptions(command: Command): Command {
  return command
    .option('--orders <file>', "take the orders from a spreadsheet (.xlsx, CSV or TSV) instead of the scenario's own")
    .addOption(
      new Option('--encoding <name>', 'of the orders in CSV or TSV (default: detected)').choices(ENCODING_NAMES),
    )
    .addOption(new Option('--hidden-rows <what>', 'what to do with hidden rows of orders').choices(['read', 'skip']));
}

function warn(warnings: InputFault[]): void {
  for (const warning of warnings.slice(0, MOST_WARNINGS)) tell(`warning: ${describeFault(warning)}`);
  if (warnings.length > MOST_WARNINGS) tell('warning: and more of the kind');
}

async function withOrdersFrom(ordersPath: string, scenarioPath: string, options: OrdersFileOptions): Promise<Scenario> {
  const { readOrdersFile } = await import('../../exchange/orders-file.ts');
  // The file's own orders are replaced, so they may be stale or missing.
  const company = readJsonFile(scenarioPath, (json) =>
    readScenario(json instanceof Object ? { ...json, orders: [] } : json),
  );
  const { orders, warnings } = await readOrdersFile(ordersPath, company.scenario, options);
  warn([...company.warnings, ...warnings]);
  return readScenario({ ...company.scenario, orders }).scenario;
}

/** Reads a command's scenario, and tells of anything implausible in it. */
export async function loadScenario(path: string, options: OrdersOptions): Promise<Scenario> {
  if (options.orders !== undefined) return withOrdersFrom(options.orders, path, options);
  const { scenario, warnings } = readScenarioFile(path);
  warn(warnings);
  return scenario;
}
