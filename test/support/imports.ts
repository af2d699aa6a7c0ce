import { textFile } from './files.ts';

export const ORDERS = 'Order,Supplier,Destination,Pallet type,Pallets,Kg per pallet';

export const filesOf = (texts) => Object.entries(texts).map(([name, text]) => textFile(name, text));

/** Opens files, given by name, on the import screen. A wish holds corrections and the call's other fields. */
export async function openImport(site, texts) {
  const files = filesOf(texts).map(({ name, bytes }) => ({ name, base64: bytes.toString('base64') }));
  const { draft } = await site.call('import.open', { files });
  const step =
    (method) =>
    ({ sheets = {}, created = [], forgotten = [], ...request } = {}) =>
      site.call(method, { draft, mode: 'merge', corrections: { sheets, created, forgotten }, ...request });
  return { preview: step('import.preview'), commit: step('import.commit') };
}
