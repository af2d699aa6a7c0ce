/** One row as a form, to add it or to change it. */
import { Accordion, Button, Group, Modal, SimpleGrid, TextInput } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import type { Consequence, Typed } from '../../../contract/tables.ts';
import type { Fault } from '../../../core/fault.ts';
import { rowName, writeCell } from '../../../core/tables/cells.ts';
import { groupedColumns, groupsOf, type Table } from '../../../core/tables/declare.ts';
import { showError } from '../../api/actions.ts';
import { call } from '../../api/bridge.ts';
import { useText } from '../../app/text.ts';
import { useWorkspace } from '../../app/workspace.ts';
import { ChoiceField, hasChoices } from './ChoiceField.tsx';
import { faultText } from './on-screen.ts';
import { defaultText, editedCell, formCell } from './shown-cell.ts';
import type { GridRow } from './useTypedRows.ts';

interface Props {
  table: Table;
  /** The stored row to change. Without one, a row is added. */
  row?: GridRow;
  preset: Typed;
  onSaved: (consequences: Consequence[]) => void;
  onClose: () => void;
}

export function RowDialog({ table, row, preset, onSaved, onClose }: Props): ReactNode {
  const t = useText();
  const { day, scenario } = useWorkspace();
  const fresh = table.scope === 'day' ? { ...preset, day: editedCell(table.columns.day, day, t) } : preset;
  const [typed, setTyped] = useState<Typed>(row ? (row.typed ?? {}) : fresh);
  const [faults, setFaults] = useState<Fault[]>(row?.faults ?? []);
  const [isSaving, setSaving] = useState(false);
  const textOf = (name: string): string =>
    typed[name] ?? formCell(table.columns[name], writeCell(table.columns[name], row?.cells[name]), t);
  const groupsWith = (holds: (name: string) => boolean): string[] =>
    groupsOf(table).flatMap(([group, names]) => (names.some(holds) ? group : []));
  const [opened, setOpened] = useState(() => groupsWith((name) => textOf(name) !== ''));

  async function save(): Promise<void> {
    if (isSaving) return;
    setSaving(true);
    const rows = [{ rowId: row?.rowId ?? null, cells: typed }];
    const [outcome] = await call('tables.saveValid', { table: table.name, day, scenario, rows }).finally(() =>
      setSaving(false),
    );
    if (outcome.faults.length === 0) {
      onSaved(outcome.consequences ?? []);
      return onClose();
    }
    setFaults(outcome.faults);
    setOpened([...new Set([...opened, ...groupsWith((name) => outcome.faults.some(({ column }) => column === name))])]);
  }

  const grouped = groupedColumns(table);
  const plain = Object.keys(table.columns).filter((name) => !grouped.includes(name));

  function fieldOf(name: string): ReactNode {
    const column = table.columns[name];
    const fault = faults.find((each) => each.column === name);
    const help = t(`table.${table.name}.column.${name}.help`);
    const onChange = (value: string): void => setTyped({ ...typed, [name]: value });
    const field = {
      label: t(`table.${table.name}.column.${name}.label`),
      title: help,
      description: table.isRare || grouped.includes(name) ? help : undefined,
      inputWrapperOrder: ['label' as const, 'input' as const, fault ? ('error' as const) : ('description' as const)],
      placeholder: defaultText(column, t),
      withAsterisk: column.required,
      value: textOf(name),
      error: fault && faultText(fault, table, t),
      'data-autofocus': name === plain[0] || undefined,
    };
    if (hasChoices(column)) return <ChoiceField key={name} {...field} column={column} onChange={onChange} />;
    return <TextInput key={name} {...field} onChange={(event) => onChange(event.currentTarget.value)} />;
  }

  const fieldsOf = (names: readonly string[]): ReactNode => (
    <SimpleGrid cols={grouped.length > 0 ? 4 : 3} verticalSpacing="xs">
      {names.map(fieldOf)}
    </SimpleGrid>
  );
  const label = t(`table.${table.name}.label`);
  return (
    <Modal
      opened
      onClose={onClose}
      size={grouped.length > 0 ? 980 : 'xl'}
      title={
        row
          ? t('app.editor.rowOf', { table: label, row: rowName(table, row.cells) })
          : t('app.editor.addTo', { table: label })
      }
      closeButtonProps={{ 'aria-label': t('app.close') }}
    >
      <form
        onSubmit={(event) => {
          event.preventDefault();
          save().catch(showError);
        }}
      >
        {fieldsOf(plain)}
        <Accordion
          className="row-groups"
          multiple
          chevronPosition="left"
          value={opened}
          onChange={setOpened}
          transitionDuration={0}
        >
          {groupsOf(table).map(([group, names]) => (
            <Accordion.Item key={group} value={group}>
              <Accordion.Control>{t(`app.columnGroup.${group}`)}</Accordion.Control>
              <Accordion.Panel>{fieldsOf(names)}</Accordion.Panel>
            </Accordion.Item>
          ))}
        </Accordion>
        <Group className="row-actions" justify="end" gap="xs">
          <Button variant="default" onClick={onClose}>
            {t('app.cancel')}
          </Button>
          <Button type="submit" loading={isSaving}>
            {t(row ? 'app.editor.saveRow' : 'app.editor.save')}
          </Button>
        </Group>
      </form>
    </Modal>
  );
}
