import type { Archivable, Driver, NamedVehicle } from '../company.ts';
import { vehicleTypeSchema, type VehicleType } from '../scenario.ts';
import { LEAST_MM } from '../slips.ts';
import { archivableRows } from './archivable.ts';
import { CARRIER_WORDS } from './carriers.ts';
import { languageColumn } from './language-column.ts';
import { axleColumns, driverRulesColumn, handlingColumns, warnOfLongDays, withSafeDefaults } from './safety-columns.ts';
import { archivedColumn, idColumn, kilograms, millimetres, minutes, nameColumn, WORDS } from './shared-columns.ts';
import { flatten, type Table } from './table.ts';
import { tariffColumns } from './tariff-columns.ts';

const ACCESS = {
  any: 'all, all sides, alle, beliebig, todos, tous',
  side: 'sides, curtain, curtainsider, seite, seitlich, lateral, cote',
  rear: 'back, heck, hinten, traseira, trasera, arriere',
};
const DRIVER_WORDS = 'fahrer, motorista, conductor, chofer, chauffeur, conducteur';

export const vehicleTypesTable: Table<Archivable<VehicleType>> = {
  title: 'Vehicle types',
  noun: 'vehicle type',
  aliases: 'fleet, fahrzeugtypen, fuhrpark, frota, flota, flotte',
  columns: [
    idColumn('vehicle type', `${WORDS.vehicleType}, type, typ, tipo`),
    nameColumn,
    {
      key: 'count',
      header: 'Count',
      hint: 'how many of them can be on the road in a day',
      aliases: 'vehicles, quantity, qty, anzahl, quantidade, cantidad, quantite',
      type: { kind: 'number', unit: 'count', whole: true, usual: [0, 1000] },
      addsUp: true,
      required: true,
    },
    {
      key: 'payloadKg',
      header: 'Payload kg',
      aliases: 'capacity, max load, nutzlast, zuladung, carga util, capacidade, capacidad, charge utile',
      type: kilograms(50, 60_000),
      required: true,
    },
    {
      key: 'cargo.lengthMm',
      header: 'Cargo length mm',
      aliases: `ladelange, ${WORDS.length}`,
      type: millimetres(LEAST_MM.body, 20_000),
    },
    {
      key: 'cargo.widthMm',
      header: 'Cargo width mm',
      aliases: `ladebreite, ${WORDS.width}`,
      type: millimetres(600, 3000),
    },
    {
      key: 'cargo.heightMm',
      header: 'Cargo height mm',
      aliases: `ladehohe, ${WORDS.height}`,
      type: millimetres(600, 4000),
    },
    {
      key: 'access',
      header: 'Access',
      hint: 'rear, side or any: from where pallets can be reached at a stop; rear if empty',
      aliases: 'loading, doors, beladung, acesso, acceso, acces',
      type: { kind: 'choice', words: ACCESS },
    },
    {
      key: 'haulier',
      header: 'Haulier',
      hint: 'whom it is hired from, as listed under Carriers; empty for your own',
      aliases: CARRIER_WORDS,
      type: { kind: 'reference', of: 'carrier' },
    },
    ...tariffColumns,
    {
      key: 'oneWay',
      header: 'One way',
      hint: 'yes if it may start at its first supplier and end at its last, where it brings or takes nothing',
      aliases: 'one way hire, einweg, nur hinweg, so ida, solo ida, aller simple',
      type: { kind: 'yes-no' },
    },
    {
      key: 'maxTrips',
      header: 'Max trips',
      hint: 'how often one vehicle may set out from the depot in a day',
      aliases: 'trips, touren, viagens, viajes, tournees',
      type: { kind: 'number', unit: 'count', whole: true, sign: 'positive' },
    },
    {
      key: 'available',
      header: 'Available',
      hint: 'when it may be on the road, such as 06:00-16:00',
      aliases: 'availability, verfugbar, disponivel, disponible',
      type: { kind: 'window' },
    },
    driverRulesColumn,
    {
      key: 'maxShiftMin',
      header: 'Max shift min',
      hint: 'from first departure to last return; if empty, 780 under the EU’s rules',
      aliases: 'shift, schicht, schichtzeit, turno, jornada, amplitude',
      type: minutes(25, 1440),
    },
    {
      key: 'maxDrivingMin',
      header: 'Max driving min',
      hint: 'at the wheel in a day; if empty, 540 under the EU’s rules',
      aliases: 'driving, driving time, lenkzeit, conducao, conduccion, conduite',
      type: minutes(25, 1440),
    },
    {
      key: 'drivingBreak.afterMin',
      header: 'Break after min',
      hint: 'for a break rule of your own, beside the EU’s: the longest drive without a break',
      aliases: 'pause nach, pausa apos, pausa tras, pause apres',
      type: { ...minutes(25, 1440), sign: 'positive' },
    },
    { key: 'drivingBreak.minutes', header: 'Break min', aliases: 'pause, pausa, descanso', type: minutes(5, 720) },
    ...handlingColumns,
    ...axleColumns,
    {
      key: 'heightMm',
      header: 'Outer height mm',
      hint: 'for low bridges on imported roads; if empty, guessed on the safe side',
      aliases: 'vehicle height, fahrzeughohe, altura total, hauteur hors tout',
      type: millimetres(LEAST_MM.body, 5000),
    },
    {
      key: 'widthMm',
      header: 'Outer width mm',
      hint: 'without mirrors, for narrow roads; if empty, guessed on the safe side',
      aliases: 'vehicle width, fahrzeugbreite, largura total, ancho total, largeur hors tout',
      type: millimetres(1200, 3500),
    },
    {
      key: 'lengthMm',
      header: 'Outer length mm',
      hint: 'with the cab and any trailer; if empty, guessed on the safe side',
      aliases: 'vehicle length, fahrzeuglange, gesamtlange, comprimento total, largo total, longueur hors tout',
      type: millimetres(2500, 26_000),
    },
    {
      key: 'grossKg',
      header: 'Gross weight kg',
      hint: 'the plated weight, for limits on imported roads; if empty, guessed on the safe side',
      aliases: 'plated weight, gvw, gesamtgewicht, peso bruto, mma, ptac',
      type: { ...kilograms(500, 80_000), sign: 'positive' },
    },
    archivedColumn,
  ],
  ...withSafeDefaults(
    archivableRows(vehicleTypeSchema, (known) => known.vehicleTypes, ['cargo', 'drivingBreak', 'axles', 'overtime']),
  ),
  finish(types, reportOf) {
    types.forEach((type, index) => {
      const { axles, cargo } = type;
      warnOfLongDays(type, reportOf(index));
      if (axles && !cargo) reportOf(index).fault('cargo.lengthMm', 'is empty, but axles are measured from the body');
      if (axles && axles.rearXMm <= axles.frontXMm)
        reportOf(index).fault('axles.rearXMm', 'must be behind the front axle');
    });
  },
};

