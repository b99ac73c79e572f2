/** One cell for packaging of either kind: a box type, or a pallet type that is a whole unit. */
import { quoted } from '../cells/cell.ts';
import { WORDS } from './shared-columns.ts';
import type { Column, Known, RowReport, Values } from './table.ts';

export interface Packaging {
  boxType?: string;
  palletType?: string;
}

export const packagingColumn: Column = {
  key: 'packaging',
  header: 'Packaging',
  hint: 'a box type, or a pallet type for a whole unit such as a mesh box',
  aliases: `packmittel, ladungstrager, verpackung, load carrier, embalagem, embalaje, emballage, ${WORDS.boxType}`,
  type: { kind: 'reference', of: 'packaging' },
};

/** The values with `boxType` or `palletType` in place of `packaging`. */
export function withPackagingSplit({ packaging, ...values }: Values, report: RowReport, known: Known): Values {
  if (packaging === undefined) return values;
  const [isBox, isUnit] = [known.boxTypes, known.palletTypes].map((types) => types?.some(({ id }) => id === packaging));
  if (isBox && isUnit)
    report.fault('packaging', `${quoted(String(packaging))} is a box type and a pallet type; give one another id`);
  return { ...values, [isUnit ? 'palletType' : 'boxType']: packaging };
}

export const withPackagingJoined = ({ boxType, palletType, ...fields }: Packaging): object => ({
  ...fields,
  packaging: boxType ?? palletType,
});
