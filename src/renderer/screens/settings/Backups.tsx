import { Button, FileButton, Group, Table, Text } from '@mantine/core';
import { notifications } from '@mantine/notifications';
import { type ReactNode, useState } from 'react';
import { act, base64Of, exportFile, showError } from '../../api/actions.ts';
import { call } from '../../api/bridge.ts';
import { useCore } from '../../api/queries.ts';
import { useText } from '../../app/text.ts';
import { Dialog } from '../../components/Dialog.tsx';

/** What is about to take the site's place. */
interface Replacement {
  name: string;
  swap: () => Promise<void>;
}

export function Backups(): ReactNode {
  const t = useText();
  const backups = useCore('backups.list', {})?.backups;
  const [replacement, setReplacement] = useState<Replacement | null>(null);
  const offer = (file: File | null): void => {
    if (file)
      setReplacement({
        name: file.name,
        swap: async () => call('backups.open', { name: file.name, base64: await base64Of(file) }),
      });
  };
  return (
    <>
      <Text size="sm" c="dimmed">
        {t('backup.hint')}
      </Text>
      <Group gap="xs">
        <Button variant="default" onClick={() => act('backups.make', {})}>
          {t('backup.make')}
        </Button>
        <Button variant="default" onClick={() => exportFile('backups.export', {})}>
          {t('backup.export')}
        </Button>
        {/* A new key empties the field, so that the same file can be chosen again. */}
        <FileButton key={replacement?.name} accept=".dockplan,.sqlite" onChange={offer}>
          {(props) => (
            <Button variant="default" {...props}>
              {t('backup.open')}
            </Button>
          )}
        </FileButton>
        <Button
          variant="default"
          ms="auto"
          title={t('backup.reportHint')}
          onClick={() => exportFile('backups.report', {})}
        >
          {t('backup.report')}
        </Button>
      </Group>
      {backups?.length === 0 && <Text size="sm">{t('backup.none')}</Text>}
      <Table maw={640} verticalSpacing={3} aria-label={t('backup.title')}>
        <Table.Tbody>
          {backups?.map(({ name, at, reason, bytes, isDamaged }) => (
            <Table.Tr key={name}>
              <Table.Th scope="row">{t('format.moment', { value: at })}</Table.Th>
              <Table.Td>{t(`backup.reason.${reason}`)}</Table.Td>
              <Table.Td ta="end">{t('backup.size', { value: bytes / 1e6 })}</Table.Td>
              <Table.Td ta="end">
                <Button
                  size="compact-xs"
                  variant="default"
                  disabled={isDamaged}
                  onClick={() =>
                    setReplacement({
                      name: t('format.moment', { value: at }),
                      swap: () => call('backups.restore', { name }),
                    })
                  }
                >
                  {t(isDamaged ? 'backup.damaged' : 'backup.restore')}
                </Button>
              </Table.Td>
            </Table.Tr>
          ))}
        </Table.Tbody>
      </Table>
      {replacement && <Confirmation {...replacement} onClose={() => setReplacement(null)} />}
    </>
  );
}

/** The one thing that is asked about first, since undo does not reach it. */
function Confirmation({ name, swap, onClose }: Replacement & { onClose: () => void }): ReactNode {
  const t = useText();
  const [isBusy, setBusy] = useState(false);
  function confirm(): void {
    setBusy(true);
    void swap()
      .then(() => notifications.show({ color: 'green', message: t('backup.restored', { name }) }), showError)
      .finally(onClose);
  }
  const buttons = (
    <>
      <Button variant="default" data-autofocus onClick={onClose}>
        {t('app.cancel')}
      </Button>
      <Button color="red" loading={isBusy} onClick={confirm}>
        {t('backup.restore')}
      </Button>
    </>
  );
  return (
    <Dialog title={t('backup.confirmTitle')} buttons={buttons} onClose={onClose}>
      <Text size="sm">{t('backup.confirm', { name })}</Text>
    </Dialog>
  );
}
