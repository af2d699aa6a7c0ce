import type { Described } from '../message.ts';

/** Each entry is a label and its help. */
export type Entries = Record<string, readonly [label: string, help: string]>;

export const described = (entries: Entries): Record<string, Described> =>
  Object.fromEntries(Object.entries(entries).map(([name, [label, help]]) => [name, { label, help }]));

export const table = (label: string, help: string, columns: Entries): Described & { column: object } => ({
  label,
  help,
  column: described(columns),
});

export const id = ['کد', 'در جدول یکتاست.'] as const;
export const name = ['نام', 'کنار کد نشان داده می‌شود.'] as const;
export const day = [
  'روز',
  'روزی که ردیف به آن تعلق دارد. اگر خالی باشد، روزِ زودترین تاریخ و ساعت ردیف، وگرنه روزی که برنامه‌ریزی می‌شود.',
] as const;
