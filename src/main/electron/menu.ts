import { Menu, type MenuItemConstructorOptions } from 'electron';
import type { Command } from '../../contract/api.ts';
import type { desktopText } from '../../core/text/en/desktop.ts';
import type { Translate } from '../../core/text/message.ts';

export function setMenu(t: Translate, send: (command: Command) => void): void {
  type Name = keyof typeof desktopText.menu;
  const roles = (...names: (Name & MenuItemConstructorOptions['role'])[]): MenuItemConstructorOptions[] =>
    names.map((role) => ({ role, label: t(`desktop.menu.${role}`) }));
  // The page listens for these keys itself, so that they work in a browser too.
  const command = (name: Command, accelerator?: string): MenuItemConstructorOptions => ({
    label: t(`desktop.menu.${name}`),
    accelerator,
    registerAccelerator: false,
    click: () => send(name),
  });
  Menu.setApplicationMenu(
    Menu.buildFromTemplate([
      ...(process.platform === 'darwin' ? [{ role: 'appMenu' } as const] : []),
      {
        label: t('desktop.menu.file'),
        submenu: [command('import', 'CmdOrCtrl+I'), command('settings'), { type: 'separator' }, ...roles('quit')],
      },
      { label: t('desktop.menu.edit'), submenu: roles('cut', 'copy', 'paste', 'selectAll') },
      { label: t('desktop.menu.view'), submenu: roles('zoomIn', 'zoomOut', 'resetZoom', 'togglefullscreen') },
      { label: t('desktop.menu.help'), submenu: [command('manual', 'F1'), command('about')] },
    ]),
  );
}