export const driversTable: Table<Driver> = {
  title: 'Drivers',
  noun: 'driver',
  aliases: 'fahrer, motoristas, conductores, chauffeurs',
  columns: [
    {
      key: 'name',
      header: 'Driver',
      hint: 'the name that is printed on the sheets',
      aliases: `name, driver name, ${DRIVER_WORDS}, nome, nombre, nom`,
      type: { kind: 'text' },
      namesOf: 'drivers',
      required: true,
    },
    {
      key: 'phone',
      header: 'Phone',
      hint: 'shown when a new release changes this driver’s sheets',
      aliases: 'telephone, mobile, telefon, handy, telefone, telemovel, telefono, movil, portable',
      type: { kind: 'text' },
    },
    languageColumn,
    archivedColumn,
  ],
  identity: ['name'],
  recordOf: (values) => values as unknown as Driver,
  valuesOf: (driver) => flatten({ ...driver, isArchived: driver.isArchived || undefined }),
  existing: ({ drivers }) => drivers,
};

export const vehiclesTable: Table<NamedVehicle> = {
  title: 'Vehicles',
  noun: 'vehicle',
  aliases: 'trucks, fahrzeuge, veiculos, viaturas, vehiculos, vehicules',
  columns: [
    {
      key: 'name',
      header: 'Vehicle',
      aliases: WORDS.vehicle,
      type: { kind: 'text' },
      namesOf: 'vehicles',
      required: true,
    },
    {
      key: 'vehicleType',
      header: 'Vehicle type',
      aliases: `${WORDS.vehicleType}, type, typ, tipo`,
      type: { kind: 'reference', of: 'vehicle type' },
      required: true,
    },
    {
      key: 'driver',
      header: 'Driver',
      hint: 'who usually drives it; a route can be given another',
      aliases: `usual driver, ${DRIVER_WORDS}`,
      type: { kind: 'text' },
      namesOf: 'drivers',
    },
    archivedColumn,
  ],
  identity: ['name'],
  recordOf: (values) => values as unknown as NamedVehicle,
  valuesOf: (vehicle) => flatten({ ...vehicle, isArchived: vehicle.isArchived || undefined }),
  existing: ({ vehicles }) => vehicles,
};
