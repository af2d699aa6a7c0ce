/** The shape that every planner's screen has: input, Plan, progress with Stop, result, Print and Export. */
import { Alert, Button, Group, SegmentedControl, Text } from '@mantine/core';
import { FileSpreadsheet, Play, Printer, Square } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { SavedPlan } from '../../../domain/api.ts';
import { DEFAULT_TIME_LIMIT } from '../../../domain/job.ts';
import type { Planner } from '../../../domain/planner.ts';
import type { Table } from '../../../domain/tables/declare.ts';
import { act, exportFile } from '../../api/actions.ts';
import { useCore } from '../../api/queries.ts';
import { useText } from '../../app/text.ts';
import { useWorkspace } from '../../app/workspace.ts';
import { TableEditor } from '../editor/TableEditor.tsx';
import { Welcome } from '../EmptyState.tsx';
import { Guarded } from '../Guarded.tsx';
import { AdvancedOptions } from './AdvancedOptions.tsx';
import { JobProgress } from './JobProgress.tsx';
import { SheetsDialog } from './SheetsDialog.tsx';

interface Props {
  planner: Planner;
  /** The table that holds the day's work. */
  input: Table;
  methodLabel: (method: string) => string;
  /** Shown until there is a plan. */
  renderEmpty: (inputRows: number) => ReactNode;
  renderResult: (plan: SavedPlan) => ReactNode;
  sheetNames: (plan: SavedPlan) => string[];
}

export function PlannerFrame({ planner, input, methodLabel, renderEmpty, renderResult, sheetNames }: Props): ReactNode {
  const t = useText();
  const { day } = useWorkspace();
  const status = useCore('site.status', { day });
  const saved = useCore('plans.latest', { planner: planner.name, day });
  const job = useCore('job.state', {});
  const [tab, setTab] = useState('result');
  const [options, setOptions] = useState({ method: planner.methods[0], timeLimit: DEFAULT_TIME_LIMIT, seed: 1 });
  const [isPrinting, setPrinting] = useState(false);
  if (!status || saved === undefined) return null;
  if (status.isEmpty && !saved) return <Welcome />;

  const rows = status.rowCounts[input.name];
  const ownJob = job?.planner === planner.name && job.day === day ? job : null;
  const shown = ownJob ? null : saved;
  const notices = shown
    ? [
        ...(shown.isOutOfDate ? [t('app.planner.outOfDate')] : []),
        ...shown.warnings.map(({ key, params }) => t(key, params)),
      ]
    : [];

  function start(): void {
    setTab('result');
    act('job.start', { planner: planner.name, day, options });
  }

  function body(): ReactNode {
    if (tab === 'input') return <TableEditor table={input} />;
    if (ownJob) return <JobProgress job={ownJob} />;
    return saved ? renderResult(saved) : renderEmpty(rows);
  }

  return (
    <>
      <Group gap="xs" wrap="nowrap">
        {job ? (
          <Button color="red" miw={124} leftSection={<Square size={15} />} onClick={() => act('job.stop', {})}>
            {t('app.planner.stop')}
          </Button>
        ) : (
          <Button miw={124} leftSection={<Play size={15} />} disabled={rows === 0} onClick={start}>
            {t(saved ? 'app.planner.planAgain' : 'app.planner.plan')}
          </Button>
        )}
        <AdvancedOptions
          options={options}
          onChange={setOptions}
          methods={planner.methods.map((value) => ({ value, label: methodLabel(value) }))}
        />
        <SegmentedControl
          value={tab}
          onChange={setTab}
          data={[
            { value: 'input', label: `${t(`table.${input.name}.label`)} (${t('format.whole', { value: rows })})` },
            { value: 'result', label: t('app.planner.result') },
          ]}
        />
        {job && !ownJob && <Text size="sm">{t('app.planner.busyElsewhere', { day: job.day })}</Text>}
        <Button
          ms="auto"
          variant="default"
          leftSection={<Printer size={16} />}
          disabled={!shown}
          onClick={() => setPrinting(true)}
        >
          {t('app.planner.print')}
        </Button>
        <Button
          variant="default"
          leftSection={<FileSpreadsheet size={16} />}
          disabled={!shown}
          onClick={() => shown && exportFile('export.plan', { planId: shown.id })}
        >
          {t('app.planner.export')}
        </Button>
      </Group>
      {notices.map((notice) => (
        <Alert key={notice} color="yellow" py={4}>
          {notice}
        </Alert>
      ))}
      <Guarded key={`${tab} ${day} ${saved?.id}`}>{body()}</Guarded>
      {shown && isPrinting && (
        <SheetsDialog planId={shown.id} sheetNames={sheetNames(shown)} onClose={() => setPrinting(false)} />
      )}
    </>
  );
}
