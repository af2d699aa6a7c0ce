/** The shape that every planner's screen has: input, Plan, progress with Stop, result, Release, Print and Export. */
import { Button, Group, Menu, SegmentedControl, Text } from '@mantine/core';
import { ChevronDown, FileSpreadsheet, Play, Printer, Send, Square } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { DraftPlan } from '../../../contract/desk.ts';
import type { Revise } from '../../../core/desk.ts';
import { DEFAULT_TIME_LIMIT } from '../../../core/job.ts';
import { type Planner, planningDay } from '../../../core/planner.ts';
import { act, exportFile, planDay, showError } from '../../api/actions.ts';
import { call } from '../../api/bridge.ts';
import { useCore } from '../../api/queries.ts';
import { useText } from '../../app/text.ts';
import { useWorkspace } from '../../app/workspace.ts';
import { ChoiceDialog } from '../desk/ChoiceDialog.tsx';
import { outOfDateText, StatusBadge } from '../desk/status.tsx';
import { Welcome } from '../EmptyState.tsx';
import { Guarded } from '../Guarded.tsx';
import { Notice } from '../Notice.tsx';
import { AdvancedOptions } from './AdvancedOptions.tsx';
import { BeforePlanning, type Waiting } from './BeforePlanning.tsx';
import { type DeskDialog, DeskDialogs, type Revising } from './DeskDialogs.tsx';
import { InputTabs } from './InputTabs.tsx';
import { JobProgress } from './JobProgress.tsx';

/** A tab of a planner's own beside its input and its result, such as a drawing of the input. */
interface View {
  name: string;
  label: string;
  render: () => ReactNode;
}

interface Props {
  planner: Planner;
  methodLabel: (method: string) => string;
  waiting: Waiting;
  /** For a daily planner, whose plan is released and then revised as the day goes. */
  revising?: Revising;
  views?: View[];
  /** The name of the view to open on, in place of the result. */
  firstView?: string;
  renderResult: (draft: DraftPlan, actions: PlanActions) => ReactNode;
}

export interface PlanActions {
  /** Opens "Plan the rest again". */
  planRest: () => void;
  /** Plans at once, with the options under "Advanced". With `action`, the plan joins that step of undo. */
  start: (revise: Revise, action?: string) => void;
}

