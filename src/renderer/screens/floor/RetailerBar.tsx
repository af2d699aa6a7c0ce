import { NativeSelect, Text } from '@mantine/core';
import { type ReactNode, useMemo } from 'react';
import { nameOf } from '../../../core/collections.ts';
import { inRow } from '../../../core/text/in-row.ts';
import { colourOf } from '../../../planners/floor/picture.ts';
import type { FloorProblem, Location, Retailer } from '../../../planners/floor/problem.ts';
import { scoreOf } from '../../../planners/floor/rules/objectives.ts';
import { isSameRun, runName } from '../../../planners/floor/rules/runs.ts';
import type { LayoutView } from '../../../planners/floor/view.ts';
import { useText } from '../../app/text.ts';
import { optionsFor } from './map/useRetailerDrag.ts';

interface Props {
  problem: FloorProblem;
  view: LayoutView;
  retailer: Retailer;
  onMove: (retailer: string, run: Location[]) => void;
  children?: ReactNode;
}

/** The selected retailer, and the way to move it without a mouse. */
export function RetailerBar({ problem, view, retailer, onMove, children }: Props): ReactNode {
  const t = useText();
  const options = useMemo(() => optionsFor(problem, view, retailer), [problem, view, retailer]);
  const current = options.find(({ run }) => isSameRun(run, view.runs.get(retailer.id)));
  const facts = [
    retailer.name && retailer.id,
    t('floor.pallets', { count: retailer.demand_pallets }),
    t('floor.list.picks', { value: retailer.picks }),
  ];
  const data = options.map(({ run, hasRoom }) => ({
    value: run[0].id,
    label: inRow(
      [runName(run), t('floor.map.score', { value: scoreOf(retailer, run) }), !hasRoom && t('floor.list.full')],
      t,
    ),
  }));
  return (
    <>
      <i className="floor-swatch" style={{ background: colourOf(retailer) }} />
      <Text size="sm" fw={700} truncate>
        {nameOf(retailer)}
      </Text>
      <Text size="sm" c="dimmed" className="nowrap">
        {inRow(facts, t)}
      </Text>
      <NativeSelect
        size="xs"
        w={190}
        flex="none"
        aria-label={t('floor.list.moveTo')}
        value={current?.run[0].id ?? ''}
        data={current ? data : [{ value: '', label: t('floor.list.moveTo') }, ...data]}
        onChange={({ currentTarget: { value } }) => {
          const option = options.find(({ run }) => run[0].id === value);
          if (option) onMove(retailer.id, option.run);
        }}
      />
      {children}
    </>
  );
}
