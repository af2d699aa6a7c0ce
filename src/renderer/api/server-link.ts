/** The bridge in a browser: calls over HTTP, events from the stream that all tabs share, and whether the server answers. */
import type { Bridge, CoreEvent, Method, Reply, RequestOf, Responses } from '../../contract/api.ts';
import { refuse } from '../../core/fault.ts';
import type { Signal } from './event-stream.ts';

const CHANNEL = 'dockplan-events';
/** How long the server may be silent before it counts as lost, and before even a patient call is given up. */
const SILENT_SECONDS = { lost: 8, givenUp: 60 };
/** For a call that gets no answer although the server is there. */
const MS_FOR_AN_ANSWER = 30_000;
/** On a large site these can keep the server too busy to give a sign. */
const LENGTHY = /^(import|backups|export|sheets)\./;

export class ServerLink implements Bridge {
  isLost = false;
  /** In ticks, not by the clock, so that neither a sleeping machine nor a busy page looks like a silent server. */
  private silentSeconds = 0;
  private readonly waiting = new Set<{ request: AbortController; isPatient: boolean }>();
  private readonly listeners = new Set<(event: CoreEvent) => void>();
  private readonly watchers = new Set<() => void>();
  private worker = joinStream();

  constructor() {
    // The cookie holds the token from here on, so it need not stay in the address bar.
    history.replaceState(null, '', location.pathname + location.hash);
    new BroadcastChannel(CHANNEL).addEventListener('message', ({ data }) => this.hear(data as Signal));
    setInterval(() => this.tick(), 1000);
  }

  async call<Name extends Method>(
    method: Name,
    body: RequestOf<Name>,
    isPatient = LENGTHY.test(method),
  ): Promise<Reply<Responses[Name]>> {
    // Not even sent, or a server that hangs would do it long after the user was told that it was not done.
    if (this.isLost) refuse('app.unreachable');
    const request = new AbortController();
    const waiter = { request, isPatient };
    const timer = isPatient ? undefined : setTimeout(() => request.abort(), MS_FOR_AN_ANSWER);
    this.waiting.add(waiter);
    const init = { method: 'POST', body: JSON.stringify(body), signal: request.signal };
    const answer = await fetch(`/api/${method}`, init)
      .then(async (response) => ({ status: response.status, text: await response.text() }))
      .catch(() => null);
    clearTimeout(timer);
    this.waiting.delete(waiter);
    if (!answer && request.signal.aborted) refuse('desktop.connection.unanswered');
    if (!answer || answer.status === 401) refuse('app.unreachable');
    return answer.status === 200 ? (JSON.parse(answer.text) as Reply<Responses[Name]>) : { failure: answer.text };
  }

  subscribe(listener: (event: CoreEvent) => void): () => void {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  }

  onLostOrBack(watcher: () => void): () => void {
    this.watchers.add(watcher);
    return () => void this.watchers.delete(watcher);
  }

  private hear(signal: Signal): void {
    this.silentSeconds = 0;
    this.setLost(signal === 'broken');
    if (signal === 'pulse' || signal === 'broken') return;
    // Whatever happened before the stream opened was missed.
    const event: CoreEvent = signal === 'opened' ? { type: 'changed' } : signal;
    for (const listener of this.listeners) listener(event);
  }

  private tick(): void {
    if (++this.silentSeconds < SILENT_SECONDS.lost) return;
    this.setLost(true);
    for (const { request, isPatient } of this.waiting)
      if (!isPatient || this.silentSeconds >= SILENT_SECONDS.givenUp) request.abort();
    // It may be the worker that is gone, with a tab that crashed.
    if (this.silentSeconds % SILENT_SECONDS.lost > 0) return;
    this.worker.port.close();
    this.worker = joinStream();
  }

  private setLost(isLost: boolean): void {
    if (isLost === this.isLost) return;
    this.isLost = isLost;
    for (const watcher of this.watchers) watcher();
  }
}

/** Starts the worker, unless another tab has. */
function joinStream(): SharedWorker {
  return new SharedWorker(new URL('./event-stream.ts', import.meta.url), /* @vite-ignore */ { name: CHANNEL });
}
