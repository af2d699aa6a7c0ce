/** What the workbook library, left to itself, misreads without a word. */
import { CFB } from '@e965/xlsx';
import { expect, test } from 'vitest';
import { placesTable } from '../../../src/core/tables/site.ts';
import { writeTables } from '../../../src/main/export/tables.ts';
import { textFile } from '../../support/files.ts';
import { inCodePage, workbookFile } from '../../support/sheet-files.ts';
import { readOne } from '../../support/sheets.ts';

const PLACES = [
  ['id', 'name', 'stop_min'],
  ['A', 'Depot', 77],
];

function rewritten({ name, bytes }, changes: Record<string, (xml: string) => string>) {
  const zip = CFB.read(bytes, { type: 'buffer' });
  for (const [part, change] of Object.entries(changes)) {
    const entry = CFB.find(zip, part);
    entry.content = Buffer.from(change(Buffer.from(entry.content).toString()));
  }
  return { name, bytes: CFB.write(zip, { type: 'buffer', fileType: 'zip' }) };
}

const prefixed = (xml) => xml.replaceAll(/<(\/?)(?=\w+[\s/>])/g, '<$1x:').replace('xmlns=', 'xmlns:x=');
const xlsxWith = (cell, dress = (xml) => xml, book = (xml) => xml) =>
  rewritten(workbookFile('a.xlsx', { places: PLACES }), {
    'sheet1.xml': (xml) => dress(xml.replace('<c r="C2"><v>77</v></c>', cell)),
    'workbook.xml': book,
  });
const xmlWith = (type, pattern, cell) =>
  textFile('a.xml', String(workbookFile('a', { places: PLACES }, { type }).bytes).replace(pattern, cell));
const xml2003With = (cell) => xmlWith('xlml', /<Cell[^<>]*><Data ss:Type="Number">77<\/Data><\/Cell>/, cell);
const uncalculated = (xml) => xml.replace('</workbook>', '<calcPr fullCalcOnLoad="1"/></workbook>');

/** Excel 95 with the name's own bytes, under the code page that it declares. */
function excel95(name, encoding, declared) {
  const blank = '?'.repeat(name.length);
  const file = workbookFile('a.xls', { places: [PLACES[0], ['A', blank, 5]] }, { type: 'biff5' });
  inCodePage(name, encoding).copy(file.bytes, file.bytes.indexOf(blank));
  file.bytes.writeUInt16LE(declared, file.bytes.indexOf(Buffer.from([0x42, 0, 2, 0])) + 4);
  return file;
}

test.each([
  ['کابل یزد', 'windows-1256', 1256],
  ['کابل یزد', 'windows-1256', 1252],
  ['Завод северный', 'windows-1251', 1251],
  ['Café – Süd', 'windows-1252', 1252],
])('Excel 95 with %s in %s, declared as %i', async (name, encoding, declared) => {
  expect(await readOne(excel95(name, encoding, declared))).toMatchObject({ faults: [], rows: [{ name }] });
});

test('Excel 95 in a code page that it does not declare is refused, until that is named', async () => {
  const file = excel95('Завод северный', 'windows-1251', 1252);
  expect((await readOne(file)).faults).toEqual([expect.stringContaining('--encoding')]);
  expect((await readOne(file, { encoding: 'windows-1251' })).column('name')).toEqual(['Завод северный']);
});

test.each([
  ['xlsx', xlsxWith('<c r="C2"><f>7*11</f></c>')],
  ['prefixed xlsx', xlsxWith('<c r="C2"><f>7*11</f></c>', prefixed)],
  ['prefixed xlsx with an empty value', xlsxWith('<c r="C2" t="n">\n<f>7*11</f>\n<v />\n</c>', prefixed)],
  ['xlsx, as text', xlsxWith('<c r="C2" t="str"><f>7*11</f></c>')],
  ['xlsx, shared', xlsxWith('<c r="C2"><f t="shared" si="0"/></c>')],
  ['xlsx that has 0 for every formula', xlsxWith('<c r="C2"><f>7*11</f><v>0</v></c>', undefined, uncalculated)],
  ['XML 2003', xml2003With('<Cell ss:Formula="=7*11"/>')],
  ['XML 2003 with empty data', xml2003With('<Cell ss:Formula="=7*11"><Data ss:Type="Number"></Data></Cell>')],
  [
    'OpenDocument',
    xmlWith(
      'fods',
      /<table:table-cell[^<>]*"77".*?<\/table:table-cell>/,
      '<table:table-cell table:formula="of:=7*11"/>',
    ),
  ],
])('a formula without a value is a fault in %s', async (_, file) => {
  expect((await readOne(file)).faults).toEqual([expect.stringMatching(/row 2, column stop_min: "=.*is a formula/)]);
});

test.each([
  [xlsxWith('<c r="C2"><f>7-7</f><v>0</v></c>', prefixed), 0],
  [xlsxWith('<c r="C2"><f>7*11</f><v>77</v></c>', undefined, uncalculated), 77],
  [xlsxWith('<c r="C2" t="str"><f>""</f><v></v></c>'), null],
  [xml2003With('<Cell ss:Formula="=7*11"><Data ss:Type="Number">77</Data></Cell>'), 77],
  [xlsxWith('<c r="C2" t="inlineStr"><is><t>1</t><r><t>2</t></r><r><t>3</t></r></is></c>'), 123],
])('a stored value, or text with formatted runs, is read whole (%#)', async (file, stop_min) => {
  expect(await readOne(file)).toMatchObject({ faults: [], rows: [{ stop_min }] });
});

test('a hidden sheet of an ODS file is skipped', async () => {
  const style = '<style:style style:name="off" style:family="table"><style:table-properties table:display="false"/>';
  const file = rewritten(workbookFile('places.ods', { Old: [PLACES[0], ['B', 'Gone', 1]], New: PLACES }), {
    'content.xml': (xml) =>
      xml
        .replace('</office:automatic-styles>', `${style}</style:style>$&`)
        .replace('table:style-name="ta1"', 'table:style-name="off"'),
  });
  expect(await readOne(file)).toMatchObject({ rows: [{ id: 'A' }], warnings: [expect.stringContaining('is hidden')] });
});

test('text that looks like an escaped letter stays as it is', async () => {
  const rows = ['_x0041_', 'a_x005F_b', '_x0041_X0042_'].map((name) => ({ id: name, name }));
  const bytes = await writeTables([placesTable], { places: rows });
  expect((await readOne({ name: 'a.xlsx', bytes })).rows).toMatchObject(rows);
  for (const type of ['xlml', 'fods'])
    expect((await readOne(xmlWith(type, 'Depot', '_x0041_'))).column('name')).toEqual(['_x0041_']);
});
