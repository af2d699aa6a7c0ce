// Runs on the machine's own Node, before anything is installed, so it uses built-in modules only.
import { execSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';

const stamp = 'node_modules/.installed-lockfile';
const lockfile = createHash('sha256').update(readFileSync('package-lock.json')).digest('hex');

if (process.argv.includes('--mark')) {
  writeFileSync(stamp, lockfile);
} else if (!existsSync(stamp) || readFileSync(stamp, 'utf8') !== lockfile) {
  // The store's addon comes prebuilt, and some npm versions would still call a compiler for it.
  execSync('npm ci --ignore-scripts --include=dev --loglevel=error && npm rebuild node', { stdio: 'inherit' });
  writeFileSync(stamp, lockfile);
}
