import path from 'node:path';
import { BrowserWindow, nativeTheme } from 'electron';
import { lastPlace, rememberPlace } from './window-state.ts';

const MS_BETWEEN_RELOADS = 2000;

export function openWindow(builtFolder: string): BrowserWindow {
  const place = lastPlace();
  const window = new BrowserWindow({
    width: 1366,
    height: 768,
    ...place?.bounds,
    minWidth: 1024,
    minHeight: 600,
    autoHideMenuBar: true,
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#242424' : '#ffffff',
    icon: path.join(builtFolder, '../resources/icon.png'),
    webPreferences: {
      preload: path.join(builtFolder, 'preload/index.js'),
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      spellcheck: false,
    },
  });
  if (place?.isMaximized) window.maximize();
  window.on('close', () => rememberPlace(window));
  // Everything is in the store, so a page that crashes can simply begin again. One that crashes at once would do so for ever.
  let lastCrash = 0;
  window.webContents.on('render-process-gone', () => {
    if (Date.now() - lastCrash > MS_BETWEEN_RELOADS) window.webContents.reload();
    lastCrash = Date.now();
  });
  void window.loadFile(path.join(builtFolder, 'renderer/index.html'));
  return window;
}
