import { z } from 'zod';
import { usualTimesSchema, type MasterSupplier } from '../company.ts';
import { readerSchema } from '../language/languages.ts';
import { limits, refuseAbove } from '../limits.ts';
import { depotSchema, supplierSchema, type Depot } from '../scenario.ts';
import { LEAST_MM, middleOf } from '../slips.ts';
import { formatCount } from '../units.ts';
import { transportColumns } from './carriers.ts';
import { dockColumns, supplierTimeColumns, supplierTurnsColumn, withUsualSlot } from './dock-columns.ts';
import { languageColumn } from './language-column.ts';
import { checkLocation, locationColumns, withLocation } from './locations.ts';
import {
  changedWeek,
  endColumns,
  valuesOfWeek,
  weekColumns,
  weekOf,
  WINDOW_WORDS,
  windowOfEnds,
} from './opening-hours.ts';
import { archivedColumn, idColumn, millimetres, minutes, nameColumn, WORDS } from './shared-columns.ts';
import { build, flatten, type RowReport, type Table } from './table.ts';

export const depotTable: Table<Depot> = {
  title: 'Depot',
  noun: 'depot',
  aliases: 'plant, werk, lager, armazem, fabrica, almacen, usine',
  columns: [
    { ...idColumn('place', 'depot, plant, werk'), type: { kind: 'text' } },
    nameColumn,
    ...locationColumns,
    { key: 'window', header: 'Window', aliases: WINDOW_WORDS, type: { kind: 'window' } },
    ...endColumns.map((column) => ({ ...column, replaces: ['window'] })),
    {
      key: 'reloadMin',
      header: 'Reload min',
      aliases: 'reload time, ladezeit, recarga, rechargement',
      type: minutes(0, 480),
    },
    ...dockColumns,
  ],
  identity: [],
  recordOf(values, report) {
    const window = values.window ?? windowOfEnds(values, report);
    if (window) return build(depotSchema, { ...withUsualSlot(withLocation(values, report), report), window }, report);
    report.fault('window', 'is empty, but the depot needs its hours, such as 06:00-18:00');
    return undefined;
  },
  valuesOf: ({ location, ...depot }) => flatten({ ...depot, ...location }, ['docks']),
  existing: ({ depot }) => depot && [depot],
  finish(depots, reportOf, { suppliers = [] }) {
    depots.forEach((depot, index) => {
      if (index > 0) reportOf(index).fault('id', 'a company has one depot, and this is a further one');
      else checkLocation(depot, middleOf(suppliers), 'the suppliers', reportOf(index));
    });
  },
};

export const masterSupplierSchema = supplierSchema
  .omit({ windows: true })
  .extend(usualTimesSchema.shape)
  .extend(readerSchema.shape)
  .extend({ closedDays: z.array(z.string()).default(() => []), isArchived: z.boolean().default(false) });

/** For a supplier that is given neither kind of service time. No truck is in and out in no time. */
const USUAL_SERVICE_MIN = 15;

/**
 * Gives the usual service time to suppliers that have none. It warns once for them all, so as not to bury the other
 * warnings.
 */
function fillServiceTimes(suppliers: Partial<MasterSupplier>[], reportOf: (index: number) => RowReport): void {
  const lacking = [...suppliers.keys()].filter((index) => suppliers[index].serviceMin === undefined);
  for (const index of lacking) suppliers[index].serviceMin = USUAL_SERVICE_MIN;
  if (lacking.length === 0) return;
  const others = lacking.length > 1 ? `, here and in ${formatCount(lacking.length - 1, 'other row')}` : '';
  reportOf(lacking[0]).warn('serviceMin', `is empty, so a stop is taken to last ${USUAL_SERVICE_MIN} min${others}`);
}

