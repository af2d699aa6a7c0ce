/** Which plan a document shows, as its pages and its file's name say it. */
import type { PlanFile } from './planner.ts';
import type { Translate } from './text/message.ts';

export interface Release {
  planId: number;
  /** Counts a day's releases from 1. */
  revision: number;
  releasedAt: string;
}

export interface Version {
  /** Null for a draft. Absent for a plan from files and for a design, which are neither. */
  release?: Release | null;
  /** Tells one draft or design from another. */
  planId?: number;
  /** The date of a plan that is for no day. */
  madeOn?: string;
  isOutOfDate?: boolean;
}

export interface Versioned extends Version {
  file: PlanFile;
}

/** Empty for a plan from files. */
export function versionText({ release, planId: number }: Version, t: Translate): string {
  if (release) return t('sheet.revision', { revision: release.revision });
  if (number === undefined) return release === null ? t('sheet.draft') : '';
  return t(release === null ? 'sheet.draftNumber' : 'sheet.planNumber', { number });
}

export function dateText({ file, madeOn }: Versioned, t: Translate): string {
  if (file.day) return t('format.day', { value: file.day });
  return madeOn ? t('sheet.madeOn', { day: madeOn }) : '';
}

/** As `milkrun-2027-03-01-rev2`, or for several plans `day-2027-03-01-milkrun-rev2-doors-draft17`. */
export function documentName(plans: readonly Versioned[]): string {
  const [{ file, madeOn }] = plans;
  const isPack = plans.length > 1;
  const versions = plans.flatMap(({ file: { planner }, release, planId }) => [
    isPack && planner,
    release ? `rev${release.revision}` : planId && `${release === null ? 'draft' : 'plan'}${planId}`,
  ]);
  const isOutOfDate = plans.some((plan) => plan.isOutOfDate);
  return [isPack ? 'day' : file.planner, file.day || madeOn, ...versions, isOutOfDate && 'out-of-date']
    .filter(Boolean)
    .join('-');
}
