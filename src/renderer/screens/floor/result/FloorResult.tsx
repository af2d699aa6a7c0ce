import { Button, Group, SegmentedControl, Switch, Tabs, Text } from '@mantine/core';
import { zoomIdentity } from 'd3-zoom';
import { Pin, PinOff, Play } from 'lucide-react';
import { type ReactNode, useMemo, useState } from 'react';
import type { DraftPlan } from '../../../../contract/desk.ts';
import { nameOf } from '../../../../core/collections.ts';
import { checkPlan } from '../../../../planners/floor/check/index.ts';
import type { FloorEdit } from '../../../../planners/floor/desk/index.ts';
import { detailsOf, NO_PROOFS } from '../../../../planners/floor/front.ts';
import type { FloorPlan } from '../../../../planners/floor/plan.ts';
import { floor } from '../../../../planners/floor/planner.ts';
import { buildProblem, type FloorProblem, type Location } from '../../../../planners/floor/problem.ts';
import { reasonText } from '../../../../planners/floor/report.ts';
import { isSameRun } from '../../../../planners/floor/rules/runs.ts';
import { shapeOf } from '../../../../planners/floor/shape.ts';
import { isComparable, viewLayout, viewToday } from '../../../../planners/floor/view.ts';
import { useText } from '../../../app/text.ts';
import { usePlanEdits } from '../../../components/desk/usePlanEdits.ts';
import { type Mode, MODES, useColouring } from '../map/heat.tsx';
import { LayoutMap } from '../map/LayoutMap.tsx';
import { useRetailerDrag } from '../map/useRetailerDrag.ts';
import { RetailerBar } from '../RetailerBar.tsx';
import { RetailerList } from '../RetailerList.tsx';
import { Warnings } from '../Warnings.tsx';
import { Chooser } from './Chooser.tsx';
import { Headline } from './Headline.tsx';
import { MoveList } from './MoveList.tsx';
import { useChoice } from './useChoice.ts';

