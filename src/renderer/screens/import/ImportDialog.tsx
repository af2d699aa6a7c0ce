import { Alert, Anchor, Button, Checkbox, FileButton, Group, Modal, Stack, Table, Text } from '@mantine/core';
import { FileUp } from 'lucide-react';
import { type ReactNode, useRef } from 'react';
import type { ImportReport } from '../../../domain/import-api.ts';
import { describeFault, type Fault } from '../../../domain/fault.ts';
import { exportFile } from '../../api/actions.ts';
import { useText } from '../../app/text.ts';
import { useWorkspace } from '../../app/workspace.ts';
import type { Importer } from './useImport.ts';

const MOST_FAULTS_SHOWN = 1000;

export function ImportDialog({
  importer,
  opened,
  onClose,
}: {
  importer: Importer;
  opened: boolean;
  onClose: () => void;
}): ReactNode {
  const t = useText();
  const { state } = importer;
  return (
    <Modal
      opened={opened}
      onClose={onClose}
      onExitTransitionEnd={importer.reset}
      size={state.step === 'refused' ? 1000 : 'lg'}
      title={t(state.step === 'done' ? 'import.done' : 'import.title')}
      closeButtonProps={{ 'aria-label': t('app.close') }}
    >
      {state.step === 'done' ? (
        <Report report={state.report} onClose={onClose} />
      ) : (
        <Stack gap="sm">
          {state.step === 'refused' && <Faults faults={state.faults} />}
          <Chooser importer={importer} />
        </Stack>
      )}
    </Modal>
  );
}

function Chooser({ importer }: { importer: Importer }): ReactNode {
  const t = useText();
  const { day } = useWorkspace();
  // Without a reset, choosing the same file again after mending it would do nothing.
  const resetChoice = useRef<() => void>(null);
  return (
    <>
      <div className="drop-area">
        <Text>{t('import.drop')}</Text>
        <FileButton
          multiple
          accept=".xlsx,.csv"
          resetRef={resetChoice}
          onChange={(files) => {
            importer.start(files);
            resetChoice.current?.();
          }}
        >
          {(props) => (
            <Button
              {...props}
              data-autofocus
              leftSection={<FileUp size={16} />}
              loading={importer.state.step === 'reading'}
            >
              {t('import.choose')}
            </Button>
          )}
        </FileButton>
        <Text size="sm" c="dimmed">
          {t('import.dayHint', { day })}
        </Text>
      </div>
      <Group justify="space-between">
        <Checkbox
          label={t('import.replaceDay')}
          checked={importer.mode === 'replaceDay'}
          onChange={(event) => importer.setMode(event.currentTarget.checked ? 'replaceDay' : 'merge')}
        />
        <Anchor component="button" size="sm" onClick={() => exportFile('export.template', { planner: 'milkrun' })}>
          {t('import.template')}
        </Anchor>
      </Group>
    </>
  );
}

function Faults({ faults }: { faults: Fault[] }): ReactNode {
  const t = useText();
  const head = (['file', 'sheet', 'row', 'column', 'value', 'fault'] as const).map((name) =>
    t(`import.heading.${name}`),
  );
  const body = faults
    .slice(0, MOST_FAULTS_SHOWN)
    .map(({ file, sheet, row, column, value, message }) => [
      file,
      sheet,
      row,
      column,
      value,
      t(message.key, message.params),
    ]);
  const caption =
    faults.length > body.length ? t('import.moreFaults', { count: faults.length - body.length }) : undefined;
  return (
    <>
      <Alert color="red" py={6}>
        {t('import.refused', { count: faults.length })}
      </Alert>
      <div className="panel" style={{ maxBlockSize: 290 }}>
        <Table stickyHeader verticalSpacing={3} data={{ head, body, caption }} />
      </div>
    </>
  );
}

function Report({ report, onClose }: { report: ImportReport; onClose: () => void }): ReactNode {
  const t = useText();
  const { goTo } = useWorkspace();
  const counts = ['added', 'changed', 'unchanged', 'removed'] as const;
  const head = (['table', ...counts] as const).map((name) => t(`import.heading.${name}`));
  const body = report.tables.map((table) => [
    t(`table.${table.table}.label`),
    ...counts.map((name) => t('format.whole', { value: table[name] })),
  ]);
  return (
    <Stack gap="sm">
      <Table data={{ head, body }} />
      {report.days.length > 1 && <Text size="sm">{t('import.days', { days: report.days.join(', ') })}</Text>}
      {report.warnings.length > 0 && (
        <Alert color="yellow" className="lines">
          {report.warnings.map((warning) => describeFault(warning, t)).join('\n')}
        </Alert>
      )}
      <Button
        ms="auto"
        autoFocus
        onClick={() => {
          if (report.days.length > 0) goTo('milkrun');
          onClose();
        }}
      >
        {t('import.continue')}
      </Button>
    </Stack>
  );
}
