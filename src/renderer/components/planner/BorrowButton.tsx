import { Button, Checkbox, Table, Text } from '@mantine/core';
import { notifications } from '@mantine/notifications';
import { type ReactNode, useState } from 'react';
import type { OverwrittenRow } from '../../../contract/borrow.ts';
import type { Borrowing, Planner } from '../../../core/planner.ts';
import type { Cell } from '../../../core/tables/declare.ts';
import { showError } from '../../api/actions.ts';
import { call } from '../../api/bridge.ts';
import { useText } from '../../app/text.ts';
import { useWorkspace } from '../../app/workspace.ts';
import { Dialog } from '../Dialog.tsx';

/** Fills a design planner's tables from what the site knows, as one step of undo. What it would overwrite shows first. */
export function BorrowButton({ planner: { name, fromSite }, size }: { planner: Planner; size?: string }): ReactNode {
  const t = useText();
  const { day, scenario } = useWorkspace();
  const [overwritten, setOverwritten] = useState<OverwrittenRow[]>([]);
  if (!fromSite || scenario !== undefined) return null;
  const request = { planner: name, day };
  const report = (count: number): unknown =>
    notifications.show({ title: t('desk.borrow.done', { count }), message: t(fromSite.hint), autoClose: 12_000 });
  const borrow = (kept?: string[]): void => {
    setOverwritten([]);
    call('site.borrow', { ...request, kept }).then(report, showError);
  };
  const ask = (rows: OverwrittenRow[]): void => (rows.length > 0 ? setOverwritten(rows) : borrow());
  return (
    <>
      <Button
        variant="default"
        size={size}
        flex="none"
        title={t(fromSite.hint)}
        onClick={() => void call('site.previewBorrow', request).then(ask, showError)}
      >
        {t(fromSite.label)}
      </Button>
      {overwritten.length > 0 && (
        <OverwriteDialog borrowing={fromSite} rows={overwritten} onBorrow={borrow} onClose={() => setOverwritten([])} />
      )}
    </>
  );
}

interface DialogProps {
  borrowing: Borrowing;
  rows: OverwrittenRow[];
  onBorrow: (kept: string[]) => void;
  onClose: () => void;
}

function OverwriteDialog({ borrowing, rows, onBorrow, onClose }: DialogProps): ReactNode {
  const t = useText();
  const [kept, setKept] = useState<string[]>([]);
  const [{ table }] = rows;
  const columns = [...new Set(rows.flatMap(({ cells }) => cells.map(({ column }) => column)))];
  const shown = (value: Cell): string => (typeof value === 'number' ? t('format.decimal', { value }) : String(value));
  const count = rows.length - kept.length;
  return (
    <Dialog
      title={t(borrowing.label)}
      size={760}
      onClose={onClose}
      buttons={
        <>
          <Button variant="default" onClick={onClose}>
            {t('app.cancel')}
          </Button>
          <Button disabled={count === 0} onClick={() => onBorrow(kept)}>
            {t('desk.borrow.overwriteRows', { count })}
          </Button>
        </>
      }
    >
      <Text size="sm">
        {t(borrowing.hint)} {t('desk.borrow.untick')}
      </Text>
      <Table.ScrollContainer minWidth={0} maxHeight={440} type="native">
        <Table stickyHeader verticalSpacing={4}>
          <Table.Thead>
            <Table.Tr>
              <Table.Th>{t(`table.${table}.label`)}</Table.Th>
              {columns.map((column) => (
                <Table.Th key={column}>{t(`table.${table}.column.${column}.label`)}</Table.Th>
              ))}
            </Table.Tr>
          </Table.Thead>
          <Table.Tbody>
            {rows.map(({ name, cells }) => (
              <Table.Tr key={name}>
                <Table.Td>
                  <Checkbox
                    size="xs"
                    label={<bdi>{name}</bdi>}
                    checked={!kept.includes(name)}
                    onChange={() =>
                      setKept(kept.includes(name) ? kept.filter((each) => each !== name) : [...kept, name])
                    }
                  />
                </Table.Td>
                {columns.map((column) => {
                  const cell = cells.find((each) => each.column === column);
                  return (
                    <Table.Td key={column}>
                      {cell &&
                        (kept.includes(name)
                          ? shown(cell.before)
                          : t('desk.borrow.change', { before: shown(cell.before), after: shown(cell.after) }))}
                    </Table.Td>
                  );
                })}
              </Table.Tr>
            ))}
          </Table.Tbody>
        </Table>
      </Table.ScrollContainer>
    </Dialog>
  );
}