export const suppliersTable: Table<MasterSupplier> = {
  title: 'Suppliers',
  noun: 'supplier',
  aliases: 'vendors, lieferanten, fornecedores, proveedores, fournisseurs',
  columns: [
    idColumn('supplier', `${WORDS.supplier}, supplier`),
    nameColumn,
    ...locationColumns,
    {
      key: 'contact',
      header: 'Contact',
      aliases:
        'contact person, phone, telephone, kontakt, ansprechpartner, telefon, contacto, contato, telefone, telefono',
      type: { kind: 'text' },
    },
    {
      key: 'dockNotes',
      header: 'Dock notes',
      hint: "printed on the driver's sheet",
      aliases:
        'dock, notes, remarks, comments, rampe, hinweise, bemerkung, notas, observacoes, observaciones, remarques',
      type: { kind: 'text' },
    },
    ...weekColumns,
    {
      key: 'closedDays',
      header: 'Closed days',
      hint: 'dates or runs of them, such as 2026-12-24; 2027-08-02 to 2027-08-13',
      aliases:
        'closed, closed on, holidays, schliesstage, betriebsferien, dias fechados, feriados, dias de cierre, festivos, jours de fermeture',
      type: { kind: 'dates' },
    },
    {
      key: 'finishInWindow',
      header: 'Finish in window',
      hint: 'yes if loading must also end within the window; if empty, it need only begin in it',
      aliases: 'finish within window, ende im zeitfenster, terminar na janela, terminar en ventana',
      type: { kind: 'yes-no' },
    },
    {
      key: 'serviceMin',
      header: 'Service min',
      hint: `at every stop, however little is moved; ${USUAL_SERVICE_MIN} if no time is given`,
      aliases:
        'service time, stop time, standzeit, servicezeit, tempo de servico, tiempo de servicio, temps de service',
      type: minutes(0, 480),
    },
    {
      key: 'serviceMinPerPallet',
      header: 'Service per pallet min',
      hint: 'on top, for each pallet loaded or unloaded',
      aliases:
        'per pallet, minutes per pallet, min per pallet, zeit pro palette, tempo por palete, tiempo por palet, temps par palette',
      type: minutes(0, 60),
    },
    {
      key: 'palletTypes',
      header: 'Pallet types',
      hint: 'those that its dock takes, separated by semicolons; empty for all',
      aliases: `pallets, palettentypen, tipos de palete, tipos de palet, types de palette, ${WORDS.palletType}`,
      type: { kind: 'references', of: 'pallet type' },
    },
    {
      key: 'maxPalletHeightMm',
      header: 'Max pallet height mm',
      aliases: 'max height, max palettenhohe, altura maxima, hauteur max',
      type: millimetres(LEAST_MM.loadedPallet, 3000),
    },
    {
      key: 'vehicleTypes',
      header: 'Vehicle types',
      hint: 'those that can call there, separated by semicolons; empty for all',
      aliases: `vehicles, fahrzeugtypen, tipos de veiculo, tipos de vehiculo, types de vehicule, ${WORDS.vehicleType}`,
      type: { kind: 'references', of: 'vehicle type' },
    },
    supplierTurnsColumn,
    ...supplierTimeColumns,
    ...transportColumns,
    languageColumn,
    archivedColumn,
  ],
  identity: ['id'],
  recordOf(values, report) {
    const supplier = build(masterSupplierSchema, withLocation(values, report), report);
    const week = weekOf(values, report);
    // Left to `fillServiceTimes`.
    if (supplier && !('serviceMin' in values) && !values.serviceMinPerPallet)
      Reflect.deleteProperty(supplier, 'serviceMin');
    return supplier && week ? { ...supplier, week } : supplier;
  },
  valuesOf({ location, week, closedDays, isArchived, ...supplier }) {
    const flags = { closedDays: closedDays.length > 0 ? closedDays : undefined, isArchived: isArchived || undefined };
    return flatten({ ...supplier, ...location, ...valuesOfWeek(week), ...flags });
  },
  implied: ({ week }, changes, report) => changedWeek(week, changes, report),
  existing: ({ suppliers }) => suppliers?.filter((supplier) => 'closedDays' in supplier),
  finish(suppliers, reportOf, { depot }) {
    refuseAbove(limits.suppliers, suppliers.length, 'suppliers', 'the sheet');
    fillServiceTimes(suppliers, reportOf);
    const atDepot = middleOf(depot ? [depot] : []);
    const centre = atDepot ?? (suppliers.length > 2 ? middleOf(suppliers) : undefined);
    suppliers.forEach((supplier, index) => {
      if (supplier.id === depot?.id) reportOf(index).fault('id', "is the depot's id");
      checkLocation(supplier, centre, atDepot ? 'the depot' : 'the other suppliers', reportOf(index));
    });
  },
};
