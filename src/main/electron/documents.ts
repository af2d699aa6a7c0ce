import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { app, BrowserWindow, dialog } from 'electron';
import type { Delivery } from '../../contract/api.ts';
import { writeOutput } from '../export/write-output.ts';

export async function saveWithDialog(window: BrowserWindow, name: string, bytes: Buffer): Promise<Delivery> {
  const extension = path.extname(name).slice(1);
  const { canceled, filePath } = await dialog.showSaveDialog(window, {
    defaultPath: name,
    filters: [{ name: extension.toUpperCase(), extensions: [extension] }],
  });
  if (canceled || !filePath) return { kind: 'cancelled' };
  await writeOutput(filePath, bytes);
  return { kind: 'saved', path: filePath };
}

export async function renderPdf(html: string): Promise<Buffer> {
  // A file, because a day's sheets can be longer than a data address may be.
  const folder = await mkdtemp(path.join(app.getPath('temp'), 'dockplan-'));
  const window = new BrowserWindow({ show: false, webPreferences: { sandbox: true, javascript: false } });
  try {
    const page = path.join(folder, 'sheets.html');
    await writeFile(page, html);
    await window.loadFile(page);
    return await window.webContents.printToPDF({ preferCSSPageSize: true, printBackground: true });
  } finally {
    window.destroy();
    await rm(folder, { recursive: true, force: true });
  }
}
