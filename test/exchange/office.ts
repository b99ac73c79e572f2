/** A small office, and ways to make its files. */
import { strToU8, zipSync } from 'fflate';
import { scenarioSchema } from '../../src-main/domain/scenario.ts';
import { previewImport } from '../../src-main/exchange/preview-import.ts';
import { readSheets } from '../../src-main/exchange/read-sheets.ts';

export const office = scenarioSchema.parse({
  format: 'milkrun-scenario',
  version: 1,
  name: 'Office',
  depot: { id: 'PLANT', location: { lat: 48.1, lon: 11.5 }, window: { open: '06:00', close: '18:00' } },
  suppliers: [
    { id: '0042', name: 'Müller & Söhne', location: { lat: 48.2, lon: 11.6 } },
    { id: 'S2', name: 'Peças, Lda', location: { lat: 48.3, lon: 11.2 } },
    { id: '007', name: 'Total' },
    { id: '07' },
  ],
  boxTypes: [{ id: 'KLT', name: 'Small carrier', lengthMm: 400, widthMm: 300, heightMm: 147, weightKg: 10 }],
  palletTypes: [
    { id: 'EUR', lengthMm: 1200, widthMm: 800, maxHeightMm: 1800 },
    { id: 'IND', lengthMm: 1200, widthMm: 1000, maxHeightMm: 1800 },
  ],
  vehicleTypes: [{ id: 'VAN', count: 1, payloadKg: 1200 }],
  orders: [],
  travel: { kind: 'estimate', speedKmh: 50, detourFactor: 1.3 },
});

export const preview = async (content, table = 'orders', options = {}) =>
  previewImport(await readSheets(Buffer.from(content)), table, { known: office, ...options });

export const described = (faults) => faults.map(({ place, cause }) => `${place}: ${cause}`);

const escaped = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');

/** Indexes into the workbook's cell styles. */
export const STYLE = { time: 1, date: 2, zeros: 3, hours: 4, struck: 5, own: 6 };

function cellXml(cell, address) {
  if (cell === '') return '';
  if (cell.runs) return `<c r="${address}" t="inlineStr"><is>${cell.runs}</is></c>`;
  if (typeof cell === 'string')
    return `<c r="${address}" t="inlineStr"><is><t xml:space="preserve">${escaped(cell)}</t></is></c>`;
  const { value, formula, style = 0, type = 'n' } = typeof cell === 'number' ? { value: cell } : cell;
  const content = (formula ? `<f>${formula}</f>` : '') + (value === undefined ? '' : `<v>${value}</v>`);
  return `<c r="${address}" s="${style}" t="${type}">${content}</c>`;
}

function sheetXml({ rows, merge = '', hiddenRows = [], hiddenColumn }) {
  const lines = rows.map(
    (row, r) =>
      `<row r="${r + 1}" hidden="${hiddenRows.includes(r + 1)}">${row.map((cell, c) => cellXml(cell, String.fromCharCode(65 + c) + (r + 1))).join('')}</row>`,
  );
  const merges = merge && `<mergeCells>${merge.replace(/\S+/g, '<mergeCell ref="$&"/>')}</mergeCells>`;
  const columns = hiddenColumn ? `<cols><col min="${hiddenColumn}" max="${hiddenColumn}" hidden="1"/></cols>` : '';
  return `<worksheet xmlns="${MAIN}">${columns}<sheetData>${lines.join('')}</sheetData>${merges}</worksheet>`;
}

const MAIN = 'http://schemas.openxmlformats.org/spreadsheetml/2006/main';
const RELATIONS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
const PACKAGE = 'http://schemas.openxmlformats.org/package/2006';
const TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml';

/** A workbook's XML, written out here so that no library stands on both sides of a test. */
export function workbookParts(sheets, { date1904 = false, ownFormat = 'General', calcPr = '' } = {}) {
  const each = (xmlOf) => sheets.map((sheet, index) => xmlOf(sheet, index + 1)).join('');
  const relations = (xml) => `<Relationships xmlns="${PACKAGE}/relationships">${xml}</Relationships>`;
  return {
    '[Content_Types].xml': `<Types xmlns="${PACKAGE}/content-types"><Override PartName="/xl/workbook.xml" ContentType="${TYPE}.sheet.main+xml"/><Override PartName="/xl/styles.xml" ContentType="${TYPE}.styles+xml"/>${each((_, n) => `<Override PartName="/xl/worksheets/sheet${n}.xml" ContentType="${TYPE}.worksheet+xml"/>`)}</Types>`,
    '_rels/.rels': relations(`<Relationship Id="rId1" Type="${RELATIONS}/officeDocument" Target="xl/workbook.xml"/>`),
    'xl/_rels/workbook.xml.rels': relations(
      each((_, n) => `<Relationship Id="rId${n}" Type="${RELATIONS}/worksheet" Target="worksheets/sheet${n}.xml"/>`),
    ),
    'xl/workbook.xml': `<workbook xmlns="${MAIN}" xmlns:r="${RELATIONS}"><workbookPr date1904="${Number(date1904)}"/><sheets>${each(({ name = 'Sheet1', hidden }, n) => `<sheet name="${name}" sheetId="${n}" state="${hidden ? 'hidden' : 'visible'}" r:id="rId${n}"/>`)}</sheets><calcPr ${calcPr}/></workbook>`,
    'xl/styles.xml': `<styleSheet xmlns="${MAIN}"><numFmts><numFmt numFmtId="164" formatCode="0000"/><numFmt numFmtId="165" formatCode="${escaped(ownFormat).replaceAll('"', '&quot;')}"/></numFmts><fonts><font/><font><strike/></font></fonts><cellStyleXfs><xf numFmtId="14"/></cellStyleXfs><cellXfs>${[0, 20, 14, 164, 46, 0, 165].map((id, at) => `<xf numFmtId="${id}" fontId="${Number(at === STYLE.struck)}"/>`).join('')}</cellXfs></styleSheet>`,
    ...Object.fromEntries(sheets.map((sheet, index) => [`xl/worksheets/sheet${index + 1}.xml`, sheetXml(sheet)])),
  };
}

export const zipOf = (parts, level = 1) =>
  zipSync(Object.fromEntries(Object.entries(parts).map(([name, text]) => [name, strToU8(text)])), {
    level,
    mtime: '2026-01-01',
  });

export const workbook = (sheets, options) => zipOf(workbookParts(sheets, options));
