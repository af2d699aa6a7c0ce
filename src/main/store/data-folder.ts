import { homedir } from 'node:os';
import path from 'node:path';

/** Electron's own choice of folder, worked out without Electron so that both hosts open the same site. */
export function dataFolder(chosen: string | undefined): string {
  if (chosen) return path.resolve(chosen);
  const { platform, env } = process;
  if (platform === 'win32') return path.join(env.APPDATA || path.join(homedir(), 'AppData', 'Roaming'), 'Dockplan');
  if (platform === 'darwin') return path.join(homedir(), 'Library', 'Application Support', 'Dockplan');
  return path.join(env.XDG_CONFIG_HOME || path.join(homedir(), '.config'), 'Dockplan');
}
