/** The ways of colouring a layout. */
import { type ReactNode, useMemo } from 'react';
import type { Retailer } from '../../../../planners/floor/problem.ts';
import type { LayoutView, LocationView } from '../../../../planners/floor/view.ts';
import { useText } from '../../../app/text.ts';
import { MarkLegend, RampLegend } from './Legend.tsx';
import type { Heat } from './LocationTile.tsx';
import { RAMPS } from './ramps.ts';

export const MODES = ['retailers', 'walking', 'fill', 'score'] as const;
export type Mode = (typeof MODES)[number];

interface Colouring {
  heatOf?: (here: LocationView) => Heat | undefined;
  legend: ReactNode;
}

/** Both layouts get one scale. With a retailer selected, the scores are its own, over the whole floor. */
export function useColouring(mode: Mode, view: LayoutView, today: LayoutView | null, selected?: Retailer): Colouring {
  const t = useText();
  const scored = mode === 'score' ? selected : undefined;
  return useMemo((): Colouring => {
    const whole = (value: number): string => t('format.whole', { value });
    const percent = (value: number): string => t('format.percent', { value });
    if (mode === 'retailers') {
      const marks = (['shared', 'free', ...(today ? (['freed'] as const) : []), 'pinned'] as const).map(
        (mark): [string, string] => [mark, t(`floor.map.${mark}`)],
      );
      return { legend: <MarkLegend marks={marks} /> };
    }
    const longest = Math.max(1, ...[...view.locations, ...(today?.locations ?? [])].map(({ metres }) => metres));
    const { most, text, valueOf } = {
      walking: { most: longest, text: whole, valueOf: ({ metres }: LocationView) => metres },
      fill: { most: 1, text: percent, valueOf: ({ pallets, location }: LocationView) => pallets / location.room },
      score: {
        most: 100,
        text: whole,
        valueOf: ({ shares, location }: LocationView) =>
          scored?.scores[location.index] ?? Math.min(...shares.map(({ stand }) => stand.score)),
      },
    }[mode];
    const label = scored ? t('floor.map.scoresOf', { retailer: scored.id }) : t(`floor.map.legend.${mode}`);
    return {
      heatOf: (here) =>
        here.location.room > 0 && (here.shares.length > 0 || scored)
          ? { colour: RAMPS[mode](valueOf(here) / most), text: text(valueOf(here)) }
          : undefined,
      legend: <RampLegend label={label} ramp={RAMPS[mode]} low={text(0)} high={text(most)} />,
    };
  }, [mode, view, today, scored, t]);
}
