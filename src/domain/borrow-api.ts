/** The calls that fill a design planner's tables from the rest of the site. */
import { z } from 'zod';
import { day, planner } from './request-fields.ts';

export const borrowRequests = {
  'site.borrow': z.object({ planner, day }),
};

export interface BorrowResponses {
  /** How many rows it wrote. */
  'site.borrow': number;
}
