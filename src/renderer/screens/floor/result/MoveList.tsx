import { Box, Text } from '@mantine/core';
import { type ReactNode, useMemo } from 'react';
import type { FloorProblem, Retailer } from '../../../../planners/floor/problem.ts';
import { movesTo, moveTexts } from '../../../../planners/floor/rules/moves.ts';
import { floorSettings } from '../../../../planners/floor/tables.ts';
import type { LayoutView } from '../../../../planners/floor/view.ts';
import { useText } from '../../../app/text.ts';
import { SettingFields } from '../../../components/settings/SettingFields.tsx';
import { RetailerRows, type Selecting } from '../RetailerList.tsx';

const LIMIT = { max_moves: floorSettings.max_moves };

export function MoveList({
  problem,
  view,
  ...selecting
}: Selecting & { problem: FloorProblem; view: LayoutView }): ReactNode {
  const t = useText();
  const moves = useMemo(() => movesTo(problem, view.runs), [problem, view]);
  if (problem.today.size === 0)
    return (
      <Text size="sm" c="dimmed" p="sm">
        {t('floor.moves.noToday')}
      </Text>
    );
  const rows = moves.map((move): [Retailer, ReactNode] => {
    const { from, to, note } = moveTexts(move, t);
    return [
      move.retailer,
      <>
        <bdi className="run">{from}</bdi>
        <bdi className={move.to.length > 0 ? 'run' : 'run missing'}>{to}</bdi>
        {note && <small>{note}</small>}
      </>,
    ];
  });
  return (
    <>
      <Box p="xs" className="floor-limit">
        <SettingFields settings={LIMIT} />
      </Box>
      <div className="floor-list-head">
        <span className="name">{moves.length > 0 ? t('floor.heading.retailer') : t('floor.moves.none')}</span>
        <span className="run">{t('floor.heading.from')}</span>
        <span className="run">{t('floor.heading.to')}</span>
      </div>
      <RetailerRows label={t('floor.heading.moves')} rows={rows} {...selecting} />
    </>
  );
}
