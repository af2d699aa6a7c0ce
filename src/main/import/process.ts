/** The entry of a reader process: an Electron utility process in the app, a Node child process in the browser host. */
import { errorText, InputError } from '../../core/fault.ts';
import { watchParent } from '../jobs/watch-parent.ts';
import { PendingImport } from './pending-import.ts';
import type { FromReader, ToReader } from './reader.ts';

watchParent();

const post = (message: FromReader): unknown =>
  process.parentPort ? process.parentPort.postMessage(message) : process.send?.(message);
const pending = new PendingImport((progress) => post({ progress }));
let queue = Promise.resolve();

function receive({ method, args }: ToReader): void {
  queue = queue.then(async () => {
    try {
      post({ value: (await (pending[method] as (...given: unknown[]) => unknown)(...args)) ?? null });
    } catch (error) {
      post(error instanceof InputError ? { faults: error.faults } : { failure: errorText(error) });
    }
  });
}

if (process.parentPort) process.parentPort.on('message', (event) => receive(event.data as ToReader));
else process.on('message', receive).on('disconnect', () => process.exit());
