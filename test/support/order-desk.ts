import { previewImport } from '../../src-main/exchange/preview-import.ts';
import { readSheets } from '../../src-main/exchange/read-sheets.ts';
import { openSample } from './sample-desk.ts';

export const brief = ({ id, supplier, quantity }) => `${id} ${supplier} ${quantity}`;

/** The sample company, and the steps that a dispatcher takes with orders. `into` is a date or a scenario's id. */
export async function openOrderDesk() {
  const desk = await openSample();
  const target = (into) => (typeof into === 'string' ? { date: into } : { scenarioId: into });
  return Object.assign(desk, {
    orders: (into) => desk.call('orders.list', target(into)),
    briefs: async (into) => (await desk.orders(into)).map(brief),
    mainOf: async (date) => (await desk.call('scenarios.list', { date }))[0]?.id,
    type: (into, orders, renames) => desk.call('orders.save', { into: target(into), label: 'Type', orders, renames }),
    stand: (orders, renames) => desk.call('standingOrders.save', { label: 'Type', orders, renames }),
    fill: (into, answers) => desk.call('standingOrders.fill', { into: target(into), answers }),
    preview: (into, name, lines, answers) =>
      desk.call('orders.previewImport', { into: target(into), name, lines, answers }),
    import: (into, name, lines, answers) => desk.call('orders.import', { into: target(into), name, lines, answers }),
    undo: () => desk.call('undo.take', { direction: 'undo' }),
    async read(rows, table = 'orders') {
      const known = await desk.call('orders.catalogue');
      return previewImport(await readSheets(Buffer.from(rows.join('\n'))), table, { known });
    },
    async archive(id) {
      const record = (await desk.call('masterData.get')).suppliers.find((each) => each.id === id);
      const saves = [{ was: id, record: { ...record, isArchived: true } }];
      await desk.call('masterData.save', { table: 'suppliers', label: 'Archive', saves });
    },
  });
}
