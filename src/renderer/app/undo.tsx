/** The keys of Undo and Redo, and what is said after each. */
import { Button, Group } from '@mantine/core';
import { type HotkeyItem, useHotkeys } from '@mantine/hooks';
import { type NotificationData, notifications } from '@mantine/notifications';
import type { Direction, Home, Stepped, StepSummary, View } from '../../contract/undo.ts';
import { settingsTable } from '../../core/tables/site.ts';
import type { TextKey, Translate } from '../../core/text/message.ts';
import { settingNamed } from '../../planners/all/tables.ts';
import { showError } from '../api/actions.ts';
import { call } from '../api/bridge.ts';
import { PHYSICAL } from './keys.ts';
import { useText } from './text.ts';
import { type ScreenName, useStudiedPlanner, useWorkspace } from './workspace.ts';

const MOST_TABLES_NAMED = 3;
const TEXT_FIELD = 'textarea, input:not([type=checkbox], [type=radio], [type=range], [type=file])';

/** `take` acts on what that screen shows, and says what it did. */
export function useUndo(screen: ScreenName, scenario?: number): { view: View; take: (direction: Direction) => void } {
  const t = useText();
  const { day, setDay, goTo } = useWorkspace();
  const [planner, study] = useStudiedPlanner();
  const view: View = screen === 'whatif' ? { screen, day, planner, scenario } : { screen, day };

  function visit(home: Home): void {
    if (home.day) setDay(home.day);
    if (home.planner) study(home.planner);
    goTo(home.screen as ScreenName);
  }

  function take(direction: Direction): void {
    call(`history.${direction}`, { view }).then(
      (stepped) => tellStepped(direction, stepped, t, view, visit),
      showError,
    );
  }
  return { view, take };
}

/** `depth` is the number of dialogs that the caller stands in. With one more open, the keys do nothing. */
export function useUndoKeys(take: (direction: Direction) => void, depth = 0): void {
  const key = (keys: string, direction: Direction): HotkeyItem => [
    keys,
    (event) => {
      // A field undoes its own typing.
      if (event.target instanceof Element && event.target.matches(TEXT_FIELD)) return;
      event.preventDefault();
      if (document.querySelectorAll('[aria-modal=true]').length === depth) take(direction);
    },
    { ...PHYSICAL, preventDefault: false },
  ];
  useHotkeys([key('mod+Z', 'undo'), key('mod+Y', 'redo'), key('mod+shift+Z', 'redo')], []);
}

let shown: string | undefined;

/** In place of what was said of the step before. */
export function say(notice: NotificationData): void {
  if (shown) notifications.hide(shown);
  shown = notifications.show({ role: 'status', withBorder: true, ...notice });
}

function tellStepped(
  direction: Direction,
  stepped: Stepped | null,
  t: Translate,
  view: View,
  visit: (home: Home) => void,
): void {
  if (!stepped) return say({ color: 'gray', message: t(`undo.nothing.${direction}`) });
  const { label, home } = stepped.step;
  const params = { step: t(label.key, label.params), screen: t(`screen.${home.screen}`) };
  const details = detailsOf(stepped.step, t);
  if (stepped.outcome === 'taken') return say({ title: t(`undo.taken.${direction}`, params), message: details });
  const isBlocked = stepped.outcome === 'blocked';
  // A scenario's editor has its own way back to the comparison.
  const isNextDoor = view.scenario !== undefined && home.planner === view.planner;
  const go = (): void => {
    if (shown) notifications.hide(shown);
    visit(home);
  };
  say({
    color: isBlocked ? 'yellow' : 'gray',
    autoClose: 10_000,
    title: t(`undo.${isBlocked ? 'blocked' : 'nothing'}.${direction}`),
    message: (
      <Group justify="space-between" wrap="nowrap">
        <div>
          {t(`undo.${isBlocked ? 'first' : 'elsewhere'}.${direction}`, params)}
          <div>{details}</div>
        </div>
        {!isNextDoor && (
          <Button size="compact-sm" variant="default" flex="none" onClick={go}>
            {t('undo.show')}
          </Button>
        )}
      </Group>
    ),
  });
}

/** Such as "Mon 1 Mar · Orders: 4101, 4102". */
function detailsOf({ days, tables, scenario }: StepSummary, t: Translate): string {
  const rowsOf = ({ table, count, names }: StepSummary['tables'][number]): string => {
    const label = t(`table.${table}.label`);
    if (count > names.length && count > 1) return t('undo.manyRows', { table: label, count });
    const nameOf = (name: string): string =>
      table === settingsTable.name && settingNamed(name) ? t(`setting.${name}.label` as TextKey) : name;
    return t('undo.rows', { table: label, names: names.map(nameOf).join(t('undo.comma')) });
  };
  const more = tables.length - MOST_TABLES_NAMED;
  return [
    scenario && t('undo.inScenario', { name: scenario }),
    days.length === 1 && t('format.shortDay', { value: days[0] }),
    days.length > 1 && t('undo.days', { first: days[0], last: days[days.length - 1] }),
    ...tables.slice(0, MOST_TABLES_NAMED).map(rowsOf),
    more > 0 && t('undo.moreTables', { count: more }),
  ]
    .filter(Boolean)
    .join(t('format.separator'));
}
