import { Alert, Anchor, Button, FileButton, Group, Progress, Stack, Text } from '@mantine/core';
import { FileUp } from 'lucide-react';
import type { ReactNode } from 'react';
import type { ImportProgress } from '../../../contract/import.ts';
import type { Fault } from '../../../core/fault.ts';
import { allPlanners } from '../../../planners/index.ts';
import { exportFile } from '../../api/actions.ts';
import { useText } from '../../app/text.ts';
import { useWorkspace } from '../../app/workspace.ts';
import { faultLines } from './lines.ts';

const EXTENSIONS = '.xlsx,.xlsm,.xlsb,.xls,.ods,.csv,.tsv,.txt,.xml,.htm,.html';

export function Chooser({ faults, onChoose }: { faults?: Fault[]; onChoose: (files: File[]) => void }): ReactNode {
  const t = useText();
  const { day } = useWorkspace();
  return (
    <Stack gap="sm">
      {faults && (
        <Alert color="red" className="lines" title={t('import.refused')}>
          {faultLines(faults, t)}
        </Alert>
      )}
      <div className="drop-area">
        <Text>{t('import.drop')}</Text>
        <FileButton multiple accept={EXTENSIONS} onChange={onChoose}>
          {(props) => (
            <Button {...props} data-autofocus leftSection={<FileUp size={16} />}>
              {t('import.choose')}
            </Button>
          )}
        </FileButton>
        <Text size="sm" c="dimmed">
          {t('import.dayHint', { day })}
        </Text>
      </div>
      <Group gap="sm" justify="end">
        <Text size="sm" c="dimmed">
          {t('import.template')}
        </Text>
        {allPlanners.map((planner) => (
          <Anchor
            key={planner.name}
            component="button"
            size="sm"
            onClick={() => exportFile('export.template', { planner: planner.name })}
          >
            {t(`screen.${planner.name}`)}
          </Anchor>
        ))}
      </Group>
    </Stack>
  );
}

export function Reading({ progress, onCancel }: { progress?: ImportProgress; onCancel: () => void }): ReactNode {
  const t = useText();
  const label = progress ? t(`import.progress.${progress.step}`, { name: progress.name }) : t('import.progress.start');
  return (
    <div className="drop-area">
      <Text role="status">{label}</Text>
      <Progress
        w="100%"
        animated
        transitionDuration={600}
        aria-label={label}
        value={progress ? 20 + 80 * progress.share : 5}
      />
      <Button variant="default" onClick={onCancel}>
        {t('app.cancel')}
      </Button>
    </div>
  );
}
