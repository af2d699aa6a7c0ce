import { Button, SimpleGrid, Stack } from '@mantine/core';
import { LayoutGrid } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { Grid } from '../../../../planners/floor/drawing-edits.ts';
import { USUAL_PITCH, USUAL_SPACING } from '../../../../planners/floor/shape.ts';
import { act } from '../../../api/actions.ts';
import { useCore } from '../../../api/queries.ts';
import { useText } from '../../../app/text.ts';
import { useWorkspace } from '../../../app/workspace.ts';
import { EmptyState } from '../../../components/EmptyState.tsx';
import { NumberField } from '../NumberField.tsx';

const FIRST_GRID: Grid = {
  lanes: 3,
  positions: 9,
  capacity: 10,
  clusterSize: 3,
  pitch: USUAL_PITCH,
  spacing: USUAL_SPACING,
};

export function NewFloor({ onDraw }: { onDraw: (grid: Grid) => void }): ReactNode {
  const t = useText();
  const { day, openImport } = useWorkspace();
  const isEmptySite = useCore('site.status', { day })?.isEmpty;
  const [grid, setGrid] = useState(FIRST_GRID);
  const [faulty, setFaulty] = useState<Partial<Record<keyof Grid, boolean>>>({});
  const field = (name: keyof Grid, min: number, isWhole: boolean): ReactNode => (
    <NumberField
      label={t(`floor.editor.grid.${name}`)}
      value={grid[name]}
      min={min}
      isWhole={isWhole}
      isLive
      onFault={(isFaulty) => setFaulty({ ...faulty, [name]: isFaulty })}
      onChange={(value) => setGrid({ ...grid, [name]: value })}
    />
  );
  return (
    <EmptyState Icon={LayoutGrid} title={t('floor.editor.newTitle')} hint={t('floor.editor.newHint')}>
      <Stack w={520}>
        <SimpleGrid cols={3}>
          {field('lanes', 1, true)}
          {field('positions', 1, true)}
          {field('capacity', 1, false)}
          {field('spacing', 0.5, false)}
          {field('pitch', 0.5, false)}
          {field('clusterSize', 1, true)}
        </SimpleGrid>
        <SimpleGrid cols={isEmptySite ? 3 : 2}>
          <Button disabled={Object.values(faulty).includes(true)} onClick={() => onDraw(grid)}>
            {t('floor.editor.draw')}
          </Button>
          <Button variant="default" onClick={openImport}>
            {t('app.welcome.import')}
          </Button>
          {isEmptySite && (
            <Button variant="default" px={4} onClick={() => act('import.example', { day })}>
              {t('app.welcome.example')}
            </Button>
          )}
        </SimpleGrid>
      </Stack>
    </EmptyState>
  );
}
