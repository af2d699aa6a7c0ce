import { Alert, Badge, Button, Group, Tabs, Text } from '@mantine/core';
import { Undo2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { ImportedCounts, SheetPreview } from '../../../contract/import.ts';
import type { Direction } from '../../../contract/undo.ts';
import { sum } from '../../../core/collections.ts';
import { inRow } from '../../../core/text/in-row.ts';
import { useText } from '../../app/text.ts';
import { say, useUndoKeys } from '../../app/undo.tsx';
import { IconButton } from '../../components/IconButton.tsx';
import { Notice } from '../../components/Notice.tsx';
import { daysLine, faultLines } from './lines.ts';
import { LOSSES, Losses, LossesTab } from './Losses.tsx';
import { RemovalChoice } from './RemovalChoice.tsx';
import { SheetView } from './SheetView.tsx';
import type { Importer, ImportState } from './useImport.ts';

type Props = Extract<ImportState, { step: 'previewing' }> & { importer: Importer };

const faultsIn = ({ faults, counts }: SheetPreview): number => faults.length + counts.faulty;

export function Preview({ preview, removal, canUndo, isBusy, importer }: Props): ReactNode {
  const t = useText();
  const { sheets, faults, faultCount, days, losses } = preview;
  const [first] = useState(
    () => [sheets.findIndex(faultsIn), sheets.findIndex(({ table }) => table)].find((index) => index >= 0) ?? 0,
  );
  const [wanted, show] = useState<number | typeof LOSSES>(first);
  // A tab may go with the correction that brought it.
  const shown = (wanted === LOSSES ? losses.length > 0 : wanted < sheets.length) ? wanted : first;
  const [removed, overwritten] = [sum(losses, (each) => each.removed), sum(losses, (each) => each.overwritten)];

  function take(direction: Direction): void {
    const step = importer.take(direction);
    const said = step
      ? t(`undo.taken.${direction}`, { step: t(step.key, step.params) })
      : t(`undo.nothing.${direction}`);
    say({ color: step ? undefined : 'gray', message: said });
  }
  useUndoKeys(take, 1);

  const total = (name: Exclude<keyof ImportedCounts, 'table'>): number => sum(preview.tables, (table) => table[name]);
  const summary =
    t('import.summary', { added: total('added'), changed: total('changed'), unchanged: total('unchanged') }) +
    (total('removed') > 0 ? t('import.summaryRemoved', { removed: total('removed') }) : '');
  return (
    <div className="fill column import-preview" aria-busy={isBusy}>
      {faults.length > 0 && (
        <Alert color="red" py={6} className="lines">
          {faultLines(faults, t)}
        </Alert>
      )}
      <Tabs value={String(shown)} onChange={(value) => show(value === LOSSES ? value : Number(value))}>
        <Tabs.List className="import-tabs">
          {sheets.map((sheet, index) => (
            <SheetTab key={index} sheet={sheet} index={index} />
          ))}
          {losses.length > 0 && <LossesTab count={removed + overwritten} />}
        </Tabs.List>
      </Tabs>
      {shown === LOSSES ? (
        <Losses losses={losses} />
      ) : (
        <SheetView
          key={shown}
          sheet={sheets[shown]}
          onCorrect={(correction, rows) => importer.correct(shown, correction, rows)}
          onCreate={importer.create}
          onForget={importer.forget}
        />
      )}
      {losses.length > 0 && (
        <Notice actions={shown === LOSSES ? [] : [[t('preview.losses.show'), () => show(LOSSES)]]}>
          {removed > 0 && t('preview.losses.removed', { count: removed })}{' '}
          {overwritten > 0 && t('preview.losses.overwritten', { count: overwritten })}
        </Notice>
      )}
      <RemovalChoice
        preview={preview}
        removal={removal}
        onChange={(change) => {
          importer.setRemoval(change);
          show(LOSSES);
        }}
      />
      <Group wrap="nowrap">
        <div role="status" style={{ marginInlineEnd: 'auto' }}>
          <Text size="sm" fw={600} c={faultCount > 0 ? 'var(--import-fault)' : undefined}>
            {faultCount > 0 ? t('import.left', { count: faultCount }) : summary}
          </Text>
          <Text size="xs" c="dimmed">
            {daysLine(days, t)}
          </Text>
        </div>
        <IconButton Icon={Undo2} label={t('preview.undo')} disabled={!canUndo} onClick={() => take('undo')} />
        <Button variant="default" onClick={importer.reset}>
          {t('import.chooseOthers')}
        </Button>
        <Button autoFocus disabled={faultCount > 0} loading={isBusy} onClick={importer.commit}>
          {t('import.confirm')}
        </Button>
      </Group>
    </div>
  );
}

function SheetTab({ sheet, index }: { sheet: SheetPreview; index: number }): ReactNode {
  const t = useText();
  const faults = faultsIn(sheet);
  return (
    <Tabs.Tab
      value={String(index)}
      py={4}
      rightSection={
        faults > 0 && (
          <Badge color="red" size="sm">
            {faults}
          </Badge>
        )
      }
    >
      <Text size="sm" fw={600} ta="start" c={sheet.table ? undefined : 'dimmed'}>
        {sheet.table ? t(`table.${sheet.table}.label`) : t('import.skippedSheet')}
      </Text>
      <Text size="xs" c="dimmed" ta="start" maw={260} truncate>
        {sheet.file ? inRow([sheet.file, sheet.sheet], t) : t('import.created')}
      </Text>
    </Tabs.Tab>
  );
}
