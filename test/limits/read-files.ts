/** `node read-files.ts READER=PATH...`: reads each file as the app does, and prints a line of JSON on what came of it. */
import { readFileSync } from 'node:fs';
import { InputError } from '../../src-main/domain/input-error.ts';

const manySites = { depot: { id: 'S0' }, suppliers: Array.from({ length: 1000 }, (_, at) => ({ id: `S${at + 1}` })) };
const source = (path) => import(`../../src-main/${path}.ts`);

/** Each loads only its own modules, and gives the function that reads. */
const READERS = {
  scenario: async () => (await source('exchange/json-file')).readScenarioFile,
  plan: async () => (await source('exchange/json-file')).readPlanFile,
  async orders() {
    const [{ readOrdersFile }, { office }] = [
      await source('exchange/orders-file'),
      await import('../exchange/office.ts'),
    ];
    return (path) => readOrdersFile(path, office);
  },
  async travel() {
    const { previewTravel } = await source('exchange/travel-table');
    return async (path) => {
      const { faults, questions } = await previewTravel(readFileSync(path), manySites);
      if (faults.length + questions.length > 0) throw new InputError([...faults, ...questions]);
    };
  },
  async history() {
    const { readIncoming } = await source('app/merging/incoming');
    return (path) => readIncoming(path, () => undefined);
  },
  roads: async () => (await source('travel/import/import-extract')).importExtract,
};

for (const argument of process.argv.slice(2)) {
  const [, reader, path] = /^(\w+)=(.*)/.exec(argument);
  const read = await READERS[reader]();
  const cpu = process.cpuUsage();
  let outcome = 'read';
  try {
    await read(path);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    outcome = error.message.replaceAll(`${path}: `, '');
  }
  const { user, system } = process.cpuUsage(cpu);
  console.log(
    JSON.stringify({ outcome, cpuMs: (user + system) / 1000, peakMb: process.resourceUsage().maxRSS / 1000 }),
  );
}
