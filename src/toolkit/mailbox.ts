import { setImmediate } from 'node:timers/promises';

/** What the other solver processes of a run have sent to this one. */
export class Mailbox {
  private readonly queues: unknown[][] = [];
  private readonly running = new Set<number>();
  private wake: () => void = () => {};

  constructor(worker: number, workers: number) {
    for (let other = 0; other < workers; other++) {
      this.queues.push([]);
      if (other !== worker) this.running.add(other);
    }
  }

  put(sender: number, payload: unknown): void {
    this.queues[sender].push(payload);
    this.wake();
  }

  markLeft(sender: number): void {
    this.running.delete(sender);
    this.wake();
  }

  async takeArrived(): Promise<unknown[]> {
    // Messages are only delivered while the event loop turns.
    await setImmediate();
    return this.queues.flatMap((queue) => queue.splice(0));
  }

  /** The same messages in the same order, however fast each process runs. */
  async takeOneFromEach(): Promise<unknown[]> {
    while ([...this.running].some((sender) => this.queues[sender].length === 0)) {
      await new Promise<void>((resolve) => (this.wake = resolve));
    }
    return this.queues.flatMap((queue) => queue.splice(0, 1));
  }
}