export function PlannerFrame({
  planner,
  methodLabel,
  waiting,
  revising,
  views = [],
  firstView,
  renderResult,
}: Props): ReactNode {
  const t = useText();
  const workspace = useWorkspace();
  const day = planningDay(planner, workspace.day);
  const [input] = planner.tables;
  const status = useCore('site.status', { day: workspace.day });
  const draft = useCore('plans.latest', { planner: planner.name, day });
  const work = useCore('plans.work', { planner: planner.name, day });
  const job = useCore('job.state', {});
  const [tab, setTab] = useState(firstView ?? 'result');
  const [options, setOptions] = useState({ method: planner.methods[0], timeLimit: DEFAULT_TIME_LIMIT, seed: 1 });
  const [opened, setOpened] = useState<{ day: string; dialog: DeskDialog | null }>();
  if (!status || !work || draft === undefined) return null;
  if (status.isEmpty && !draft && views.length === 0) return <Welcome />;

  const { rows, fed } = work;
  const ownJob = job?.planner === planner.name && job.day === day ? job : null;
  const shown = ownJob ? null : draft;
  const dialog = opened?.day === day ? opened.dialog : null;
  const open = (next: DeskDialog | null): void => setOpened({ day, dialog: next });

  function start(revise: Revise, action?: string): void {
    setTab('result');
    // A design is planned again to see what a change would cost.
    const isTrial = planner.scope === 'site';
    const showsChanges =
      draft && (isTrial || draft.release !== null || revise.goal === 'add' || revise.goal === 'rest');
    open(showsChanges ? { name: 'changes', before: draft.id } : null);
    call('job.start', { planner: planner.name, day, options, revise, action }).catch((error: unknown) => {
      open(null);
      showError(error);
    });
  }

  function plan(): void {
    if (draft && planner.editing?.hasHandEdits(draft.file.plans[draft.file.chosen])) open({ name: 'handEdits' });
    else start({ goal: 'again' });
  }

  function body(): ReactNode {
    if (tab === 'input')
      return (
        <InputTabs planner={planner}>{fed > 0 && <Text size="sm">{t('day.fed', { count: fed })}</Text>}</InputTabs>
      );
    const view = views.find(({ name }) => name === tab);
    if (view) return view.render();
    if (ownJob) return <JobProgress job={ownJob} objective={planner.objective} />;
    // An empty plan only stands for sheets that are to be taken back.
    if (draft && (rows > 0 || draft.isOutOfDate))
      return renderResult(draft, { planRest: () => open({ name: 'rest' }), start });
    return <BeforePlanning planner={planner.name} rows={rows} waiting={waiting} />;
  }

  function mends({ inputChanges, staleFeeders, fedChanges }: DraftPlan): [string, () => void][] {
    if (rows === 0) return [[t('desk.revise.clear'), () => start({ goal: 'again' })]];
    if (!revising) return [[t('desk.revise.update'), plan]];
    if (staleFeeders.length + fedChanges.length > 0) return [[t('day.update'), () => planDay(day, true)]];
    const hasNewRows = inputChanges.some((change) => change.table === input.name && change.added > 0);
    return [
      hasNewRows
        ? [revising.addLabel, () => open({ name: 'add' })]
        : [t('desk.revise.update'), () => start({ goal: 'add' })],
      [t('desk.revise.rest'), () => open({ name: 'rest' })],
    ];
  }

  return (
    <>
      <Group gap="xs">
        {job ? (
          <Button color="red" miw={124} leftSection={<Square size={15} />} onClick={() => act('job.stop', {})}>
            {t('app.planner.stop')}
          </Button>
        ) : (
          <Button
            miw={124}
            variant={draft ? 'default' : 'filled'}
            leftSection={<Play size={15} />}
            disabled={rows === 0}
            onClick={plan}
          >
            {t(draft ? 'app.planner.planAgain' : 'app.planner.plan')}
          </Button>
        )}
        {draft && revising && (
          <Menu position="bottom-start" shadow="md">
            <Menu.Target>
              <Button variant="default" px="sm" disabled={Boolean(job)} rightSection={<ChevronDown size={14} />}>
                {t('desk.revise.menu')}
              </Button>
            </Menu.Target>
            <Menu.Dropdown>
              <Menu.Item onClick={() => open({ name: 'add' })}>{revising.addLabel}</Menu.Item>
              <Menu.Item onClick={() => open({ name: 'rest' })}>{t('desk.revise.rest')}</Menu.Item>
            </Menu.Dropdown>
          </Menu>
        )}
        <AdvancedOptions
          options={options}
          onChange={setOptions}
          methods={planner.methods.map((value) => ({ value, label: methodLabel(value) }))}
        />
        <SegmentedControl
          me="auto"
          value={tab}
          onChange={setTab}
          data={[
            { value: 'input', label: `${t(`table.${input.name}.label`)} (${t('format.whole', { value: rows })})` },
            ...views.map(({ name, label }) => ({ value: name, label })),
            { value: 'result', label: t('app.planner.result') },
          ]}
        />
        {job && !ownJob && <Text size="sm">{t('app.planner.busyElsewhere')}</Text>}
        {shown && revising && <StatusBadge draft={shown} />}
        {revising && (
          <Button
            px="sm"
            leftSection={<Send size={15} />}
            disabled={!shown || shown.isReleased}
            onClick={() => open({ name: 'release' })}
          >
            {t('desk.release.button')}
          </Button>
        )}
        <Button
          px="sm"
          variant="default"
          leftSection={<Printer size={16} />}
          disabled={!shown}
          onClick={() => open({ name: 'print' })}
        >
          {t('app.planner.print')}
        </Button>
        <Button
          px="sm"
          variant="default"
          leftSection={<FileSpreadsheet size={16} />}
          disabled={!shown}
          onClick={() => shown && exportFile('export.plan', { planId: shown.id })}
        >
          {t('app.planner.export')}
        </Button>
      </Group>
      {shown?.isOutOfDate && <Notice actions={mends(shown)}>{outOfDateText(shown, t)}</Notice>}
      {shown?.warnings.map(({ key, params }, index) => (
        <Notice key={index}>{t(key, params)}</Notice>
      ))}
      <Guarded key={`${tab} ${day} ${draft?.file.seconds}`}>{body()}</Guarded>
      {shown && <ChoiceDialog key={day} />}
      {shown && dialog && (
        <DeskDialogs planner={planner} draft={shown} revising={revising} dialog={dialog} open={open} onStart={start} />
      )}
    </>
  );
}
