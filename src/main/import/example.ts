import { type Input, readInput } from './read-input.ts';

const files = import.meta.glob<string>('../../../resources/example/*.csv', {
  query: '?raw',
  import: 'default',
  eager: true,
});

/** The example site, which is also the content of the templates. */
export function readExample(): Promise<Input> {
  const encoder = new TextEncoder();
  return readInput(
    'example',
    Object.entries(files).map(([name, text]) => ({ name, bytes: encoder.encode(text) })),
  );
}
