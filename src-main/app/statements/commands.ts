import { z } from 'zod';
import { invoiceLineSchema } from '../../domain/carriers/invoice.ts';
import { monthOf, monthSchema } from '../../domain/carriers/rate-book.ts';
import { groupBy } from '../../domain/collections.ts';
import { limits } from '../../domain/limits.ts';
import { differenceSheet, repricedSheet, statementSheet } from '../../exchange/export-statements.ts';
import { inLanguage } from '../../sheets/in-language.ts';
import { renderStatement } from '../../sheets/reports/statement-report.ts';
import { findCompany } from '../../store/company.ts';
import { listReleasedDays } from '../../store/history/actuals.ts';
import { deleteInvoice, listInvoiceMonths, saveInvoice } from '../../store/history/invoices.ts';
import { command } from '../command.ts';
import { formatSchema, paperSchema, printCommands, saveSheets } from '../printing/output.ts';
import { carrierLanguage } from '../printing/readers.ts';
import { accountsOf, getAccount, repriceMonth } from './accounts.ts';

const account = z.object({ month: monthSchema, carrier: z.string().min(1) });
const whatIf = account.extend({
  rateCard: z.string().optional(),
  percent: z.number().min(-100, 'Nothing falls by more than 100%.').max(1000, 'The most is 1000%.').optional(),
});

const report = printCommands(account.extend({ paper: paperSchema }), async ({ month, carrier, paper }, { store }) => {
  const language = carrierLanguage(store, carrier);
  const own = await getAccount(store, month, carrier, language);
  const html = inLanguage(language, () => renderStatement(own, findCompany(store)?.name ?? '', paper));
  return { title: `Statement ${own.name} ${month}`, html };
});

export const statementCommands = {
  /** Lists the months that have a release or an invoice, with the latest first. */
  'statements.months': command(z.object({}), (_args, { store }) => {
    const released = listReleasedDays(store).map(({ date }) => monthOf(date));
    return [...new Set([...released, ...listInvoiceMonths(store)])].sort().reverse();
  }),

  'statements.ofMonth': command(z.object({ month: monthSchema }), ({ month }, { store }) => accountsOf(store, month)),
  'statements.preview': report.preview,
  'statements.print': report.print,
  'statements.savePdf': report.savePdf,

  'statements.export': command(
    account.extend({ table: z.enum(['statement', 'differences']), format: formatSchema }),
    async ({ month, carrier, table, format }, { store, dialogs }) => {
      const own = await getAccount(store, month, carrier);
      const sheet = table === 'statement' ? statementSheet(own.statement) : differenceSheet(own.check);
      return saveSheets(dialogs, `${sheet.name} ${own.name} ${month}`, [sheet], format);
    },
  ),

  'statements.reprice': command(whatIf, ({ month, carrier, ...tariff }, { store }) =>
    repriceMonth(store, month, carrier, tariff),
  ),

  'statements.exportRepriced': command(
    whatIf.extend({ format: formatSchema }),
    async ({ month, carrier, format, ...tariff }, { store, dialogs }) => {
      const sheet = repricedSheet(await repriceMonth(store, month, carrier, tariff));
      return saveSheets(dialogs, `${sheet.name} ${carrier} ${month}`, [sheet], format);
    },
  ),

  /**
   * A file may hold several invoices. Each replaces the one with its number, so importing twice bills nothing twice.
   */
  'invoices.import': command(
    account.extend({
      /** The file's name, which stands in for a number. */
      title: z.string().min(1),
      lines: z
        .array(invoiceLineSchema.extend({ row: z.int().positive() }))
        .min(1)
        .max(limits.invoiceLines),
    }),
    ({ month, carrier, title, lines }, { store, undoable }) =>
      undoable('Import an invoice', ['history'], () => {
        // A number may stand only on the first line of its invoice.
        let latest = lines.find(({ invoice }) => invoice)?.invoice ?? title;
        for (const [number, own] of groupBy(lines, ({ invoice }) => (latest = invoice || latest)))
          saveInvoice(store, { carrier, month, number, lines: own.map(({ invoice, ...line }) => line) });
      }),
  ),

  'invoices.remove': command(account.extend({ number: z.string() }), (invoice, { store, undoable }) =>
    undoable(`Remove invoice ${invoice.number}`, ['history'], () => deleteInvoice(store, invoice)),
  ),
};
