import { CFB } from '@e965/xlsx';
import { expect, test } from 'vitest';
import { LIMITS } from '../../../src/core/import-limits.ts';
import { inCodePage, workbookFile } from '../../support/sheet-files.ts';
import { readOne } from '../../support/sheets.ts';

const read = (content, options?) => readOne({ name: 'places.xls', bytes: Buffer.from(content) }, options);
const book = (type = 'xlsx') =>
  workbookFile(
    'a',
    {
      places: [
        ['id', 'name'],
        ['A', 'Depot'],
      ],
    },
    { type },
  ).bytes;
const cyrillic = inCodePage('id,name\nA,Завод северный', 'windows-1251');

test.each([
  ['Windows-1252', inCodePage('id,name\nA,Café – Süd', 'windows-1252'), 'Café – Süd'],
  ['Windows-1256', inCodePage('id,name\nA,پیشگام', 'windows-1256'), 'پیشگام'],
  ['a sep= line', 'sep=^\r\nid^name\r\nA^a,b;c', 'a,b;c'],
  ['commas inside semicolons', 'id;name\nA;a, b, c', 'a, b, c'],
  ['spaces after commas', 'id, name\rA, "a, ""b"""', 'a, "b"'],
  ['loose HTML', '<TABLE><TR><TH>id<TH>name<TR><TD>A<TD><b>&#1588;</b> &amp;<br>&eacute;</TABLE>', 'ش & é'],
  ['XML records', '<?xml version="1.0"?><all><place id="A"><name><![CDATA[a<b]]></name></place></all>', 'a<b'],
])('%s is read', async (_, content, name) => {
  expect(await read(content)).toMatchObject({ faults: [], rows: [{ id: 'A', name }] });
});

test('another code page is read once it is named', async () => {
  expect((await read(cyrillic, { encoding: 'windows-1251' })).column('name')).toEqual(['Завод северный']);
});

function container(fileType, name) {
  const made = CFB.utils.cfb_new();
  CFB.utils.cfb_add(made, name, Buffer.from('content'));
  return CFB.write(made, { type: 'buffer', fileType });
}

function altered(bytes, change) {
  change(bytes, bytes.lastIndexOf('xl/worksheets/sheet1.xml') - 46);
  return bytes;
}

test.each([
  ['an empty file', '', 'is empty'],
  ['a PDF', '%PDF-1.7', 'is a PDF file'],
  ['a Word file', container('zip', 'word/document.xml'), 'is a Word file'],
  ['noise', Array.from({ length: 2000 }, (_, at) => (at * 37) % 256), 'neither a spreadsheet nor text'],
  ['an encrypted workbook', container('cfb', 'EncryptedPackage'), 'protected by a password'],
  ['half a workbook', book().subarray(0, 3000), 'is damaged'],
  ['half an old workbook', book('biff8').subarray(0, 1500), 'is damaged'],
  ['half an XML workbook', book('xlml').subarray(0, -40), 'is damaged'],
  ['half a page', '<table><tr><td>id<tr><td>A', 'is damaged'],
  ['a wrong checksum', altered(book(), (bytes, entry) => bytes[entry + 16]++), 'is damaged'],
  ['a huge sheet', altered(book(), (bytes, entry) => bytes.writeUInt32LE(2 ** 30, entry + 24)), 'unpacks to more than'],
  ['a huge file', Buffer.alloc(LIMITS.megabytes * 2 ** 20 + 1), 'is larger than 100 MB'],
  ['too many rows', 'id\n'.repeat(LIMITS.rows + 1), 'more than 600,000 rows'],
  ['too many columns', 'a,'.repeat(LIMITS.columns), 'more than 1,000 columns'],
  ['Shift JIS', Buffer.from('id,name\nA,\x95\x5c\x83\x59\x83\x4e', 'latin1'), 'not in UTF-8'],
  ['another code page', cyrillic, 'row 2: has letters that are not in UTF-8'],
])('%s is refused', async (_, content, words) => {
  expect((await read(content)).faults).toEqual([expect.stringContaining(words)]);
});
