import type { Database } from 'better-sqlite3';
import type { SheetCorrection } from '../../domain/correction.ts';

/** How the user corrected the reading of sheets, by the signature of their headers. */
export class HeaderStore {
  private readonly database: Database;

  constructor(database: Database) {
    this.database = database;
  }

  read(): Record<string, SheetCorrection> {
    const rows = this.database.prepare('SELECT headers, correction FROM header_matches').raw().all() as string[][];
    return Object.fromEntries(
      rows.map(([headers, correction]) => [headers, JSON.parse(correction) as SheetCorrection]),
    );
  }

  save(corrections: Record<string, SheetCorrection>): void {
    const statement = this.database.prepare('INSERT OR REPLACE INTO header_matches VALUES (?, ?)');
    for (const [headers, correction] of Object.entries(corrections)) statement.run(headers, JSON.stringify(correction));
  }
}
