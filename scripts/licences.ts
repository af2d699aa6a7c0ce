/** A step of the build: the licences of all that ships, as a module for the About page. */
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import type { Plugin } from 'vite';

/** These ship outside the bundles, or as files that no bundler counts as modules. */
const packages = new Set(['better-sqlite3', 'highs', 'electron', '@fontsource-variable/vazirmatn']);

function noticeOf(name: string): string {
  const folder = `node_modules/${name}`;
  const { version, license } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8')) as Record<string, string>;
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|notice|copying)/i.test(file));
  return [
    `${name} ${version} (${license})`,
    ...files.map((file) => readFileSync(`${folder}/${file}`, 'utf8').trim()),
  ].join('\n\n');
}

/** Give it to every bundle. The page is built last, and gets the list. */
export function licences({ writes }: { writes: boolean }): Plugin {
  return {
    name: 'licences',
    generateBundle() {
      for (const id of this.getModuleIds()) {
        const name = /node_modules\/(.*node_modules\/)?(@[^/]+\/)?[^/]+/
          .exec(id.replaceAll('\\', '/'))?.[0]
          .slice('node_modules/'.length);
        if (name && existsSync(`node_modules/${name}/package.json`)) packages.add(name);
      }
      if (!writes) return;
      const text = [...packages]
        .sort()
        .map(noticeOf)
        .join(`\n\n${'─'.repeat(60)}\n\n`);
      this.emitFile({ type: 'asset', fileName: 'licences.js', source: `export default ${JSON.stringify(text)};` });
    },
  };
}
