import { ActionIcon, Button, NativeSelect } from '@mantine/core';
import { ArrowDown, ArrowUp } from 'lucide-react';
import type { HTMLAttributes, ReactNode } from 'react';
import { nameOf } from '../../../core/collections.ts';
import { orderColour, orderLetter } from '../../../core/palette.ts';
import { inRow } from '../../../core/text/in-row.ts';
import type { TourView } from '../../../planners/picking/view.ts';
import { useText } from '../../app/text.ts';
import { useReordering } from '../../components/useReordering.ts';
import { useRevealed } from '../../components/useRevealed.ts';
import { useWave } from './wave.ts';

export function ToteMark({ tote, children }: { tote: number; children?: ReactNode }): ReactNode {
  return (
    <span className="tote-mark" style={{ background: orderColour(tote) }}>
      <b>{orderLetter(tote)}</b>
      {children}
    </span>
  );
}

export function TourStops({ tour }: { tour: TourView }): ReactNode {
  const t = useText();
  const { view, edit, clock } = useWave();
  const { warehouse, hasBegun } = tour;
  const which = { batch: tour.batch.id, warehouse: warehouse.id };
  const move = (from: number, to: number): void => void edit({ kind: 'moveStop', ...which, from, to });
  const dragging = useReordering(!hasBegun, move);
  const crew = [...view.problem.pickers.values()].filter((picker) => picker.warehouse === warehouse);
  const facts = [
    t('format.span', { from: clock(tour.start), to: clock(tour.end) }),
    t('picking.metres', { value: tour.metres }),
  ];
  return (
    <>
      <header className="tour-header">
        <div>
          <b>
            <bdi>{nameOf(warehouse)}</bdi>
          </b>
          <small>{inRow([...facts, hasBegun && t('picking.screen.begun')], t)}</small>
        </div>
        <NativeSelect
          size="xs"
          w={132}
          flex="none"
          aria-label={t('picking.heading.picker')}
          disabled={hasBegun}
          value={tour.picker.id}
          data={crew.map((picker) => ({ value: picker.id, label: nameOf(picker) }))}
          onChange={(event) => edit({ kind: 'setPicker', ...which, picker: event.currentTarget.value })}
        />
      </header>
      {tour.marks.keepsSequence && !hasBegun && (
        <Button size="compact-xs" variant="subtle" flex="none" onClick={() => edit({ kind: 'shorten', ...which })}>
          {t('picking.screen.shorten')}
        </Button>
      )}
      <ol className="tour-stops" aria-label={t('picking.screen.stops')}>
        {tour.stops.map(({ location }, index) => (
          <Stop key={location.id} tour={tour} index={index} move={move} {...dragging(index)} />
        ))}
      </ol>
    </>
  );
}

interface StopProps extends HTMLAttributes<HTMLElement> {
  tour: TourView;
  index: number;
  move: (from: number, to: number) => void;
}

function Stop({ tour, index, move, ...dragging }: StopProps): ReactNode {
  const t = useText();
  const { location: selected, select } = useWave();
  const { location, lines } = tour.stops[index];
  const ref = useRevealed<HTMLLIElement>(location.id === selected);
  const steps = [
    ['earlier', ArrowUp, index - 1],
    ['later', ArrowDown, index + 1],
  ] as const;
  return (
    <li
      ref={ref}
      aria-current={location.id === selected}
      onClick={() => select({ batch: tour.batch.id, warehouse: tour.warehouse.id, location: location.id })}
      {...dragging}
    >
      <small>{t('format.whole', { value: index + 1 })}</small>
      <bdi title={lines.map(({ sku }) => sku).join(' ')}>{location.id}</bdi>
      <span className="totes">
        {lines.map(({ tote, sku, quantity }) => (
          <ToteMark key={`${tote} ${sku}`} tote={tote}>
            {t('picking.screen.times', { quantity })}
          </ToteMark>
        ))}
      </span>
      {steps.map(([name, Icon, to]) => (
        <ActionIcon
          key={name}
          size={20}
          variant="subtle"
          color="gray"
          aria-label={t(`picking.screen.${name}`, { location: location.id })}
          disabled={tour.hasBegun || !tour.stops[to]}
          onClick={() => move(index, to)}
        >
          <Icon size={14} />
        </ActionIcon>
      ))}
    </li>
  );
}
