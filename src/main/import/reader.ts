/** A pending import in a process of its own, so that no file can freeze the app or take it down. */
import type { ImportProgress } from '../../contract/import.ts';
import { type Fault, InputError } from '../../core/fault.ts';
import type { Spawn } from '../jobs/child-process.ts';
import type { PendingImport } from './pending-import.ts';

export interface ToReader {
  method: keyof PendingImport;
  args: unknown[];
}

export type FromReader = { progress: ImportProgress } | { value: unknown } | { faults: Fault[] } | { failure: string };
export type SpawnReader = Spawn<ToReader, FromReader>;

export interface Reader {
  /** The process answers calls in the order in which they were made. */
  call<Name extends keyof PendingImport>(
    method: Name,
    ...args: Parameters<PendingImport[Name]>
  ): Promise<Awaited<ReturnType<PendingImport[Name]>>>;
  close(): void;
}

export function startReader(spawn: SpawnReader, onProgress: (progress: ImportProgress) => void): Reader {
  const waiting: { resolve: (value: never) => void; reject: (error: Error) => void }[] = [];
  let ended: InputError | undefined;
  const end = (message: Fault['message']): void => {
    ended ??= new InputError([{ message }]);
    for (const { reject } of waiting.splice(0)) reject(ended);
  };
  const child = spawn(
    (message) => {
      if ('progress' in message) onProgress(message.progress);
      else if ('value' in message) waiting.shift()?.resolve(message.value as never);
      else waiting.shift()?.reject('faults' in message ? new InputError(message.faults) : new Error(message.failure));
    },
    (cause) => end({ key: 'import.readerEnded', params: { cause } }),
  );
  return {
    call: (method, ...args) =>
      new Promise((resolve, reject) => {
        if (ended) return reject(ended);
        waiting.push({ resolve, reject });
        child.send({ method, args });
      }),
    close() {
      end({ key: 'import.closed' });
      child.kill();
    },
  };
}
