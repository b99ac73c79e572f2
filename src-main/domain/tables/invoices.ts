import { CHARGE_PARTS, invoiceLineSchema, type InvoiceLine } from '../carriers/invoice.ts';
import { surchargesOn } from '../carriers/monthly-surcharges.ts';
import { PART_WORDS, partNamed } from '../carriers/part-words.ts';
import type { NumberType } from '../cells/cell-type.ts';
import { DIRECTIONS } from '../cells/words.ts';
import { sum } from '../collections.ts';
import { limits, refuseAbove } from '../limits.ts';
import { roundMoney } from '../money.ts';
import { formatCost } from '../wording.ts';
import { WORDS } from './shared-columns.ts';
import { build, flatten, type Column, type Table, type Values } from './table.ts';

/** A credit note has negative amounts. */
const AMOUNT: NumberType = { kind: 'number', unit: 'money', sign: 'any' };

const text = (key: string, header: string, aliases: string, hint?: string): Column => ({
  key,
  header,
  aliases,
  hint,
  type: { kind: 'text' },
});

export const invoiceLinesTable: Table<InvoiceLine> = {
  title: 'Invoice',
  noun: 'invoice line',
  aliases: 'rechnung, fatura, factura, facture',
  columns: [
    text(
      'invoice',
      'Invoice',
      'invoice no, invoice number, rechnung, rechnungsnummer, rechnungs nr, fatura, factura, facture',
    ),
    text(
      'reference',
      'Reference',
      'your reference, your ref, customer reference, ref, order, order no, order number, transport order, ihre referenz, referenz, auftrag, auftragsnummer, auftrags nr, referencia',
      'as on the transport order or the shipment list',
    ),
    {
      key: 'date',
      header: 'Date',
      hint: 'of the trip or shipment',
      aliases: 'service date, trip date, shipment date, day, leistungsdatum, ladedatum, datum, data, fecha, jour',
      type: { kind: 'date' },
    },
    text('vehicle', 'Vehicle', WORDS.vehicle),
    {
      key: 'trip',
      header: 'Trip',
      aliases: 'trip no, fahrt, viagem, viaje',
      type: { kind: 'number', whole: true, sign: 'positive' },
    },
    text('supplier', 'Supplier', `${WORDS.supplier}, supplier name, consignor, sender, absender, consignee, empfanger`),
    {
      key: 'direction',
      header: 'Direction',
      aliases: 'richtung, sentido, sens',
      type: { kind: 'choice', words: DIRECTIONS },
    },
    {
      ...text(
        'charge',
        'Charge',
        'charge type, cost type, kostenart, leistungsart, concepto',
        'where each part has a row',
      ),
      occasional: true,
    },
    ...CHARGE_PARTS.map((part) => ({
      key: `parts.${part}`,
      header: part[0].toUpperCase() + part.slice(1),
      aliases: PART_WORDS[part],
      type: AMOUNT,
      addsUp: true,
    })),
    {
      key: 'amount',
      header: 'Amount',
      hint: 'without VAT',
      aliases:
        'net, net amount, amount net, total net, netto, nettobetrag, betrag netto, total, line total, price, betrag, summe, gesamt, valor, importe, montant ht, montant',
      type: AMOUNT,
      addsUp: true,
    },
  ],
  totalWords:
    /^(?:(?:plus|zzgl) )?(?:\d+ )*(?:vat|mwst|ust|iva|tva|umsatzsteuer|mehrwertsteuer|(?:rechnungs|netto|brutto|end|zahl|gesamt)(?:betrag|summe)|netto|brutto|(?:invoice|net|gross) (?:total|amount)|amount due|(?:total|summe) (?:net|netto|gross|brutto|due|ht|ttc|incl|excl))\b/,
  // A line that stands twice is for the check to find, not for the import to refuse.
  identity: [],
  recordOf({ charge, ...values }: Values, report) {
    const given = CHARGE_PARTS.filter((part) => `parts.${part}` in values);
    const ofParts = roundMoney(sum(given, (part) => values[`parts.${part}`] as number));
    if (values.amount === undefined && given.length === 0) {
      report.fault('amount', 'is empty');
      return undefined;
    }
    const amount = roundMoney((values.amount as number | undefined) ?? ofParts);
    const rest = roundMoney(amount - ofParts);
    if (charge !== undefined && given.length === 0) {
      const part = partNamed(charge as string);
      return build(invoiceLineSchema, { ...values, amount, charge, [`parts.${part}`]: amount }, report);
    }
    if (given.length > 0 && rest !== 0) {
      // Beside columns for surcharges alone, the rest is the freight itself.
      const key = 'parts.freight' in values ? 'parts.other' : 'parts.freight';
      values[key] = roundMoney(((values[key] as number | undefined) ?? 0) + rest);
      if (key === 'parts.other')
        report.warn(
          'amount',
          `differs from the sum of its parts by ${formatCost(rest)}, which counts as Other; is it with VAT?`,
        );
    }
    return build(invoiceLineSchema, { ...values, amount }, report);
  },
  valuesOf: (line) => flatten(line.charge === undefined ? line : { ...line, parts: undefined }, ['parts']),
  finishFile(lines, reportOf) {
    refuseAbove(limits.invoiceLines, lines.length, 'lines', 'the invoice');
    const isNamed = ({ reference, date, vehicle, supplier }: InvoiceLine): boolean =>
      (reference ?? date ?? vehicle ?? supplier) !== undefined;
    const isAccountedFor = (line: InvoiceLine): boolean => isNamed(line) || surchargesOn(line).length > 0;
    if (lines.length > 0 && !lines.some(isAccountedFor))
      return reportOf(0).fault(
        'reference',
        'is empty, and so are the date, the vehicle and the supplier; nothing can be matched',
      );
    lines.forEach((line, index) => {
      if (!isAccountedFor(line))
        reportOf(index).warn(
          'reference',
          'the row names no trip or shipment, and will show as not ordered unless it is the sum of a surcharge for the month',
        );
    });
  },
};
