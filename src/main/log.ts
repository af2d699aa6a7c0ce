/** What went wrong and what took long, for a diagnostic report. It holds nothing that the user has typed or imported. */
import { appendFileSync, existsSync, mkdirSync, readFileSync, renameSync, statSync } from 'node:fs';
import path from 'node:path';

const LARGEST_FILE = 2 ** 19;

export class Log {
  private readonly files: [older: string, current: string];

  constructor(dataFolder: string) {
    this.files = [path.join(dataFolder, 'logs/older.log'), path.join(dataFolder, 'logs/dockplan.log')];
  }

  write(event: string): void {
    const [older, current] = this.files;
    try {
      mkdirSync(path.dirname(current), { recursive: true });
      if ((statSync(current, { throwIfNoEntry: false })?.size ?? 0) > LARGEST_FILE) renameSync(current, older);
      appendFileSync(current, `${new Date().toISOString()} ${event}\n`);
    } catch {
      // A full disk has its own message, from whatever was being saved.
    }
  }

  /** An error's message may quote the data, and a path may name the user, so only its kind and its lines of code are kept. */
  failure(where: string, error: unknown): void {
    const { name, code, message, stack = '' }: Partial<NodeJS.ErrnoException> = error instanceof Error ? error : {};
    const frames = stack.replace(message ?? '', '').match(/[\w.-]+\.[cm]?[jt]sx?:\d+:\d+/g) ?? [];
    this.write([where, 'failed:', name, code, ...frames].filter(Boolean).join(' '));
  }

  read(): string {
    return this.files.map((file) => (existsSync(file) ? readFileSync(file, 'utf8') : '')).join('');
  }
}
