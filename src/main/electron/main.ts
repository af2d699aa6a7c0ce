/** The desktop host. */
import path from 'node:path';
import { app, type BrowserWindow, dialog, ipcMain, session } from 'electron';
import { CALL_CHANNEL, EVENT_CHANNEL } from '../../domain/channels.ts';
import { describeError } from '../../domain/fault.ts';
import { inEnglish } from '../../domain/text/i18n.ts';
import { openCore } from '../api/core.ts';
import { dataFolder } from '../store/data-folder.ts';
import { renderPdf, saveWithDialog } from './documents.ts';
import { utilityProcesses } from './utility-process.ts';
import { openWindow } from './window.ts';

const folder = dataFolder(dataDirArgument());
// Chromium's own files, and the lock below, belong to one site.
app.setPath('userData', path.join(folder, 'window'));

if (app.requestSingleInstanceLock()) {
  app
    .whenReady()
    .then(start)
    .catch((error: unknown) => {
      dialog.showErrorBox('Dockplan', describeError(error, inEnglish));
      app.exit(1);
    });
} else app.quit();

function dataDirArgument(): string | undefined {
  const at = process.argv.findIndex((argument) => /^--data-dir(=|$)/.test(argument));
  return at < 0 ? undefined : process.argv[at].slice('--data-dir='.length) || process.argv[at + 1];
}

function start(): void {
  session.defaultSession.setPermissionRequestHandler((_contents, _permission, grant) => grant(false));
  // The spelling checker would download its dictionaries.
  session.defaultSession.setSpellCheckerLanguages([]);

  const core = openCore(folder, {
    spawnSolver: utilityProcesses(__dirname, 'solver'),
    spawnReader: utilityProcesses(__dirname, 'reader'),
    emit: (event) => {
      if (!window.isDestroyed()) window.webContents.send(EVENT_CHANNEL, event);
    },
    deliver: (name, bytes) => saveWithDialog(window, name, bytes),
    renderPdf,
  });
  const window: BrowserWindow = openWindow(path.join(__dirname, '..'));

  ipcMain.handle(CALL_CHANNEL, (event, method: unknown, request: unknown) =>
    event.senderFrame === window.webContents.mainFrame ? core.call(method, request) : { failure: 'unknown sender' },
  );
  app.on('second-instance', () => {
    if (window.isMinimized()) window.restore();
    window.focus();
  });
  window.on('closed', () => app.quit());
  app.once('will-quit', (event) => {
    event.preventDefault();
    void core.close().finally(() => app.exit());
  });
}
