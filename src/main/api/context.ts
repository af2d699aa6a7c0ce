import type { CoreEvent, Delivery, Method, RequestOf, Responses } from '../../contract/api.ts';
import type { SpawnReader } from '../import/reader.ts';
import type { Spawn } from '../jobs/child-process.ts';
import type { SpawnSolver } from '../jobs/run-job.ts';
import type { TrialQueue } from '../jobs/trial-queue.ts';
import type { Log } from '../log.ts';
import type { Verdict } from '../store/site-file.ts';
import type { Store } from '../store/store.ts';

/** What differs between Electron and the browser host. */
export interface Host {
  spawnSolver: SpawnSolver;
  spawnReader: SpawnReader;
  spawnChecker: Spawn<string, Verdict>;
  emit(event: CoreEvent): void;
  deliver(name: string, bytes: Buffer): Promise<Delivery>;
  renderPdf?(html: string): Promise<Buffer>;
}

export interface Context {
  store: Store;
  host: Host;
  trials: TrialQueue;
  log: Log;
}

export type Handlers<Prefix extends string = string> = {
  [Name in Extract<Method, `${Prefix}.${string}`>]: (
    request: RequestOf<Name>,
  ) => Responses[Name] | Promise<Responses[Name]>;
};
