/** How one table differs between two inputs. */
export interface InputChange {
  table: string;
  added: number;
  changed: number;
  removed: number;
}
