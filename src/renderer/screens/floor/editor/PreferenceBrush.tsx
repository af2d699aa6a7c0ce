/** Paints how well one retailer likes each location. */
import { Button, NativeSelect, Slider, Text } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { rowsOf } from '../../../../core/tables/declare.ts';
import { inRow } from '../../../../core/text/in-row.ts';
import type { Message } from '../../../../core/text/message.ts';
import { NEUTRAL_SCORE, preferencesTable, retailersTable } from '../../../../planners/floor/tables.ts';
import { useText } from '../../../app/text.ts';
import { RAMPS } from '../map/ramps.ts';
import { useRows, useTables } from '../useRows.ts';
import { Board } from './Board.tsx';
import type { Editing } from './editing.ts';
import { startStroke } from './stroke.ts';

const RETAILERS = [retailersTable];
const PREFERENCES = [preferencesTable];

export function PreferenceBrush(editing: Editing): ReactNode {
  const t = useText();
  const retailers = rowsOf(useTables(RETAILERS) ?? {}, retailersTable);
  const [picked, setPicked] = useState<string>();
  const retailer = (retailers.find(({ id }) => id === picked) ?? retailers.at(0))?.id;
  const [score, setScore] = useState(100);
  const [wet, setWet] = useState<ReadonlySet<string> | null>(null);
  const [tables, save] = useRows(PREFERENCES, 'floor.step.paint', (row) => row.retailer === retailer);
  const own = (tables?.preferences ?? []).filter((row) => row.retailer === retailer);
  const scores = new Map(own.map((row) => [String(row.location), Number(row.score)]));
  if (retailer === undefined || !tables)
    return <Board editing={editing} hint={tables ? t('floor.editor.noRetailers') : ''} lookOf={() => ({ text: '' })} />;

  const paint = (ids: ReadonlySet<string>, value: number): void => {
    const others = (tables.preferences ?? []).filter(
      (row) => row.retailer !== retailer || !ids.has(String(row.location)),
    );
    const painted = value === NEUTRAL_SCORE ? [] : [...ids].map((location) => ({ retailer, location, score: value }));
    save({ preferences: [...others, ...painted] });
  };
  /** Unlike a stroke, this reaches scores that may be out of view. */
  const paintOver = (title: string, ids: Iterable<string>, value: number): void => {
    const losses = [...scores]
      .filter(([, old]) => old !== value)
      .map(([id, from]): Message => ({ key: 'floor.loss.score', params: { id, from, to: value } }));
    editing.warn(title, losses, () => paint(new Set(ids), value));
  };
  const options = (
    <>
      <NativeSelect
        size="xs"
        label={t('floor.heading.retailer')}
        value={retailer}
        data={retailers.map(({ id, name }) => ({ value: id, label: inRow([id, name], t) }))}
        onChange={(event) => setPicked(event.currentTarget.value)}
      />
      <Text size="xs" fw={600}>
        <i className="floor-swatch" style={{ background: RAMPS.score(score / 100) }} />{' '}
        {t('floor.editor.paintScore', { value: score })}
      </Text>
      <Slider
        mb="lg"
        mx={6}
        step={5}
        label={null}
        thumbLabel={t('floor.heading.score')}
        marks={[0, 50, 100].map((value) => ({ value, label: t('format.whole', { value }) }))}
        value={score}
        onChange={setScore}
      />
      <Button
        size="xs"
        variant="default"
        onClick={() => paintOver(t('floor.editor.paintAll'), editing.shape.cells.keys(), score)}
      >
        {t('floor.editor.paintAll')}
      </Button>
      <Button
        size="xs"
        variant="default"
        disabled={scores.size === 0}
        onClick={() => paintOver(t('floor.editor.clearScores'), scores.keys(), NEUTRAL_SCORE)}
      >
        {t('floor.editor.clearScores')}
      </Button>
    </>
  );
  return (
    <Board
      editing={editing}
      hint={t('floor.editor.hint.preferences')}
      options={options}
      lookOf={({ row: { id } }) => {
        const value = wet?.has(id) ? score : (scores.get(id) ?? NEUTRAL_SCORE);
        return { colour: RAMPS.score(value / 100), text: t('format.decimal', { value }) };
      }}
      onEnter={({ row }) => paint(new Set([row.id]), score)}
      onPress={(event, { row }) =>
        startStroke(event, row.id, setWet, (ids) => {
          setWet(null);
          if (ids) paint(ids, score);
        })
      }
    />
  );
}
