import { NavLink, Text } from '@mantine/core';
import { type HotkeyItem, useHotkeys, useSessionStorage } from '@mantine/hooks';
import { CircleHelp, Database, GitFork, History, type LucideIcon, Settings, Sun } from 'lucide-react';
import {
  type ComponentType,
  type DragEvent,
  lazy,
  type ReactNode,
  useEffect,
  useEffectEvent,
  useMemo,
  useState,
} from 'react';
import icon from '../../../resources/icon.svg';
import type { Command, CoreEvent } from '../../contract/api.ts';
import { today } from '../../core/time.ts';
import { bridge } from '../api/bridge.ts';
import { Guarded } from '../components/Guarded.tsx';
import { HistoryScreen } from '../screens/history/HistoryScreen.tsx';
import { ImportDialog } from '../screens/import/ImportDialog.tsx';
import { useImport } from '../screens/import/useImport.ts';
import { plannerScreens } from '../screens/planners.ts';
import { SettingsScreen } from '../screens/settings/SettingsScreen.tsx';
import { SiteScreen } from '../screens/site/SiteScreen.tsx';
import { TodayScreen } from '../screens/today/TodayScreen.tsx';
import { WhatIfScreen } from '../screens/whatif/WhatIfScreen.tsx';
import { PHYSICAL } from './keys.ts';
import { useText } from './text.ts';
import { TopBar } from './TopBar.tsx';
import { type ScreenName, SharedWorkspace, type Workspace } from './workspace.ts';

const HelpScreen = lazy(() => import('../screens/help/HelpScreen.tsx'));

const screens: Record<ScreenName, { Icon: LucideIcon; Screen: ComponentType<{ isAbout?: boolean }> }> = {
  today: { Icon: Sun, Screen: TodayScreen },
  ...plannerScreens,
  whatif: { Icon: GitFork, Screen: WhatIfScreen },
  history: { Icon: History, Screen: HistoryScreen },
  site: { Icon: Database, Screen: SiteScreen },
  settings: { Icon: Settings, Screen: SettingsScreen },
  help: { Icon: CircleHelp, Screen: HelpScreen },
};

const names = Object.keys(screens) as ScreenName[];

export function App(): ReactNode {
  const t = useText();
  // Kept over a reload, but each morning's start opens on today.
  const [screen, goTo] = useSessionStorage<ScreenName>({
    key: 'screen',
    defaultValue: 'today',
    getInitialValueInEffect: false,
  });
  const [day, setDay] = useSessionStorage({ key: 'day', defaultValue: today(), getInitialValueInEffect: false });
  // An import goes where it was begun, whatever happens behind its dialog.
  const [importing, setImporting] = useState<Pick<Workspace, 'day' | 'scenario'> | null>(null);
  const [isAbout, setAbout] = useState(false);
  const [edited, setEdited] = useState<Pick<Workspace, 'day' | 'scenario'> | null>(null);
  const workspace = useMemo(
    (): Workspace => ({
      day,
      setDay,
      goTo,
      setEdited,
      openImport: () => setImporting((old) => old ?? edited ?? { day }),
    }),
    [day, setDay, goTo, edited],
  );
  const target = useMemo(() => ({ ...workspace, ...(importing ?? edited) }), [workspace, importing, edited]);
  const importer = useImport(target);
  const { Screen } = screens[screen];

  function obey(command: Command): void {
    setAbout(command === 'about');
    if (command === 'import') workspace.openImport();
    else goTo(command === 'settings' ? 'settings' : 'help');
  }
  const onEvent = useEffectEvent((event: CoreEvent) => event.type === 'command' && obey(event.command));
  useEffect(() => bridge.subscribe(onEvent), []);
  useHotkeys(
    [
      ['mod+I', () => obey('import'), PHYSICAL],
      ['F1', () => obey('manual')],
      ...names.slice(0, 9).map((name, index): HotkeyItem => [`alt+Digit${index + 1}`, () => goTo(name), PHYSICAL]),
    ],
    [],
  );

  function onDrop(event: DragEvent): void {
    if (event.dataTransfer.files.length === 0) return;
    event.preventDefault();
    workspace.openImport();
    importer.start([...event.dataTransfer.files]);
  }

  return (
    <SharedWorkspace value={workspace}>
      <div
        className="shell"
        onDragOver={(event) => event.dataTransfer.types.includes('Files') && event.preventDefault()}
        onDrop={onDrop}
      >
        <nav className="sidebar">
          <div className="brand">
            <img src={icon} alt="" width={26} height={26} />
            <Text fw={700}>{t('app.name')}</Text>
          </div>
          {names.map((name) => {
            const { Icon } = screens[name];
            return (
              <NavLink
                key={name}
                component="button"
                label={t(`screen.${name}`)}
                leftSection={<Icon size={17} />}
                active={name === screen}
                aria-current={name === screen && 'page'}
                onClick={() => {
                  setAbout(false);
                  goTo(name);
                }}
              />
            );
          })}
        </nav>
        <TopBar screen={screen} scenario={edited?.scenario} />
        <main className="screen">
          <Guarded key={`${screen} ${isAbout}`}>
            <Screen isAbout={isAbout} />
          </Guarded>
        </main>
        {importing && (
          <SharedWorkspace value={target}>
            <ImportDialog importer={importer} onClose={() => setImporting(null)} />
          </SharedWorkspace>
        )}
      </div>
    </SharedWorkspace>
  );
}
