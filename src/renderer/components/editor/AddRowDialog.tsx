import { Button, Group, Modal, SimpleGrid, TextInput } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { type Fault, InputError } from '../../../core/fault.ts';
import type { Table } from '../../../core/tables/declare.ts';
import { showError } from '../../api/actions.ts';
import { call } from '../../api/bridge.ts';
import { useText } from '../../app/text.ts';
import { useWorkspace } from '../../app/workspace.ts';
import { ChoiceField, hasChoices } from './ChoiceField.tsx';
import { faultText } from './on-screen.ts';
import { defaultText, editedCell } from './shown-cell.ts';

interface Props {
  table: Table;
  preset: Record<string, string>;
  onClose: () => void;
}

export function AddRowDialog({ table, preset, onClose }: Props): ReactNode {
  const t = useText();
  const { day, scenario } = useWorkspace();
  const [cells, setCells] = useState(
    table.scope === 'day' ? { ...preset, day: editedCell(table.columns.day, day, t) } : preset,
  );
  const [faults, setFaults] = useState<Fault[]>([]);
  const [isSaving, setSaving] = useState(false);

  function add(): void {
    if (isSaving) return;
    setSaving(true);
    call('tables.save', { table: table.name, day, scenario, rows: [{ rowId: null, cells }] }).then(
      onClose,
      (error: unknown) => {
        setSaving(false);
        if (error instanceof InputError && error.faults.every(({ column }) => column)) setFaults(error.faults);
        else showError(error);
      },
    );
  }

  const fields = Object.entries(table.columns).map(([name, column], index) => {
    const fault = faults.find((each) => each.column === name);
    const onChange = (value: string): void => setCells({ ...cells, [name]: value });
    const field = {
      label: t(`table.${table.name}.column.${name}.label`),
      title: t(`table.${table.name}.column.${name}.help`),
      placeholder: defaultText(column, t),
      withAsterisk: column.required,
      value: cells[name] ?? '',
      error: fault && faultText(fault, table, t),
      'data-autofocus': index === 0 || undefined,
    };
    if (hasChoices(column)) return <ChoiceField key={name} {...field} column={column} onChange={onChange} />;
    return <TextInput key={name} {...field} onChange={(event) => onChange(event.currentTarget.value)} />;
  });

  return (
    <Modal
      opened
      onClose={onClose}
      size="xl"
      title={t('app.editor.addTo', { table: t(`table.${table.name}.label`) })}
      closeButtonProps={{ 'aria-label': t('app.close') }}
    >
      <form
        onSubmit={(event) => {
          event.preventDefault();
          add();
        }}
      >
        <SimpleGrid cols={3} verticalSpacing="xs">
          {fields}
        </SimpleGrid>
        <Group justify="end" mt="md" gap="xs">
          <Button variant="default" onClick={onClose}>
            {t('app.cancel')}
          </Button>
          <Button type="submit" loading={isSaving}>
            {t('app.editor.save')}
          </Button>
        </Group>
      </form>
    </Modal>
  );
}
