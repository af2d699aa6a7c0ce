/** The calls about the site as a whole: its state, and undoing. */
import { z } from 'zod';
import type { Message } from '../core/text/message.ts';
import { day } from './request-fields.ts';
import { type Direction, type Stepped, view } from './undo.ts';

/** Without a view, the call is about the latest step of all. */
const inView = z.object({ view: view.optional() });

export const siteRequests = {
  'site.status': z.object({ day }),
  'history.labels': inView,
  'history.undo': inView,
  'history.redo': inView,
};

export interface SiteResponses {
  'site.status': SiteStatus;
  'history.labels': Record<Direction, Message | null>;
  'history.undo': Stepped | null;
  'history.redo': Stepped | null;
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
