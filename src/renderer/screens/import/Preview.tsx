import { Alert, Badge, Button, Checkbox, Group, Tabs, Text } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { sum } from '../../../domain/collections.ts';
import type { ImportedCounts, SheetPreview } from '../../../domain/import-api.ts';
import { inRow } from '../../../domain/text/in-row.ts';
import { useText } from '../../app/text.ts';
import { daysLine, faultLines } from './lines.ts';
import { SheetView } from './SheetView.tsx';
import type { Importer, ImportState } from './useImport.ts';

type Props = Extract<ImportState, { step: 'previewing' }> & { importer: Importer };

const faultsIn = ({ faults, counts }: SheetPreview): number => faults.length + counts.faulty;

export function Preview({ preview, mode, isBusy, importer }: Props): ReactNode {
  const t = useText();
  const { sheets, faults, faultCount, days } = preview;
  const [shown, show] = useState(
    () => [sheets.findIndex(faultsIn), sheets.findIndex(({ table }) => table)].find((index) => index >= 0) ?? 0,
  );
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
      <Tabs value={String(shown)} onChange={(value) => show(Number(value))}>
        <Tabs.List className="import-tabs">
          {sheets.map((sheet, index) => (
            <SheetTab key={index} sheet={sheet} index={index} />
          ))}
        </Tabs.List>
      </Tabs>
      <SheetView
        key={shown}
        sheet={sheets[shown]}
        onCorrect={(correction) => importer.correct(shown, correction)}
        onCreate={importer.create}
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
        {days.length > 0 && (
          <Checkbox
            label={t('import.replaceDay')}
            checked={mode === 'replaceDay'}
            onChange={(event) => importer.setMode(event.currentTarget.checked ? 'replaceDay' : 'merge')}
          />
        )}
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
