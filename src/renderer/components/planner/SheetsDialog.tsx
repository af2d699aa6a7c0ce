import { Button, Checkbox, Group, NativeSelect } from '@mantine/core';
import { useLocalStorage } from '@mantine/hooks';
import { notifications } from '@mantine/notifications';
import { FileDown, Printer } from 'lucide-react';
import { type ReactNode, useRef, useState } from 'react';
import type { RequestOf } from '../../../contract/api.ts';
import type { DraftPlan } from '../../../contract/desk.ts';
import { groupBy } from '../../../core/collections.ts';
import type { SheetEntry } from '../../../core/desk.ts';
import { type Paper, PAPERS } from '../../../core/print.ts';
import { inRow } from '../../../core/text/in-row.ts';
import type { Translate } from '../../../core/text/message.ts';
import { deliver, showError } from '../../api/actions.ts';
import { call } from '../../api/bridge.ts';
import { useCore, useCoreQuery } from '../../api/queries.ts';
import { useText } from '../../app/text.ts';
import { Dialog } from '../Dialog.tsx';
import { Notice } from '../Notice.tsx';

interface Props {
  planId: number;
  revision?: number;
  /** An earlier plan of the day. The sheets that have changed since are offered too. */
  since?: number;
  /** They are what is offered first. */
  prefersChanged?: boolean;
  onClose: () => void;
}

interface Choice {
  label: string;
  sheets: SheetEntry[];
}

/** Shows the sheets as they will print. */
export function SheetsDialog({ planId, revision, since, prefersChanged, onClose }: Props): ReactNode {
  const t = useText();
  const sheets = useCore('sheets.list', { planId });
  const comparison = useCoreQuery('plans.compare', { before: since ?? planId, after: planId });
  // The sheets can be printed even if the earlier plan cannot be read.
  const changed = comparison.isError ? [] : comparison.data?.reprint;
  const [chosen, setChosen] = useState<number | null>(null);
  if (!sheets || !changed) return null;

  const sets = setsOf(sheets, changed, t);
  const choices = [
    ...sets,
    ...sheets.map((sheet) => ({ label: t(sheet.name.key, sheet.name.params), sheets: [sheet] })),
  ];
  const options = choices.map(({ label }, index) => ({ label, value: String(index) }));
  const index = chosen ?? (prefersChanged && changed.length > 0 ? sets.length - 1 : 0);
  return (
    <Dialog title={t('app.sheets.title')} size={920} onClose={onClose}>
      <Preview request={{ planId, revision, only: choices[index].sheets.map(({ id }) => id) }}>
        <NativeSelect
          maw={250}
          aria-label={t('app.sheets.which')}
          value={String(index)}
          onChange={(event) => setChosen(Number(event.currentTarget.value))}
          data={[
            ...options.slice(0, sets.length),
            { group: t('app.sheets.single'), items: options.slice(sets.length) },
          ]}
        />
      </Preview>
    </Dialog>
  );
}

interface PackProps {
  drafts: DraftPlan[];
  onUpdate: () => void;
  onClose: () => void;
}

/** The sheets that each plan prints first, as one document. */
export function PackDialog({ drafts, onUpdate, onClose }: PackProps): ReactNode {
  const t = useText();
  const [planId, ...others] = drafts.map(({ id }) => id);
  const stale = drafts.flatMap(({ file, isOutOfDate }) => (isOutOfDate ? t(`screen.${file.planner}`) : []));
  return (
    <Dialog title={t('day.packTitle')} size={920} onClose={onClose}>
      {stale.length > 0 && (
        <Notice actions={[[t('day.update'), onUpdate]]}>{t('day.packOutOfDate', { planners: inRow(stale, t) })}</Notice>
      )}
      <Preview request={{ planId, others }} />
    </Dialog>
  );
}

/** Each group, everything, and last what has changed. */
function setsOf(sheets: SheetEntry[], changed: SheetEntry[], t: Translate): Choice[] {
  const groups = (some: SheetEntry[]): Choice[] =>
    [...groupBy(some, (sheet) => sheet.group)].map(([group, each]) => ({ label: t(group), sheets: each }));
  const ofChanged =
    changed.length > 0 ? [{ label: t('app.sheets.changed', { count: changed.length }), sheets: changed }] : [];
  return [...groups(sheets), { label: t('app.sheets.all'), sheets }, ...ofChanged];
}

function Preview({
  request: sheets,
  children,
}: {
  request: RequestOf<'sheets.html'>;
  children?: ReactNode;
}): ReactNode {
  const t = useText();
  const [isSaving, setSaving] = useState(false);
  // These go with the printer, so they are kept on this computer and not in the site.
  const [printer, setPrinter] = useLocalStorage({
    key: 'printer',
    defaultValue: { paper: 'a4' as Paper, isTwoSided: false },
    getInitialValueInEffect: false,
  });
  const request = { ...sheets, ...printer };
  const html = useCore('sheets.html', request);
  const frame = useRef<HTMLIFrameElement>(null);

  function print(): void {
    // A browser names the PDF after the outer page.
    const { title } = document;
    document.title = frame.current?.contentDocument?.title ?? title;
    frame.current?.contentWindow?.print();
    document.title = title;
  }

  async function savePdf(): Promise<void> {
    setSaving(true);
    const delivery = await call('export.pdf', request).finally(() => setSaving(false));
    if (delivery) return deliver(delivery);
    notifications.show({ message: t('app.sheets.pdfByPrinting') });
    // The print dialog blocks the page, so the hint must be drawn first.
    setTimeout(print, 400);
  }

  return (
    <>
      <Group gap="xs">
        <Button leftSection={<Printer size={16} />} disabled={!html} onClick={print}>
          {t('app.planner.print')}
        </Button>
        <Button
          me="auto"
          variant="default"
          leftSection={<FileDown size={16} />}
          disabled={!html}
          loading={isSaving}
          onClick={() => void savePdf().catch(showError)}
        >
          {t('app.sheets.savePdf')}
        </Button>
        {children}
        <NativeSelect
          aria-label={t('app.sheets.paper')}
          value={printer.paper}
          onChange={(event) => setPrinter({ ...printer, paper: event.currentTarget.value as Paper })}
          data={PAPERS.map((value) => ({ value, label: t(`app.sheets.papers.${value}`) }))}
        />
        <Checkbox
          label={t('app.sheets.twoSided')}
          wrapperProps={{ title: t('app.sheets.twoSidedHint') }}
          checked={printer.isTwoSided}
          onChange={(event) => setPrinter({ ...printer, isTwoSided: event.currentTarget.checked })}
        />
      </Group>
      <iframe
        ref={frame}
        title={t('app.sheets.title')}
        srcDoc={html}
        sandbox="allow-same-origin allow-modals"
        style={{ display: 'block', border: 0, inlineSize: '100%', blockSize: 'calc(100vh - 160px)' }}
      />
    </>
  );
}
