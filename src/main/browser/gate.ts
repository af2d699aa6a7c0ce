/** Who may talk to the browser host: this machine's user, who holds the token, and no other site in their browser. */
import { randomBytes, timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';

export class Gate {
  readonly token = randomBytes(24).toString('base64url');

  /** False for a page of another origin, and for a name that merely resolves to this machine. */
  isOwnOrigin({ headers, socket }: IncomingMessage): boolean {
    const isOwnHost = [`127.0.0.1:${socket.localPort}`, `localhost:${socket.localPort}`].includes(headers.host ?? '');
    return isOwnHost && (headers.origin === undefined || headers.origin === `http://${headers.host}`);
  }

  isToken(offered: string | null | undefined): boolean {
    const [given, expected] = [Buffer.from(offered ?? ''), Buffer.from(this.token)];
    return given.length === expected.length && timingSafeEqual(given, expected);
  }

  carriesToken(request: IncomingMessage): boolean {
    const prefix = `${cookieName(request)}=`;
    const cookie = request.headers.cookie?.split(/;\s*/).find((pair) => pair.startsWith(prefix));
    return (
      this.isToken(cookie?.slice(prefix.length)) || this.isToken(request.headers.authorization?.replace(/^Bearer /, ''))
    );
  }

  cookieFor(request: IncomingMessage): string {
    return `${cookieName(request)}=${this.token}; HttpOnly; SameSite=Strict; Path=/`;
  }
}

/** Cookies ignore ports, and two sites may be served at once. */
function cookieName(request: IncomingMessage): string {
  return `dockplan-${request.socket.localPort}`;
}
