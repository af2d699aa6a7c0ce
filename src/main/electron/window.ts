import path from 'node:path';
import { BrowserWindow, nativeTheme } from 'electron';

export function openWindow(builtFolder: string): BrowserWindow {
  const window = new BrowserWindow({
    width: 1366,
    height: 768,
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
  window.webContents.setWindowOpenHandler(() => ({ action: 'deny' }));
  window.webContents.on('will-navigate', (event) => event.preventDefault());
  void window.loadFile(path.join(builtFolder, 'renderer/index.html'));
  return window;
}
