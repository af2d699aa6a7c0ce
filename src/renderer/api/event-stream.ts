/**
 * The shared worker that holds one stream of events for all tabs. A browser opens only six connections to a server,
 * so with a stream for each tab, six tabs would leave none for calls.
 */
import type { CoreEvent } from '../../contract/api.ts';

export type Signal = CoreEvent | 'opened' | 'pulse' | 'broken';

const MS_BETWEEN_ATTEMPTS = 1000;

// The tabs give the worker the name of their channel.
const tabs = new BroadcastChannel(self.name);
const tell = (signal: Signal): void => tabs.postMessage(signal);

function listen(): void {
  const stream = new EventSource('/events?pulse');
  stream.addEventListener('open', () => tell('opened'));
  stream.addEventListener('pulse', () => tell('pulse'));
  stream.addEventListener('message', ({ data }) => tell(JSON.parse(data as string) as CoreEvent));
  // By itself a stream gives up once it is refused, as it is by a restarted server until its new address is opened.
  stream.addEventListener('error', () => {
    stream.close();
    tell('broken');
    setTimeout(listen, MS_BETWEEN_ATTEMPTS);
  });
}

listen();
