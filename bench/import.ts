/** Times the import of a messy order list through the built browser host, from the upload to the stored rows. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { createInterface } from 'node:readline';
import { utils, write } from '@e965/xlsx';
import { type ImportPreview, NO_CORRECTIONS } from '../src/contract/import.ts';
import { range } from '../src/core/collections.ts';

const DAY = '2027-03-21';
const HEADER = [
  'Order No.',
  'Vendor',
  'Ship To',
  'Part',
  'Pallet Type',
  'No. of Pallets',
  'Pallet Weight (t)',
  'Ready From',
  'Due By',
];
type Kind = 'csv' | 'xlsx' | 'html';

/** Names for ids, decimal commas, day-first dates and AM or PM, with a subtotal every thousand rows. */
function orderList(kind: Kind, count: number): Buffer {
  const orders = range(count).flatMap((index) => {
    const minute = String(index % 60).padStart(2, '0');
    const supplier = `s${String(1 + (index % 20)).padStart(2, '0')}`;
    const times = [`21.03.2027 0${6 + (index % 4)}:${minute}`, `${1 + (index % 8)}:${minute} PM`];
    const order = [
      `PO-${index}`,
      supplier,
      'Assembly plant',
      `Part ${index % 5000}`,
      'Steel cage',
      1 + (index % 9),
      `0,${10 + (index % 89)}`,
      ...times,
    ];
    return index % 1000 === 999 ? [order, ['Subtotal', '', '', '', '', 5000]] : [order];
  });
  const rows = [['Daily call-off'], [], HEADER, ...orders];
  if (kind === 'csv') return Buffer.from(rows.map((row) => row.join(';')).join('\r\n'));
  if (kind === 'html')
    return Buffer.from(`<table>${rows.map((row) => `<tr><td>${row.join('</td><td>')}</td></tr>`).join('\n')}</table>`);
  const book = utils.book_new(utils.aoa_to_sheet(rows, { dense: true }));
  return write(book, { type: 'buffer', compression: true, bookSST: true }) as Buffer;
}

/** The peak resident memory of a process's first child, in MB. Only Linux tells. */
function childPeak(pid: number | undefined): string {
  if (process.platform !== 'linux') return '';
  const [child] = readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8').split(' ');
  return (Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${child}/status`, 'utf8'))?.[1]) / 1024).toFixed(0);
}

export async function measure(kind: Kind, count: number): Promise<string> {
  const bytes = orderList(kind, count);
  const folder = mkdtempSync(path.join(tmpdir(), 'dockplan-bench-'));
  const server = spawn(process.execPath, ['bin/dockplan.js', 'serve', '--data-dir', folder], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  try {
    const [line] = (await once(createInterface(server.stdout), 'line')) as [string];
    const { origin, searchParams } = new URL(line.slice(line.indexOf('http')));
    const call = async <Value>(method: string, request: object): Promise<Value> => {
      const headers = { authorization: `Bearer ${searchParams.get('token')}` };
      const response = await fetch(`${origin}/api/${method}`, {
        method: 'POST',
        headers,
        body: JSON.stringify(request),
      });
      const reply = (await response.json()) as { value: Value };
      if (!('value' in reply)) throw new Error(JSON.stringify(reply));
      return reply.value;
    };
    await call('import.example', { day: '2027-01-01' });

    const started = performance.now();
    const { draft } = await call<{ draft: number }>('import.open', {
      files: [{ name: 'export', base64: bytes.toString('base64') }],
    });
    const request = { draft, day: DAY, mode: 'merge', corrections: NO_CORRECTIONS };
    const preview = await call<ImportPreview>('import.preview', request);
    const [previewed, peak] = [performance.now(), childPeak(server.pid)];
    if (preview.tables[0].added !== count) throw new Error(`Read ${preview.tables[0].added} of ${count} rows`);
    await call('import.commit', request);
    const seconds = [previewed - started, performance.now() - previewed].map((ms) => (ms / 1000).toFixed(2));
    return `| ${[kind, count.toLocaleString('en'), (bytes.length / 2 ** 20).toFixed(1), ...seconds, peak].join(' | ')} |`;
  } finally {
    server.kill();
    await once(server, 'exit');
    rmSync(folder, { recursive: true });
  }
}

export async function run(): Promise<void> {
  console.log('| File | Rows | MB | To the preview (s) | Storing (s) | Reader’s peak (MB) |');
  console.log('| --- | --- | --- | --- | --- | --- |');
  for (const kind of ['csv', 'xlsx', 'html'] as const)
    for (const count of kind === 'xlsx' ? [5000, 50_000, 500_000] : [5000, 50_000])
      console.log(await measure(kind, count));
}
