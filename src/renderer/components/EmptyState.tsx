import { Button, Group, Stack, Text, Title } from '@mantine/core';
import { FileUp, type LucideIcon, Truck } from 'lucide-react';
import type { ReactNode } from 'react';
import { act } from '../api/actions.ts';
import { DamageNotice } from '../app/DamageNotice.tsx';
import { useText } from '../app/text.ts';
import { useWorkspace } from '../app/workspace.ts';

interface Props {
  Icon: LucideIcon;
  title: string;
  hint?: string;
  children?: ReactNode;
}

export function EmptyState({ Icon, title, hint, children }: Props): ReactNode {
  return (
    <Stack className="fill" align="center" justify="center" gap="sm" pb="xl">
      <Icon size={44} strokeWidth={1.25} color="var(--mantine-color-dimmed)" />
      <Title order={2} size="h3">
        {title}
      </Title>
      <Text c="dimmed" maw={480} ta="center">
        {hint}
      </Text>
      <Group>{children}</Group>
    </Stack>
  );
}

/** For a site that has no data at all. */
export function Welcome(): ReactNode {
  const t = useText();
  const { day, openImport } = useWorkspace();
  return (
    <>
      <DamageNotice />
      <EmptyState Icon={Truck} title={t('app.welcome.title')} hint={t('app.welcome.hint')}>
        <Button leftSection={<FileUp size={16} />} onClick={openImport}>
          {t('app.welcome.import')}
        </Button>
        <Button variant="default" onClick={() => act('import.example', { day })}>
          {t('app.welcome.example')}
        </Button>
      </EmptyState>
    </>
  );
}
