/** The core's data, cached, and fetched again whenever the core says that something changed. */
import {
  notifyManager,
  QueryCache,
  QueryClient,
  useQueries,
  useQuery,
  type UseQueryResult,
} from '@tanstack/react-query';
import type { Method, RequestOf, Responses } from '../../contract/api.ts';
import { InputError } from '../../core/fault.ts';
import { showError } from './actions.ts';
import { bridge, connection, read } from './bridge.ts';

// At once and not on a timer, so that an edit and the selection that follows it are drawn together.
notifyManager.setScheduler((notify) => notify());

/** What the core last said to each query. An edit may be shown ahead of that, but only while the core can be asked. */
const lastAnswers = new WeakMap<object, unknown>();

export const queryClient = new QueryClient({
  queryCache: new QueryCache({
    onSuccess: (_answer, query) => void lastAnswers.set(query, query.state.data),
    onError(error, query) {
      if (lastAnswers.has(query)) query.setState({ data: lastAnswers.get(query) });
      // A lost connection has a notice of its own.
      if (!connection.isLost()) showError(error);
    },
  }),
  // The core is on this machine, so whether the machine is online does not matter.
  defaultOptions: { queries: { staleTime: Infinity, retry: false, networkMode: 'always' } },
});

connection.subscribe(() => {
  if (!connection.isLost()) void queryClient.invalidateQueries({ predicate: ({ state }) => state.status === 'error' });
});

const JOB_KEY = ['job.state', {}];
let jobEvents = 0;

/** Invalidating leaves a query's first fetch running, whose answer may be from before the change. */
async function fetchAllAgain(): Promise<void> {
  await queryClient.cancelQueries({ predicate: ({ state }) => state.data === undefined });
  await queryClient.invalidateQueries();
}

bridge.subscribe((event) => {
  if (event.type === 'changed') void fetchAllAgain();
  else if (event.type === 'jobFailed') showError(event.faults ? new InputError(event.faults) : new Error(event.cause));
  else if (event.type === 'job') {
    const thisEvent = ++jobEvents;
    // The progress stays up until the new plan is here, so that the old one does not flash by.
    const ready = event.state
      ? Promise.resolve()
      : queryClient.invalidateQueries({ predicate: ({ queryKey }) => queryKey[0] !== JOB_KEY[0] });
    void ready.then(() => thisEvent === jobEvents && queryClient.setQueryData(JOB_KEY, event.state));
  }
});

/** Undefined until the answer is here. */
export function useCore<Name extends Method>(method: Name, request: RequestOf<Name>): Responses[Name] | undefined {
  return useCoreQuery(method, request).data;
}

/** The same call for each of several requests. Undefined until all the answers are here. */
export function useCoreEach<Name extends Method>(
  method: Name,
  requests: RequestOf<Name>[],
): Responses[Name][] | undefined {
  const results = useQueries({
    queries: requests.map((request) => ({ queryKey: [method, request], queryFn: () => read(method, request) })),
  });
  return results.every(({ data }) => data !== undefined)
    ? results.map(({ data }) => data as Responses[Name])
    : undefined;
}

export function useCoreQuery<Name extends Method>(
  method: Name,
  request: RequestOf<Name>,
): UseQueryResult<Responses[Name]> {
  return useQuery({ queryKey: [method, request], queryFn: () => read(method, request) });
}
