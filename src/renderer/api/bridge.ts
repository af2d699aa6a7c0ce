/** The page's only way to the core. */
import type { Bridge, CoreEvent, Method, Reply, RequestOf, Responses } from '../../domain/api.ts';
import { InputError, refuse } from '../../domain/fault.ts';

declare global {
  interface Window {
    /** Set by Electron's preload script. */
    dockplan?: Bridge;
  }
}

function httpBridge(): Bridge {
  // The cookie holds the token from here on, so it need not stay in the address bar.
  history.replaceState(null, '', location.pathname + location.hash);
  const listeners = new Set<(event: CoreEvent) => void>();
  const tell = (event: CoreEvent): void => listeners.forEach((listener) => listener(event));
  const events = new EventSource('/events');
  events.addEventListener('message', (event) => tell(JSON.parse(event.data as string) as CoreEvent));
  // Whatever happened before the stream opened was missed.
  events.addEventListener('open', () => tell({ type: 'changed' }));
  return {
    async call<Name extends Method>(method: Name, request: RequestOf<Name>) {
      const response = await fetch(`/api/${method}`, { method: 'POST', body: JSON.stringify(request) }).catch(
        () => null,
      );
      if (!response || response.status === 401) return refuse('app.unreachable');
      return response.ok ? ((await response.json()) as Reply<Responses[Name]>) : { failure: await response.text() };
    },
    subscribe(listener) {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
  };
}

export const bridge = window.dockplan ?? httpBridge();

/** Throws an `InputError` for faults of the user's, and a plain one for a failure of ours. */
export async function call<Name extends Method>(method: Name, request: RequestOf<Name>): Promise<Responses[Name]> {
  const reply = await bridge.call(method, request);
  if ('faults' in reply) throw new InputError(reply.faults);
  if ('failure' in reply) throw new Error(reply.failure);
  return reply.value;
}
