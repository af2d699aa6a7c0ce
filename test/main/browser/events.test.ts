import { expect, test } from 'vitest';
import { scratchFolder } from '../../support/files.ts';
import { serve } from '../../support/serve.ts';
import { addPlace } from '../../support/site-files.ts';

test('the stream of events has a pulse only for those who ask for it', async () => {
  const server = await serve(scratchFolder());
  const [plain, pulsing] = await Promise.all(
    ['/events', '/events?pulse'].map(async (route) =>
      (await server.get(route)).body.pipeThrough(new TextDecoderStream()).getReader(),
    ),
  );
  expect((await pulsing.read()).value).toContain('event: pulse\n');
  await addPlace(server, 'NEW');
  expect((await plain.read()).value).toBe('data: {"type":"changed"}\n\n');
  await Promise.all([plain.cancel(), pulsing.cancel()]);
});
