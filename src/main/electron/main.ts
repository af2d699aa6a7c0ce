/** The desktop host. */
import path from 'node:path';
import { app, type BrowserWindow, dialog, ipcMain } from 'electron';
import type { CoreEvent, JobState, Reply, StoredRow } from '../../contract/api.ts';
import { CALL_CHANNEL, EVENT_CHANNEL } from '../../contract/channels.ts';
import { describeError, InputError } from '../../core/fault.ts';
import { localeOf } from '../../core/tables/display-settings.ts';
import type { Translate } from '../../core/text/message.ts';
import { today } from '../../core/time.ts';
import { inEnglish } from '../../planners/all/english.ts';
import { translatorFor } from '../../planners/all/translator.ts';
import { openCore } from '../api/core.ts';
import { EXIT } from '../cli/arguments.ts';
import { dataFolder } from '../store/data-folder.ts';
import { renderPdf, saveWithDialog } from './documents.ts';
import { setMenu } from './menu.ts';
import { lockDown } from './security.ts';
import { utilityProcesses } from './utility-process.ts';
import { openWindow } from './window.ts';

const folder = dataFolder(dataDirArgument());
// Chromium's own files belong to one site. Its lock only brings the first window forward; the core's guards the site.
app.setPath('userData', path.join(folder, 'window'));

if (app.requestSingleInstanceLock()) {
  app
    .whenReady()
    .then(start)
    .catch((error: unknown) => {
      const text = describeError(error, inEnglish);
      console.error(text);
      dialog.showErrorBox('Dockplan', text);
      app.exit(error instanceof InputError ? EXIT.badInput : EXIT.failure);
    });
} else app.quit();

function dataDirArgument(): string | undefined {
  const at = process.argv.findIndex((argument) => /^--data-dir(=|$)/.test(argument));
  return at < 0 ? undefined : process.argv[at].slice('--data-dir='.length) || process.argv[at + 1];
}

/** For the task bar: -1 shows none, and more than 1 one without an end. */
function progressOf(job: JobState | null): number {
  if (!job) return -1;
  return job.timeLimit === null ? 2 : Math.min(1, (Date.now() - job.startedAt) / 1000 / job.timeLimit);
}

function start(): void {
  lockDown();
  const core = openCore(folder, {
    spawnSolver: utilityProcesses(__dirname, 'solver'),
    spawnReader: utilityProcesses(__dirname, 'reader'),
    spawnChecker: utilityProcesses(__dirname, 'checker'),
    emit,
    deliver: (name, bytes) => saveWithDialog(window, name, bytes),
    renderPdf,
  });
  const window: BrowserWindow = openWindow(path.join(__dirname, '..'));

  let job: JobState | null = null;
  setInterval(() => !window.isDestroyed() && window.setProgressBar(progressOf(job)), 500).unref();
  let menuText: Translate | undefined;
  void followLanguage();

  function emit(event: CoreEvent): void {
    if (window.isDestroyed()) return;
    window.webContents.send(EVENT_CHANNEL, event);
    if (event.type === 'job') job = event.state;
    if (event.type === 'changed') void followLanguage();
  }

  async function followLanguage(): Promise<void> {
    const reply = (await core.call('tables.read', { table: 'settings', day: today() })) as Reply<StoredRow[]>;
    const t = translatorFor(
      localeOf({ settings: 'value' in reply ? reply.value.map((row) => row.cells) : [] }, 'screen'),
    );
    if (t !== menuText) setMenu((menuText = t), (command) => emit({ type: 'command', command }));
  }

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
