/** Lets the user confirm how location codes split into aisle and position. */
import { Button, Group, NativeSelect, Table, Text, TextInput } from '@mantine/core';
import { type ReactNode, useMemo, useState } from 'react';
import type { CreatedRow } from '../../../contract/import.ts';
import { nameOf } from '../../../core/collections.ts';
import { type CodeRule, LONGEST_PATTERN } from '../../../core/tables/codes.ts';
import { rowsOf } from '../../../core/tables/declare.ts';
import { plainNumerals } from '../../../core/text/digits.ts';
import { codeSplitter, guessPattern, positionMetres } from '../../../planners/picking/codes.ts';
import { storageLocationsTable, warehousesTable } from '../../../planners/picking/tables.ts';
import { useCore } from '../../api/queries.ts';
import { useText } from '../../app/text.ts';
import { useWorkspace } from '../../app/workspace.ts';
import { Dialog } from '../../components/Dialog.tsx';

interface Props {
  codes: string[];
  /** The rule that was last confirmed. */
  earlier?: CodeRule;
  /** `warehouse` holds the row of a new one, and `locations` a row for each code that fits. */
  onConfirm: (rule: CodeRule, warehouse: CreatedRow[], locations: CreatedRow[]) => void;
  onClose: () => void;
}

const SAMPLES = 5;
const USUAL_PITCH = 3;

export function CodesDialog({ codes, earlier, onConfirm, onClose }: Props): ReactNode {
  const t = useText();
  const { day, scenario } = useWorkspace();
  const stored = useCore('tables.read', { table: warehousesTable.name, day, scenario });
  const [pattern, setPattern] = useState(() => guessPattern(codes, earlier?.pattern));
  const [step, setStep] = useState(String(earlier?.metres ?? 1));
  const [chosen, choose] = useState<string | null>(null);
  const [newId, setNewId] = useState('');
  const split = useMemo(() => {
    const splitter = codeSplitter(pattern);
    return codes.map((code) => ({ code, parts: splitter?.(code) ?? null }));
  }, [codes, pattern]);
  if (!stored) return null;

  const warehouses = rowsOf({ warehouses: stored.map(({ cells }) => cells) }, warehousesTable);
  const usual = warehouses.find(({ id }) => id === earlier?.warehouse) ?? warehouses[0];
  const existing = warehouses.find(({ id }) => id === (chosen ?? usual.id));
  const warehouse = existing?.id ?? newId.trim();
  const metres = Number(plainNumerals(step));
  const fitting = split.flatMap(({ code, parts }) =>
    parts ? { code, ...parts, y: positionMetres(parts, metres) } : [],
  );
  const misfits = split.filter(({ parts }) => !parts);
  const aisles = fitting.reduce((most, { aisle }) => Math.max(most, aisle), 0);
  const depth = fitting.reduce((most, { y }) => Math.max(most, y), 0);
  const limits = existing ?? { aisles: warehousesTable.columns.aisles.max, aisle_length_m: Infinity };
  const isTaken = !existing && warehouses.some(({ id }) => id === warehouse);
  const isTooSmall = aisles > limits.aisles || depth > limits.aisle_length_m;
  const isReady = fitting.length > 0 && metres > 0 && metres < 1000 && warehouse !== '' && !isTooSmall && !isTaken;

  function confirm(): void {
    const size = {
      aisles: String(aisles),
      aisle_pitch_m: String(USUAL_PITCH),
      aisle_length_m: String(Math.ceil(depth + metres)),
    };
    onConfirm(
      { pattern, metres, warehouse },
      existing ? [] : [{ table: warehousesTable.name, cells: { id: warehouse, ...size } }],
      fitting.map(({ code, aisle, y, side }) => ({
        table: storageLocationsTable.name,
        cells: { id: code, warehouse, aisle: String(aisle), position_m: String(y), side: side ?? '' },
      })),
    );
    onClose();
  }

  const shown = [
    ...misfits.slice(0, 2),
    ...split.filter(({ parts }, at) => parts && at % Math.ceil(codes.length / SAMPLES) === 0),
  ];
  const head = (['id', 'aisle', 'position_m', 'side'] as const).map((name) =>
    t(`table.storage_locations.column.${name}.label`),
  );
  const body = shown.map(({ code, parts }) => [
    <bdi key={code}>{code}</bdi>,
    parts ? t('format.whole', { value: parts.aisle }) : t('picking.codes.noFit'),
    parts && metres > 0 ? t('format.decimal', { value: positionMetres(parts, metres) }) : '',
    parts?.side,
  ]);
  const buttons = (
    <Button disabled={!isReady} onClick={confirm}>
      {t('picking.codes.confirm')}
    </Button>
  );
  return (
    <Dialog title={t('picking.codes.title')} size={620} buttons={buttons} onClose={onClose}>
      <Group grow align="start">
        <TextInput
          label={t('picking.codes.pattern')}
          dir="ltr"
          styles={{ input: { fontFamily: 'monospace' } }}
          maxLength={LONGEST_PATTERN}
          data-autofocus
          value={pattern}
          error={!codeSplitter(pattern) && t('picking.codes.badPattern')}
          onChange={(event) => setPattern(event.currentTarget.value.toUpperCase())}
        />
        <TextInput
          label={t('picking.codes.metres')}
          value={step}
          error={!(metres > 0 && metres < 1000) && t('fault.number')}
          onChange={(event) => setStep(event.currentTarget.value)}
        />
      </Group>
      <Text size="xs" c="dimmed">
        {t('picking.codes.patternHint')}
      </Text>
      <Table data={{ head, body }} verticalSpacing={3} />
      <Group grow align="start">
        <NativeSelect
          label={t('picking.heading.warehouse')}
          value={existing?.id ?? ''}
          data={[
            ...warehouses.map((each) => ({ value: each.id, label: nameOf(each) })),
            { value: '', label: t('picking.setup.new') },
          ]}
          onChange={(event) => choose(event.currentTarget.value)}
        />
        {!existing && (
          <TextInput
            label={t('picking.codes.newId')}
            value={newId}
            error={isTaken && t('fault.taken')}
            onChange={(event) => setNewId(event.currentTarget.value)}
          />
        )}
      </Group>
      <Text size="sm" role="status" c={isTooSmall || misfits.length > 0 ? 'var(--red-text)' : undefined}>
        {t('picking.codes.fit', { fitting: fitting.length, count: codes.length, aisles, depth: depth || 0 })}{' '}
        {isTooSmall &&
          t(existing ? 'picking.codes.tooSmall' : 'picking.codes.tooManyAisles', {
            aisles: limits.aisles,
            length: limits.aisle_length_m,
          })}
        {!existing && !isTooSmall && t('picking.codes.newHint', { pitch: USUAL_PITCH })}
      </Text>
    </Dialog>
  );
}
