/** The browser host: the same page and API as in Electron, over HTTP on loopback. */
import { once } from 'node:events';
import { readdir, readFile } from 'node:fs/promises';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import path from 'node:path';
import { errorText, refuse } from '../../core/fault.ts';
import type { Host } from '../api/context.ts';
import { type Core, openCore } from '../api/core.ts';
import { Gate } from './gate.ts';

export interface ServerOptions extends Pick<Host, 'spawnSolver' | 'spawnReader' | 'spawnChecker'> {
  dataFolder: string;
  pageFolder: string;
  /** 0 takes any free one. */
  port: number;
}

export interface RunningServer {
  /** With the token. */
  address: string;
  close(): Promise<void>;
}

const LARGEST_BODY = 150 * 2 ** 20;
const MS_BETWEEN_PULSES = 1000;
const CONTENT_TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
  '.woff2': 'font/woff2',
};

export async function startServer({
  dataFolder,
  pageFolder,
  port,
  ...processes
}: ServerOptions): Promise<RunningServer> {
  const gate = new Gate();
  const files = await listFiles(pageFolder);
  const listeners = new Set<ServerResponse>();
  // The port comes first, so that a start that fails for want of it has not touched the folder.
  const server = createServer();
  await once(server.listen(port, '127.0.0.1'), 'listening').catch((error: unknown) =>
    refuse('cli.cannotListen', { port, cause: errorText(error) }),
  );
  let core: Core;
  try {
    core = openCore(dataFolder, {
      ...processes,
      emit: (event) => listeners.forEach((listener) => listener.write(`data: ${JSON.stringify(event)}\n\n`)),
      deliver: (name, bytes) => Promise.resolve({ kind: 'download', name, base64: bytes.toString('base64') }),
    });
  } catch (error) {
    server.close();
    throw error;
  }

  async function respond(request: IncomingMessage, response: ServerResponse): Promise<unknown> {
    const reply = (status: number, body: string | Buffer, type = 'text/plain'): unknown =>
      response.writeHead(status, { 'Content-Type': type }).end(body);
    response.setHeader('X-Content-Type-Options', 'nosniff').setHeader('X-Frame-Options', 'DENY');
    response.setHeader('Cache-Control', 'no-store').setHeader('Referrer-Policy', 'same-origin');
    if (!gate.isOwnOrigin(request)) return reply(403, 'Dockplan answers only its own page.');
    const { pathname, searchParams } = new URL(request.url ?? '/', 'http://localhost');
    if (pathname === '/' && gate.isToken(searchParams.get('token')))
      response.setHeader('Set-Cookie', gate.cookieFor(request));
    else if (!gate.carriesToken(request)) return reply(401, 'Open the address that Dockplan printed, with its token.');

    if (request.method === 'POST' && pathname.startsWith('/api/')) {
      const body = await readBody(request);
      if (body === null) return reply(413, 'The request is too large.');
      const answer = await core.call(pathname.slice('/api/'.length), JSON.parse(body));
      return reply(200, JSON.stringify(answer), 'application/json');
    }
    if (request.method !== 'GET') return reply(405, 'Method not allowed.');
    if (pathname === '/events') {
      listeners.add(response.on('close', () => listeners.delete(response)));
      response.writeHead(200, { 'Content-Type': 'text/event-stream' }).flushHeaders();
      return searchParams.has('pulse') && keepPulsing(response);
    }
    const file = files.get(pathname === '/' ? '/index.html' : pathname);
    if (!file) return reply(404, 'Not found.');
    return reply(200, await readFile(file), CONTENT_TYPES[path.extname(file)] ?? 'application/octet-stream');
  }

  server.on('request', (request, response) => {
    respond(request, response).catch((error: unknown) => {
      response.writeHead(error instanceof SyntaxError ? 400 : 500).end(errorText(error));
    });
  });
  return {
    address: `http://127.0.0.1:${(server.address() as AddressInfo).port}/?token=${gate.token}`,
    async close() {
      await core.close();
      server.close().closeAllConnections();
    },
  };
}

/** By the want of these the page knows a server that hangs. */
function keepPulsing(stream: ServerResponse): void {
  const timer = setInterval(() => stream.write('event: pulse\ndata:\n\n'), MS_BETWEEN_PULSES);
  stream.on('close', () => clearInterval(timer));
}

/** By URL path. Only these are ever served, so no request can name a path of its own. */
async function listFiles(folder: string): Promise<Map<string, string>> {
  const entries = await readdir(folder, { recursive: true, withFileTypes: true });
  const files = entries.filter((entry) => entry.isFile()).map((entry) => path.join(entry.parentPath, entry.name));
  return new Map(files.map((file) => [`/${path.relative(folder, file).replaceAll(path.sep, '/')}`, file]));
}

/** Null if it is too large. */
async function readBody(request: IncomingMessage): Promise<string | null> {
  if (Number(request.headers['content-length']) > LARGEST_BODY) return null;
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of request as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size > LARGEST_BODY) return null;
    chunks.push(chunk);
  }
  return Buffer.concat(chunks).toString();
}
