import { expect, test } from 'vitest';
import { preview } from './office.ts';

test.each([
  ['Straße;PLZ;Ort', 'Hauptstraße 5;01067;Dresden', 'Hauptstraße 5, 01067 Dresden'],
  ['City;Country;House no;Street;Zip', 'Ulm;DE;5a;Ringweg;89073', 'Ringweg 5a, 89073 Ulm, DE'],
  ['Morada;Código postal;Localidade', 'Rua do Porto 5;;Porto', 'Rua do Porto 5, Porto'],
  ['Address;Postcode;Town', 'Ringweg 5, 89073 Ulm;89073;Ulm', 'Ringweg 5, 89073 Ulm'],
  ['Adresse;Hausnummer', 'Ringweg;5', 'Ringweg 5'],
  ['Street;Town', ';', undefined],
])('%s make one address', async (headers, cells, address) => {
  const { records, warnings } = await preview(`Id;Service min;${headers}\nS9;10;${cells}`, 'suppliers');
  expect([records[0].address, warnings]).toEqual([address, []]);
  const depot = await preview(`Id;Window;${headers}\nP;6-18;${cells}`, 'depot');
  expect(depot.records[0].address).toBe(address);
});

test('a new street replaces the address, and a town alone completes it', async () => {
  const [old] = (await preview('Id;Address\nS9;Ringweg 5', 'suppliers')).records;
  const after = async (file) => (await preview(file, 'suppliers', { known: { suppliers: [old] } })).records[0].address;
  expect(await after('Id;Street;Town\nS9;Am Graben 1;Köln')).toBe('Am Graben 1, Köln');
  expect(await after('Id;Town\nS9;Ulm')).toBe('Ringweg 5, Ulm');
});
