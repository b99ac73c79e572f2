/** A company of any size, made from a scenario through commands. */
import { sampleCompany } from '../../../src-main/app/company/first-start.ts';
import { readScenario } from '../../../src-main/domain/read-scenario.ts';
import { call } from './commands.ts';

/** The scenario's data becomes the master data, and its orders today's. Resolves with today's scenario. */
export async function seedCompany(page, scenarioFile) {
  const { scenario } = readScenario(scenarioFile);
  const master = sampleCompany(scenario);
  const label = 'Set up';
  await call(page, 'company.startEmpty', { name: 'Test works' });
  await call(page, 'depot.change', { label, fields: master.depot });
  for (const table of ['palletTypes', 'boxTypes', 'vehicleTypes', 'suppliers'])
    await call(page, 'masterData.save', { table, label, saves: master[table].map((record) => ({ record })) });
  const { today } = await call(page, 'days.list');
  await call(page, 'orders.import', { into: { date: today }, name: 'Seed', lines: scenario.orders });
  return (await call(page, 'scenarios.list', { date: today }))[0];
}

/** A CSV file of that many small orders, spread over the scenario's suppliers and box types. */
export function longOrderList({ suppliers, boxTypes }, rows) {
  const lines = Array.from({ length: rows }, (_, at) => [
    `L-${at + 1}`,
    suppliers[at % suppliers.length].id,
    at % 7 < 3 ? 'delivery' : 'pickup',
    boxTypes[at % boxTypes.length].id,
    1 + (at % 4),
  ]);
  return ['Order,Supplier,Direction,Box type,Quantity', ...lines].join('\n');
}
