import { utils, write } from '@e965/xlsx';

/** Sheets are rows, or `{ rows, merges, isHidden }`. A cell may be one of the library's own cell objects. */
export function workbookFile(name, sheets, { type = name.split('.').pop(), date1904 = false } = {}) {
  const book = utils.book_new();
  book.Workbook = { WBProps: { date1904 }, Sheets: [] };
  for (const [title, given] of Object.entries<object>(sheets)) {
    const { rows, merges = [], isHidden = false } = Array.isArray(given) ? { rows: given } : given;
    utils.book_append_sheet(
      book,
      { ...utils.aoa_to_sheet(rows), '!merges': merges.map((range) => utils.decode_range(range)) },
      title,
    );
    book.Workbook.Sheets.push({ Hidden: isHidden ? 1 : 0 });
  }
  return { name, bytes: Buffer.from(write(book, { type: 'buffer', bookType: type, compression: true })) };
}

export function inCodePage(text, encoding) {
  const letters = new TextDecoder(encoding).decode(
    Uint8Array.from({ length: 256 }, (_, byte) => byte),
    { stream: true },
  );
  return Buffer.from(text.split('').map((letter) => letters.indexOf(letter === 'ی' ? 'ي' : letter)));
}
