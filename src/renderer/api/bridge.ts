/** The page's only way to the core. */
import type { Bridge, Method, Reply, RequestOf, Responses } from '../../contract/api.ts';
import { InputError } from '../../core/fault.ts';
import { ServerLink } from './server-link.ts';

declare global {
  interface Window {
    /** Set by Electron's preload script. */
    dockplan?: Bridge;
  }
}

const server = window.dockplan ? null : new ServerLink();

export const bridge: Bridge = window.dockplan ?? (server as ServerLink);

/** Whether the core answers. In Electron it always does. */
export const connection = {
  isLost: (): boolean => server?.isLost ?? false,
  subscribe: (listener: () => void): (() => void) => server?.onLostOrBack(listener) ?? (() => {}),
};

/** Throws an `InputError` for faults of the user's, and a plain one for a failure of ours. */
export async function call<Name extends Method>(method: Name, request: RequestOf<Name>): Promise<Responses[Name]> {
  return valueOf(await bridge.call(method, request));
}

/** A call that changes nothing, and so may wait for a server that is only busy. */
export async function read<Name extends Method>(method: Name, request: RequestOf<Name>): Promise<Responses[Name]> {
  return valueOf(await (server ? server.call(method, request, true) : bridge.call(method, request)));
}

function valueOf<Value>(reply: Reply<Value>): Value {
  if ('faults' in reply) throw new InputError(reply.faults);
  if ('failure' in reply) throw new Error(reply.failure);
  return reply.value;
}
