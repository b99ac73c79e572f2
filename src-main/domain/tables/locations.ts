/** Where a depot or a supplier is, in the columns of a sheet. */
import type { LatLon } from '../cells/coordinates.ts';
import { fold } from '../cells/words.ts';
import { doubtOfLocation, type Site } from '../slips.ts';
import type { Column, RowReport, Values } from './table.ts';

const plane = (axis: string): Column => ({
  key: axis.toLowerCase(),
  header: `${axis} km`,
  aliases: '',
  type: { kind: 'number', unit: 'km', sign: 'any' },
  occasional: true,
  replaces: ['lat', 'lon'],
});

/** Read from files only: a record has one address. */
const addressPart = (key: string, header: string, aliases: string): Column => ({
  key,
  header,
  aliases,
  type: { kind: 'text' },
  occasional: true,
});

export const locationColumns: Column[] = [
  {
    key: 'address',
    header: 'Address',
    aliases: 'adresse, anschrift, morada, endereco, direccion, domicilio, adres, adresa, address 1, address line 1',
    type: { kind: 'text' },
  },
  {
    ...addressPart(
      'street',
      'Street',
      'street address, street name, strasse, str, strasse hausnummer, strasse nr, rua, calle, rue, ulica, ulice',
    ),
    replaces: ['address'],
  },
  addressPart('houseNumber', 'House number', 'house no, street number, street no, hausnummer, hausnr, porta, nr domu'),
  addressPart('addressLine2', 'Address line 2', 'address 2, adresszusatz, complemento'),
  addressPart(
    'postcode',
    'Postcode',
    'postal code, zip, zip code, plz, postleitzahl, codigo postal, cod postal, cep, cp, code postal, kod pocztowy, psc',
  ),
  addressPart(
    'town',
    'Town',
    'city, ort, stadt, plz ort, localidade, cidade, ciudad, localidad, poblacion, ville, miasto, miejscowosc, mesto, obec',
  ),
  addressPart('country', 'Country', 'land, pais, pays'),
  { key: 'lat', header: 'Latitude', aliases: 'breitengrad, latitud', type: { kind: 'lat' }, replaces: ['x', 'y'] },
  { key: 'lon', header: 'Longitude', aliases: 'lng, long, langengrad, longitud', type: { kind: 'lon' } },
  {
    key: 'coordinates',
    header: 'Coordinates',
    aliases: 'location, gps, position, lat lon, lat lng, koordinaten, coordenadas, coordonnees',
    type: { kind: 'location' },
    occasional: true,
    replaces: ['lat', 'lon', 'x', 'y'],
  },
  plane('X'),
  plane('Y'),
];

/** "Hauptstraße 5, 80331 München". What an Address column says already is not repeated. */
function withAddress({
  address,
  street,
  houseNumber,
  addressLine2,
  postcode,
  town,
  country,
  ...values
}: Values): Values {
  const said = String(address ?? '')
    .split(/[,\n]/)
    .map((line) => ` ${fold(line)}`);
  const lineOf = (...parts: unknown[]): string => parts.filter(Boolean).join(' ');
  const isNew = (line: string): boolean => line !== '' && !said.some((old) => old.endsWith(` ${fold(line)}`));
  const [road, ...rest] = [
    lineOf(street, houseNumber),
    lineOf(addressLine2),
    lineOf(postcode, town),
    lineOf(country),
  ].map((line) => (isNew(line) ? line : ''));
  // Without a Street column, the Address column is the street that the house number belongs to.
  const whole = [...(street ? [address, road] : [lineOf(address, road)]), ...rest].filter(Boolean).join(', ');
  return whole === '' ? values : { ...values, address: whole };
}

/** The row's values with one `address` and one `location` in place of their columns. */
export function withLocation({ lat, lon, x, y, coordinates, ...others }: Values, report: RowReport): Values {
  const values = withAddress(others);
  const pairs = [
    { lat, lon },
    { x, y },
  ].filter((pair) => Object.values(pair).some((part) => part !== undefined));
  for (const [key, part] of pairs.flatMap((pair) => Object.entries(pair))) {
    if (part === undefined) {
      report.fault(key, 'is empty, but the other coordinate is given');
      return values;
    }
  }
  const location = pairs[0] ?? coordinates;
  return location === undefined ? values : { ...values, location };
}

export function checkLocation(site: Site, centre: LatLon | undefined, centreName: string, report: RowReport): void {
  const doubt = doubtOfLocation(site, centre, centreName);
  if (doubt) report.warn(doubt.axis, `this ${doubt.cause}`);
}
