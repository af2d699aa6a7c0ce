import type { Database } from 'better-sqlite3';
import { emptyMemory, type Lessons, type Memory } from '../import/memory.ts';

/** What imports have learnt. A sheet's reading is kept under its signature, which has no `#`; all else under `KIND#KEY`. */
export class HeaderStore {
  private readonly database: Database;

  constructor(database: Database) {
    this.database = database;
  }

  read(): Memory {
    const memory = emptyMemory();
    const rows = this.database.prepare('SELECT headers, correction FROM header_matches').raw().all() as string[][];
    for (const [stored, json] of rows) {
      const [, kind = 'sheets', key = stored] = /^(\w+)#(.*)$/s.exec(stored) ?? [];
      Object.assign(memory[kind as keyof Memory], { [key]: JSON.parse(json) as unknown });
    }
    return memory;
  }

  save(lessons: Lessons): void {
    const forget = this.database.prepare('DELETE FROM header_matches WHERE headers = ?');
    // REPLACE would hide the old row from undo.
    const learn = this.database.prepare(
      'INSERT INTO header_matches VALUES (?, ?) ON CONFLICT (headers) DO UPDATE SET correction = excluded.correction',
    );
    for (const [kind, entries] of Object.entries(lessons))
      for (const [key, value] of Object.entries(entries)) {
        const stored = kind === 'sheets' ? key : `${kind}#${key}`;
        if (value) learn.run(stored, JSON.stringify(value));
        else forget.run(stored);
      }
  }
}
