/** The calls about the site as a whole: its state, and undoing. */
import { z } from 'zod';
import { day } from './request-fields.ts';
import type { Message } from './text/message.ts';

export const siteRequests = {
  'site.status': z.object({ day }),
  'history.undo': z.object({}),
  'history.redo': z.object({}),
};

export interface SiteResponses {
  'site.status': SiteStatus;
  'history.undo': void;
  'history.redo': void;
}

export interface SiteStatus {
  version: string;
  dataFolder: string;
  /** By table; for a day table, on the day asked for. */
  rowCounts: Record<string, number>;
  /** The days that have any rows, earliest first. */
  days: string[];
  isEmpty: boolean;
  undo: Message | null;
  redo: Message | null;
}
