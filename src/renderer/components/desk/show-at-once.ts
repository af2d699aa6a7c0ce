import type { QueryClient } from '@tanstack/react-query';
import type { DraftPlan } from '../../../contract/desk.ts';
import type { PlanFile } from '../../../core/planner.ts';

/** By draft, the changes that are on screen and not yet stored, oldest first. */
const pending = new Map<string, Promise<unknown>[]>();

/**
 * Shows `file` in the draft's place while it is being saved. If that fails, the draft is put back from memory, with
 * every later change that built on it, since a core that cannot store may not answer either.
 */
export async function showAtOnce(
  client: QueryClient,
  draft: DraftPlan,
  file: PlanFile,
  saving: Promise<unknown>,
): Promise<void> {
  const queryKey = ['plans.latest', { planner: file.planner, day: draft.day }];
  const name = JSON.stringify(queryKey);
  const changes = (): Promise<unknown>[] => pending.get(name) ?? [];
  pending.set(name, [...changes(), saving]);
  void client.cancelQueries({ queryKey }, { silent: true, revert: false });
  // As JSON, like the core's copy, so that nothing is drawn again when that arrives.
  const plans = file.plans.map((plan, at): unknown =>
    plan === draft.file.plans[at] ? plan : JSON.parse(JSON.stringify(plan)),
  );
  client.setQueryData(queryKey, { ...draft, file: { ...file, plans } });
  try {
    await saving;
    pending.set(
      name,
      changes().filter((change) => change !== saving),
    );
  } catch (error) {
    const shown = changes();
    if (shown.includes(saving)) {
      pending.set(name, shown.slice(0, shown.indexOf(saving)));
      client.setQueryData(queryKey, draft);
    }
    void client.invalidateQueries({ queryKey });
    throw error;
  }
}
