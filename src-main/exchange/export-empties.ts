import type { NamedAccount } from '../domain/empties/account.ts';
import type { OutputSheet } from './write-sheets.ts';

const WHOSE = ['Supplier', 'Supplier name', 'Packaging'];
const whose = ({ supplier, supplierName, packaging }: NamedAccount): string[] => [supplier, supplierName, packaging];

export function accountSheets(accounts: readonly NamedAccount[]): OutputSheet[] {
  return [
    {
      name: 'Balances',
      header: [...WHOSE, 'Opening', 'Sent', 'Received', 'Corrections', 'Balance'],
      rows: accounts.map((each) => [...whose(each), each.opening, each.out, each.back, each.corrections, each.balance]),
      textColumns: [0, 2],
    },
    {
      name: 'Movements',
      header: [...WHOSE, 'Date', 'What', 'Sent', 'Received', 'Correction', 'Balance'],
      rows: accounts.flatMap((each) =>
        each.lines.map(({ date, text, out, back, correction, balance }) => [
          ...whose(each),
          date,
          text,
          out,
          back,
          correction,
          balance,
        ]),
      ),
      textColumns: [0, 2],
    },
  ];
}
