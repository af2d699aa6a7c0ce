import { createContext, use } from 'react';
import type { Planner } from '../../domain/planner.ts';
import type { appText } from '../../domain/text/en/app.ts';

export type ScreenName = keyof typeof appText.screen;

/** A planner's screen has the planner's name. */
export const screenOf = (planner: Pick<Planner, 'name'>): ScreenName => planner.name as ScreenName;

/** What every screen shares. */
export interface Workspace {
  day: string;
  /** Editors inside a scenario change its copy of the tables. */
  scenario?: number;
  setDay: (day: string) => void;
  goTo: (screen: ScreenName) => void;
  openImport: () => void;
}

export const WorkspaceContext = createContext<Workspace | null>(null);

export function useWorkspace(): Workspace {
  const workspace = use(WorkspaceContext);
  if (!workspace) throw new Error('useWorkspace is for components inside App');
  return workspace;
}
