import { errorText, type Fault, InputError } from '../../core/fault.ts';
import { explain } from '../store/site-file.ts';
import type { Context } from './context.ts';

/** As the page is told it: with `faults` it is the user's to mend. Any error but bad input goes into the log. */
export function failureOf({ store, log }: Context, where: string, cause: unknown): { cause: string; faults?: Fault[] } {
  if (!(cause instanceof InputError)) log.failure(where, cause);
  const error = explain(cause, store.folder);
  return { cause: errorText(error), ...(error instanceof InputError && { faults: error.faults }) };
}

/** For work in the background, which has no call to answer. */
export function tellFailure(context: Context, where: string, error: unknown): void {
  context.host.emit({ type: 'jobFailed', ...failureOf(context, where, error) });
}
