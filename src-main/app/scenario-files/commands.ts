import { z } from 'zod';
import { readScenarioFile } from '../../exchange/json-file.ts';
import { startWithList } from '../../store/orders.ts';
import { addScenario, getScenario } from '../../store/scenarios.ts';
import { command } from '../command.ts';
import { freezeScenario } from '../days/assemble.ts';
import { today } from '../days/open-day.ts';
import type { FileKind } from '../host.ts';
import { readPicked } from '../picked-file.ts';

const SCENARIO_FILES: FileKind = { label: 'Scenario files', extensions: ['json'] };

export const scenarioFileCommands = {
  /** The file keeps its own suppliers, fleet and travel, so the company's master data stays as it is. */
  'scenarioFile.open': command(z.object({}), async (_args, { dialogs, store, undoable }) => {
    const file = await dialogs.pickFile(SCENARIO_FILES);
    if (!file) return undefined;
    const { scenario, warnings } = await readPicked(file, readScenarioFile);
    const { orders, ...ownData } = scenario;
    return undoable(`Open ${file.name}`, ['days'], () => {
      const added = addScenario(store, scenario.date ?? today(), scenario.name.trim() || file.name, ownData);
      startWithList(store, added.id, file.name, orders);
      return { scenario: added, warnings };
    });
  }),

  'scenarioFile.save': command(z.object({ scenarioId: z.int() }), ({ scenarioId }, { dialogs, store }) => {
    const { date, name } = getScenario(store, scenarioId);
    const text = `${JSON.stringify(freezeScenario(store, scenarioId), null, 2)}\n`;
    return dialogs.saveFile(`${date} ${name}`, SCENARIO_FILES, text);
  }),
};
