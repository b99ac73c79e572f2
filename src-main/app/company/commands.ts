import { join } from 'node:path';
import { z } from 'zod';
import type { MasterData } from '../../domain/company.ts';
import { InputError } from '../../domain/input-error.ts';
import { readScenarioFile } from '../../exchange/json-file.ts';
import { findCompany } from '../../store/company.ts';
import { eraseAll } from '../../store/erase.ts';
import { saveMasterData } from '../../store/master-data.ts';
import { readProgress } from '../../store/progress.ts';
import { listUpgradeNotes, saveUpgradeNotes } from '../../store/upgrade-notes.ts';
import { command } from '../command.ts';
import { openDay, today } from '../days/open-day.ts';
import type { Services } from '../services.ts';
import { emptyCompany, SAMPLE_FILE, sampleCompany } from './first-start.ts';
import { addSamplePlant } from './sample-plant.ts';

function setUp({ store, change }: Services, master: MasterData, fill: (scenarioId: number) => void = () => {}): void {
  change(['company', 'days'], () => {
    if (findCompany(store)) throw new InputError('A company has already been set up.');
    saveMasterData(store, master);
    fill(openDay(store, today()).id);
  });
}

export const companyCommands = {
  'company.get': command(z.object({}), (_args, { store, host }) => ({
    company: findCompany(store),
    progress: readProgress(store),
    appVersion: host.version,
    upgradeNotes: listUpgradeNotes(store),
  })),

  'company.dismissUpgradeNotes': command(z.object({}), (_args, { store, change }) =>
    change(['company'], () => saveUpgradeNotes(store, [])),
  ),

  'company.startEmpty': command(
    z.object({ name: z.string().trim().min(1, 'Give the company a name.') }),
    ({ name }, context) => setUp(context, emptyCompany(name)),
  ),

  'company.startSample': command(z.object({}), (_args, context) => {
    const { scenario } = readScenarioFile(join(context.host.resourcesFolder, SAMPLE_FILE));
    setUp(context, sampleCompany(scenario), (scenarioId) => addSamplePlant(context.store, scenarioId, scenario));
  }),

  /** Erases the sample and goes back to the first start. A real company can never be erased this way. */
  'company.leaveSample': command(z.object({}), (_args, { store, change, runs, designs, undoHistory }) => {
    if (!findCompany(store)?.isSample) throw new InputError('This is not the sample company.');
    if (runs.countUnderWay() > 0) throw new InputError('A run is under way. Stop it first.');
    designs.refuseIfBusy();
    change(['company', 'days', 'runs'], () => eraseAll(store));
    undoHistory.clear();
  }),
};
