import { type Input, readInput } from './read-input.ts';
import type { InputFile } from './sheet.ts';

const files = import.meta.glob<string>('../../../resources/example/*.csv', {
  query: '?raw',
  import: 'default',
  eager: true,
});

/** The example site, which is also the content of the templates. */
export function exampleFiles(): InputFile[] {
  return Object.entries(files).map(([name, text]) => ({ name, bytes: new TextEncoder().encode(text) }));
}

export function readExample(): Promise<Input> {
  return readInput('example', exampleFiles());
}
