import { Button, Group, Modal, NativeSelect } from '@mantine/core';
import { notifications } from '@mantine/notifications';
import { FileDown, Printer } from 'lucide-react';
import { type ReactNode, useRef, useState } from 'react';
import { deliver, showError } from '../../api/actions.ts';
import { call } from '../../api/bridge.ts';
import { useCore } from '../../api/queries.ts';
import { useText } from '../../app/text.ts';

interface Props {
  planId: number;
  /** Of sheets 1, 2, … */
  sheetNames: string[];
  onClose: () => void;
}

/** Shows the sheets as they will print. */
export function SheetsDialog({ planId, sheetNames, onClose }: Props): ReactNode {
  const t = useText();
  const [chosen, setChosen] = useState('');
  const [isSaving, setSaving] = useState(false);
  const request = { planId, only: chosen ? [Number(chosen)] : undefined };
  const html = useCore('sheets.html', request);
  const frame = useRef<HTMLIFrameElement>(null);
  const print = (): void => frame.current?.contentWindow?.print();

  async function savePdf(): Promise<void> {
    setSaving(true);
    const delivery = await call('export.pdf', request).finally(() => setSaving(false));
    if (delivery) return deliver(delivery);
    notifications.show({ message: t('app.sheets.pdfByPrinting') });
    // The print dialog blocks the page, so the hint must be drawn first.
    setTimeout(print, 400);
  }

  return (
    <Modal
      opened
      onClose={onClose}
      title={t('app.sheets.title')}
      size={900}
      yOffset={16}
      closeButtonProps={{ 'aria-label': t('app.close') }}
    >
      <Group gap="xs" mb="xs">
        <Button leftSection={<Printer size={16} />} disabled={!html} onClick={print}>
          {t('app.planner.print')}
        </Button>
        <Button
          variant="default"
          leftSection={<FileDown size={16} />}
          disabled={!html}
          loading={isSaving}
          onClick={() => void savePdf().catch(showError)}
        >
          {t('app.sheets.savePdf')}
        </Button>
        <NativeSelect
          ms="auto"
          aria-label={t('app.sheets.which')}
          value={chosen}
          onChange={(event) => setChosen(event.currentTarget.value)}
          data={[
            { value: '', label: t('app.sheets.all') },
            ...sheetNames.map((label, index) => ({ value: String(index + 1), label })),
          ]}
        />
      </Group>
      <iframe
        ref={frame}
        title={t('app.sheets.title')}
        srcDoc={html}
        sandbox="allow-same-origin allow-modals"
        style={{ display: 'block', border: 0, inlineSize: '100%', blockSize: 'calc(100vh - 160px)' }}
      />
    </Modal>
  );
}
