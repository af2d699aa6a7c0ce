import { useSessionStorage } from '@mantine/hooks';
import { createContext, createElement, type ReactNode, use, useLayoutEffect } from 'react';
import type { Planner } from '../../core/planner.ts';
import type { ScreenName } from '../../planners/all/english.ts';
import { allPlanners } from '../../planners/index.ts';

export type { ScreenName };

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
  /** Tells the window which scenario is being edited. */
  setEdited: (edited: Pick<Workspace, 'day' | 'scenario'> | null) => void;
}

export const SharedWorkspace = createContext<Workspace | null>(null);

/** Around a scenario's editor. While it is drawn, the window's Undo and Import are the scenario's too. */
export function ScenarioWorkspace({ value, children }: { value: Workspace; children: ReactNode }): ReactNode {
  const { day, scenario, setEdited } = value;
  useLayoutEffect(() => {
    setEdited({ day, scenario });
    return () => setEdited(null);
  }, [day, scenario, setEdited]);
  return createElement(SharedWorkspace, { value }, children);
}

/** The name of the planner whose tab is open on What if. */
export function useStudiedPlanner(): [string, (name: string) => void] {
  const [name, setName] = useSessionStorage({
    key: 'what-if',
    defaultValue: allPlanners[0].name,
    getInitialValueInEffect: false,
  });
  return [name, setName];
}

export function useWorkspace(): Workspace {
  const workspace = use(SharedWorkspace);
  if (!workspace) throw new Error('useWorkspace is for components inside App');
  return workspace;
}
