import { once } from 'node:events';
import { request } from 'node:http';
import { expect, onTestFinished, test } from 'vitest';
import { startServer } from '../../../src/main/browser/server.ts';
import { childProcesses } from '../../../src/main/jobs/child-process.ts';
import { scratchFolder } from '../../support/files.ts';

async function serve() {
  const server = await startServer({
    dataFolder: scratchFolder(),
    pageFolder: 'out/renderer',
    port: 0,
    spawnSolver: childProcesses('.'),
    spawnReader: childProcesses('.', 'reader'),
    spawnChecker: childProcesses('.', 'checker'),
  });
  onTestFinished(() => server.close());
  const { hostname, port, searchParams } = new URL(server.address);
  const token = searchParams.get('token');
  async function send(path, headers = {}, body?) {
    const [response] = await once(
      request({ hostname, port, path, headers, method: body ? 'POST' : 'GET', agent: false }).end(body),
      'response',
    );
    return response.resume();
  }
  return {
    hostname,
    token,
    send,
    bearer: { authorization: `Bearer ${token}` },
    status: async (...args) => (await send(...args)).statusCode,
  };
}

test('it is on loopback, with a new token each time', async () => {
  const [one, other] = [await serve(), await serve()];
  expect(one.hostname).toBe('127.0.0.1');
  expect(await one.status('/', other.bearer)).toBe(401);
});

test('nothing is served without the token, which the first visit turns into a cookie', async () => {
  const { status, send, token } = await serve();
  expect([
    await status('/'),
    await status('/?token=wrong'),
    await status('/events'),
    await status('/api/job.state', {}, '{}'),
  ]).toEqual([401, 401, 401, 401]);
  const [cookie] = (await send(`/?token=${token}`)).headers['set-cookie'];
  expect(await status('/api/job.state', { cookie: cookie.split(';')[0] }, '{}')).toBe(200);
});

test('a foreign host or origin, an oversized or broken body and a path outside the page are refused', async () => {
  const { status, bearer } = await serve();
  expect(await status('/', { ...bearer, host: 'elsewhere.example' })).toBe(403);
  expect(await status('/api/job.state', { ...bearer, origin: 'http://elsewhere.example' }, '{}')).toBe(403);
  expect(await status('/api/job.state', { ...bearer, 'content-length': 2 ** 30 }, '{}')).toBe(413);
  expect(await status('/api/job.state', bearer, '{')).toBe(400);
  expect(await status('/../main/cli.js', bearer)).toBe(404);
});
