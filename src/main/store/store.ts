import { mkdirSync } from 'node:fs';
import path from 'node:path';
import { errorText, InputError, refuse } from '../../domain/fault.ts';
import { allTables } from '../../domain/tables/catalog.ts';
import { openDatabase } from './database.ts';
import { HeaderStore } from './header-store.ts';
import { History } from './history.ts';
import { PlanStore } from './plan-store.ts';
import { ReleaseStore } from './release-store.ts';
import { ScenarioStore } from './scenario-store.ts';
import { TableStore } from './table-store.ts';
import { TrialStore } from './trial-store.ts';

/** Everything that a site keeps: one SQLite file in the data folder. */
export interface Store {
  folder: string;
  tables: TableStore;
  headers: HeaderStore;
  plans: PlanStore;
  releases: ReleaseStore;
  scenarios: ScenarioStore;
  trials: TrialStore;
  history: History;
  close(): void;
}

export function openStore(folder: string): Store {
  const file = path.join(folder, 'site.sqlite');
  try {
    mkdirSync(folder, { recursive: true });
    const database = openDatabase(file);
    const plans = new PlanStore(database);
    plans.dropSuperseded();
    return {
      folder,
      tables: new TableStore(database),
      headers: new HeaderStore(database),
      plans,
      releases: new ReleaseStore(database),
      scenarios: new ScenarioStore(database),
      trials: new TrialStore(database),
      history: new History(database, [
        ...allTables.map((table) => table.name),
        'drafts',
        'scenarios',
        'scenario_tables',
      ]),
      close: () => database.close(),
    };
  } catch (error) {
    if (error instanceof InputError) throw error;
    return refuse('fault.cannotOpenStore', { file, cause: errorText(error) });
  }
}