export function FloorResult({ draft, planRest }: { draft: DraftPlan; planRest: () => void }): ReactNode {
  const t = useText();
  const problem = useMemo(() => buildProblem(draft.input), [draft.input]);
  const shape = useMemo(() => shapeOf(problem.sequence, problem.points), [problem]);
  const today = useMemo(() => viewToday(problem), [problem]);
  const choice = useChoice(draft, problem);
  const plan = choice.plans[choice.chosen];
  const view = useMemo(() => viewLayout(problem, plan), [problem, plan]);
  const warnings = useMemo(() => checkPlan(problem, plan), [problem, plan]);
  const edit = usePlanEdits<FloorProblem, FloorPlan, FloorEdit>(floor, problem, draft.day);
  const move = (retailer: string, [first]: Location[]): void =>
    void edit({ kind: 'move', retailer, location: first.id });
  const { shown, inviting, grab } = useRetailerDrag(problem, view, move);

  const [tab, setTab] = useState<string | null>('layouts');
  const [mode, setMode] = useState<Mode>('retailers');
  const [wantsToday, setWantsToday] = useState(true);
  const [selected, setSelected] = useState<string | null>(null);
  const sharedView = useState(zoomIdentity);
  const retailer = selected === null ? undefined : problem.retailers.get(selected);
  const { heatOf, legend } = useColouring(mode, view, today, retailer);
  const besideToday = wantsToday ? today : null;
  const staying = useMemo(
    () =>
      today && tab === 'moves'
        ? new Set([...view.runs].flatMap(([id, run]) => (isSameRun(run, today.runs.get(id)) ? id : [])))
        : undefined,
    [today, tab, view],
  );
  const selecting = { selected, onSelect: setSelected, onGrab: grab };
  const onBoth = { shape, heatOf, quiet: staying, selected, onSelect: setSelected, sharedView, fitKey: 'result' };
  const isPinned = retailer !== undefined && plan.pinned?.includes(retailer.id);
  const pins = plan.pinned?.length ?? 0;

  return (
    <>
      <Headline problem={problem} view={shown} before={view} today={today} />
      {plan.unplanned.length > 0 && (
        <ul className="floor-unplanned" aria-label={t('floor.heading.unplanned')}>
          {plan.unplanned.map((entry) => (
            <li key={entry.retailer}>
              <b>{nameOf(problem.retailers.get(entry.retailer) ?? { id: entry.retailer, name: null })}</b>{' '}
              {reasonText(entry, t)}
            </li>
          ))}
        </ul>
      )}
      <div className="floor-panes fill">
        <div className="panel column">
          <Tabs value={tab} onChange={setTab}>
            <Tabs.List grow>
              <Tabs.Tab value="layouts">{t('floor.measure.size')}</Tabs.Tab>
              <Tabs.Tab value="retailers">{t('floor.heading.retailers')}</Tabs.Tab>
              <Tabs.Tab value="moves">{t('floor.heading.moves')}</Tabs.Tab>
            </Tabs.List>
          </Tabs>
          {tab === 'layouts' && (
            <Chooser
              problem={problem}
              choice={choice}
              details={{ ...detailsOf(draft.file), ...(draft.isOutOfDate && NO_PROOFS) }}
              today={today && isComparable(view, today) ? today.plan : undefined}
            />
          )}
          {tab === 'retailers' && <RetailerList problem={problem} view={view} {...selecting} />}
          {tab === 'moves' && <MoveList problem={problem} view={view} {...selecting} />}
        </div>
        <div className="panel column">
          <Group className="floor-tools" gap="sm" wrap="nowrap">
            <SegmentedControl
              size="xs"
              flex="none"
              aria-label={t('floor.map.colouring')}
              value={mode}
              onChange={setMode}
              data={MODES.map((value) => ({ value, label: t(`floor.map.mode.${value}`) }))}
            />
            {today && (
              <Switch
                size="xs"
                flex="none"
                label={t('floor.map.besideToday')}
                checked={wantsToday}
                onChange={(event) => setWantsToday(event.currentTarget.checked)}
              />
            )}
            {legend}
          </Group>
          <div className="floor-maps fill">
            {besideToday && (
              <LayoutMap
                {...onBoth}
                label={t('floor.map.today')}
                view={besideToday}
                overlay={<b className="floor-caption">{t('floor.map.today')}</b>}
              />
            )}
            <LayoutMap
              {...onBoth}
              label={t('floor.map.label')}
              view={shown}
              today={today}
              inviting={inviting}
              onGrab={grab}
              overlay={
                <>
                  {besideToday && <b className="floor-caption">{t('floor.map.planned')}</b>}
                  <Warnings warnings={warnings} />
                </>
              }
            />
          </div>
          <div className="floor-bar">
            {retailer ? (
              <RetailerBar problem={problem} view={view} retailer={retailer} onMove={move}>
                <Button
                  size="xs"
                  px="xs"
                  variant="default"
                  flex="none"
                  leftSection={isPinned ? <PinOff size={14} /> : <Pin size={14} />}
                  disabled={!view.runs.has(retailer.id)}
                  onClick={() => edit({ kind: 'pin', retailer: retailer.id, isPinned: !isPinned })}
                >
                  {t(isPinned ? 'floor.pin.remove' : 'floor.pin.add')}
                </Button>
              </RetailerBar>
            ) : (
              <Text size="sm" c="dimmed" truncate>
                {t('floor.pin.hint')}
              </Text>
            )}
            {pins > 0 && (
              <Group gap={6} ms="auto" wrap="nowrap" flex="none">
                <Button size="xs" px="xs" variant="subtle" onClick={() => edit({ kind: 'unpinAll' })}>
                  {t('floor.pin.removeAll', { count: pins })}
                </Button>
                <Button size="xs" px="xs" leftSection={<Play size={13} />} onClick={planRest}>
                  {t('desk.revise.rest')}
                </Button>
              </Group>
            )}
          </div>
        </div>
      </div>
    </>
  );
}
