/** Whether a plan's sheets are those that were handed out. */
import type { SavedPlan, SheetChanges } from '../../contract/desk.ts';
import { InputError } from '../../core/fault.ts';
import type { Release } from '../../core/version.ts';
import { sheetChanges, type Wording, wordingOf } from '../export/wording.ts';
import type { Store } from '../store/store.ts';

/** Enough for the draft and the last two releases of each daily planner. */
const MOST_REMEMBERED = 9;
/** The one used last stands at the end. A saved plan never changes, but one whose saving failed gives its id away. */
const remembered = new WeakMap<Store, Map<string, Wording>>();

function wordingAt(store: Store, saved: SavedPlan): Wording {
  const known = remembered.get(store) ?? new Map<string, Wording>();
  const key = `${saved.id} ${saved.createdAt}`;
  const wording = known.get(key) ?? wordingOf(saved);
  known.delete(key);
  remembered.set(store, new Map([...known, [key, wording] as const].slice(-MOST_REMEMBERED)));
  return wording;
}

export function changedSheets(store: Store, before: SavedPlan, after: SavedPlan): SheetChanges {
  if (before.id === after.id) return { reprint: [], withdrawn: [] };
  return sheetChanges(wordingAt(store, before), wordingAt(store, after));
}

/** The day's latest release, if its sheets say the same as the plan's. No sheet is drawn before the day has one. */
export function currentRelease(store: Store, saved: SavedPlan): Release | null {
  const [latest] = store.releases.of(saved.file.planner, saved.day);
  if (!latest) return null;
  if (store.plans.haveSameSheets(latest.planId, saved.id)) return latest;
  const released = readable(store, latest.planId);
  if (!released) return null;
  const { reprint, withdrawn } = changedSheets(store, released, saved);
  if (reprint.length + withdrawn.length > 0) return null;
  store.releases.noteSameSheets(saved.id, latest);
  return latest;
}

/** A release that cannot be read must not stop the plans that follow it. */
function readable(store: Store, planId: number): SavedPlan | null {
  try {
    return store.plans.read(planId);
  } catch (error) {
    if (error instanceof InputError) return null;
    throw error;
  }
}
