/** Starts the built app in either host, behind one interface. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { createInterface } from 'node:readline';
import { _electron, chromium, type ElectronApplication, type Page } from '@playwright/test';

export interface RunningApp {
  page: Page;
  electron?: ElectronApplication;
  /** In the browser host. `restart` waits for the server's end, takes the same port, and gives the new address. */
  server?: { signal(name: NodeJS.Signals): void; restart(): Promise<string> };
  /** Does what makes the app save a file, and has the file land at `target`. */
  saveFile(target: string, trigger: () => Promise<void>): Promise<void>;
  close(): Promise<void>;
}

const viewport = { width: 1366, height: 768 };

const BROWSER_ARGS = [
  '--use-angle=swiftshader',
  '--enable-unsafe-swiftshader',
  '--disable-background-networking',
  '--disable-quic',
];

/** The machine's own browser, where it has one. */
export function launchBrowser() {
  const args = BROWSER_ARGS;
  if (process.platform !== 'linux')
    return chromium.launch({ args, channel: process.platform === 'win32' ? 'msedge' : 'chrome' });
  const executablePath = (process.env.PATH ?? '')
    .split(path.delimiter)
    .flatMap((folder) => ['chromium', 'google-chrome'].map((name) => path.join(folder, name)))
    .find((file) => existsSync(file));
  return executablePath ? chromium.launch({ args, executablePath }) : launchPackagedBrowser();
}

/** Lets `npm test` run on a Linux that has nothing but Node. */
async function launchPackagedBrowser() {
  const { default: packaged, inflate } = await import('@sparticuz/chromium');
  // A bare machine lacks the few libraries that Chromium needs; the package carries them too.
  const libraries = await inflate(path.resolve('node_modules/@sparticuz/chromium/bin/al2023.tar.br'));
  const executablePath = await packaged.executablePath();
  const hasOwnFonts = existsSync('/etc/fonts/fonts.conf');
  const env = {
    ...process.env,
    LD_LIBRARY_PATH: path.join(libraries, 'lib'),
    FONTCONFIG_PATH: hasOwnFonts ? '/etc/fonts' : path.join(path.dirname(executablePath), 'fonts'),
  };
  return chromium.launch({ args: BROWSER_ARGS, executablePath, env });
}

async function serve(dataDir: string, port = '0') {
  const child = spawn(process.execPath, ['bin/dockplan.js', 'serve', '--data-dir', dataDir, '--port', port], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const ended = once(child, 'exit');
  const [line] = await once(createInterface(child.stdout), 'line');
  return { child, ended, address: /http\S+/.exec(line)![0] };
}

export async function startInBrowser(dataDir: string): Promise<RunningApp> {
  let server = await serve(dataDir);
  const browser = await launchBrowser();
  const page = await (await browser.newContext({ viewport })).newPage();
  await page.goto(server.address);
  return {
    page,
    server: {
      signal: (name) => void server.child.kill(name),
      async restart() {
        await server.ended;
        server = await serve(dataDir, new URL(server.address).port);
        return server.address;
      },
    },
    async saveFile(target, trigger) {
      const [download] = await Promise.all([page.waitForEvent('download'), trigger()]);
      await download.saveAs(target);
    },
    async close() {
      await browser.close();
      server.child.kill();
      await server.ended;
    },
  };
}

export async function startInElectron(dataDir: string): Promise<RunningApp> {
  const executablePath = createRequire(path.resolve('package.json'))('electron');
  const asRoot = process.getuid?.() === 0 ? ['--no-sandbox'] : [];
  const electron = await _electron.launch({ executablePath, args: ['.', '--data-dir', dataDir, ...asRoot] });
  const page = await electron.firstWindow();
  return {
    page,
    electron,
    async saveFile(target, trigger) {
      // Playwright cannot click in a native dialog.
      await electron.evaluate(({ dialog }, filePath) => {
        dialog.showSaveDialog = async () => ({ canceled: false, filePath });
      }, target);
      await trigger();
      await page.getByText(`Saved ${target}`).waitFor();
    },
    close: () => electron.close(),
  };
}
