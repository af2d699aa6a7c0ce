/** The part of the contract that keeps the site as a whole safe. */
import { z } from 'zod';

export const BACKUP_REASONS = ['daily', 'manual', 'update', 'restore'] as const;

export const backupRequests = {
  'backups.list': z.object({}),
  'backups.unreadable': z.object({}),
  'backups.make': z.object({}),
  'backups.restore': z.object({ name: z.string() }),
  'backups.export': z.object({}),
  'backups.open': z.object({ name: z.string(), base64: z.string() }),
  'backups.report': z.object({}),
};

export interface BackupResponses {
  'backups.list': Backups;
  /** Of the drafts that were asked for since the start. */
  'backups.unreadable': UnreadableDraft[];
  'backups.make': void;
  /** `name` is one of the list's. The site as it stands is backed up first. */
  'backups.restore': void;
  /** The same for a file that `backups.export` saved. */
  'backups.open': void;
}

export interface Backup {
  name: string;
  at: string;
  /** `update` and `restore` say what it was made before. */
  reason: (typeof BACKUP_REASONS)[number];
  bytes: number;
  /** It is cut short. Damage inside it shows only when it is restored. */
  isDamaged: boolean;
}

export interface UnreadableDraft {
  planner: string;
  day: string;
}

export interface Backups {
  /** Last made first, whatever the clock said. */
  backups: Backup[];
  /** While the site is empty because its file was damaged or missing: where it is kept, and the latest sound backup. */
  damage: { keptAt: string; isMissing: boolean; lastGood: Backup | null } | null;
}
