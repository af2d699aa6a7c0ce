import { Autocomplete, Button, Group, Modal, SimpleGrid, Text } from '@mantine/core';
import { type ReactNode, type SubmitEvent, useState } from 'react';
import type { Fault } from '../../../core/fault.ts';
import { groupedColumns, type Table } from '../../../core/tables/declare.ts';
import { placesTable } from '../../../core/tables/site.ts';
import { type CellFault, checkRow, parseRow } from '../../../planners/all/integrity.ts';
import { useCore } from '../../api/queries.ts';
import { useText } from '../../app/text.ts';
import { useWorkspace } from '../../app/workspace.ts';

interface Props {
  table: Table;
  /** The fault of a reference that names nothing. */
  stranger: Fault;
  onCreate: (table: string, cells: Record<string, string>) => void;
  onClose: () => void;
}

/** The new row joins the import, and reaches the site only with it. */
export function CreateRowDialog({ table, stranger: { column = '', value = '' }, onCreate, onClose }: Props): ReactNode {
  const t = useText();
  const { day, scenario } = useWorkspace();
  const stored = useCore('tables.read', { table: table.name, day, scenario });
  const columns = Object.entries(table.columns).filter(([name]) => !groupedColumns(table).includes(name));
  // The name keeps the reference good if the user gives another id. What a `supplier` column names is a supplier.
  const [cells, setCells] = useState(() =>
    Object.fromEntries(
      columns.map(([name, { choices }]) => [
        name,
        name === 'id' || name === 'name' ? value : choices?.includes(column) ? column : '',
      ]),
    ),
  );
  const [faults, setFaults] = useState<CellFault[]>([]);

  function submit(event: SubmitEvent): void {
    event.preventDefault();
    const parsed = parseRow(table, cells);
    const found = parsed.faults.length > 0 ? parsed.faults : checkRow(table, parsed.row);
    if (stored?.some((row) => row.cells.id === parsed.row.id))
      found.push({ column: 'id', message: { key: 'fault.taken' } });
    if (found.length > 0) return setFaults(found);
    onCreate(table.name, Object.fromEntries(Object.entries(cells).filter(([, text]) => text.trim() !== '')));
    onClose();
  }

  return (
    <Modal
      opened
      onClose={onClose}
      size="xl"
      title={t('import.createIn', { table: t(`table.${table.name}.label`) })}
      closeButtonProps={{ 'aria-label': t('app.close') }}
    >
      <form onSubmit={submit}>
        <SimpleGrid cols={3} verticalSpacing="xs">
          {columns.map(([name, { required, choices }]) => {
            const message = faults.find((fault) => fault.column === name)?.message;
            return (
              <Autocomplete
                key={name}
                label={t(`table.${table.name}.column.${name}.label`)}
                title={t(`table.${table.name}.column.${name}.help`)}
                withAsterisk={required}
                data={choices}
                data-autofocus={name === 'name' || undefined}
                value={cells[name]}
                error={message && t(message.key, message.params)}
                onChange={(text) => setCells({ ...cells, [name]: text })}
              />
            );
          })}
        </SimpleGrid>
        <Group justify="end" mt="md" gap="xs">
          {table === placesTable && (
            <Text size="sm" c="dimmed" me="auto">
              {t('import.createPlace')}
            </Text>
          )}
          <Button variant="default" onClick={onClose}>
            {t('app.cancel')}
          </Button>
          <Button type="submit">{t('import.createConfirm')}</Button>
        </Group>
      </form>
    </Modal>
  );
}
