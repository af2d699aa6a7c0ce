import { Button } from '@mantine/core';
import { FileUp, Inbox, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { exportFile } from '../../api/actions.ts';
import { useText } from '../../app/text.ts';
import { useWorkspace } from '../../app/workspace.ts';
import { EmptyState } from '../EmptyState.tsx';

interface Words {
  title: string;
  hint: string;
}

/** What a planner's screen says while it has no plan. */
export interface Waiting {
  Icon: LucideIcon;
  noInput: Words;
  ready: (rows: number) => Words;
}

export function BeforePlanning({
  planner,
  rows,
  waiting,
}: {
  planner: string;
  rows: number;
  waiting: Waiting;
}): ReactNode {
  const t = useText();
  const { openImport } = useWorkspace();
  if (rows > 0) return <EmptyState Icon={waiting.Icon} {...waiting.ready(rows)} />;
  return (
    <EmptyState Icon={Inbox} {...waiting.noInput}>
      <Button leftSection={<FileUp size={16} />} onClick={openImport}>
        {t('app.welcome.import')}
      </Button>
      <Button variant="default" onClick={() => exportFile('export.template', { planner })}>
        {t('app.planner.template')}
      </Button>
    </EmptyState>
  );
}
