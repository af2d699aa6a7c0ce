/** Trucks on the road, pickers, shuttles and doors on one axis. */
import type { ReactNode } from 'react';
import type { DraftPlan } from '../../../contract/desk.ts';
import { groupBy } from '../../../core/collections.ts';
import { chosenOf } from '../../../core/planner.ts';
import { readSettings } from '../../../core/tables/settings.ts';
import { inRow } from '../../../core/text/in-row.ts';
import type { Translate } from '../../../core/text/message.ts';
import type { DoorsPlan } from '../../../planners/doors/plan.ts';
import type { MilkrunPlan } from '../../../planners/milkrun/plan.ts';
import { buildProblem } from '../../../planners/milkrun/problem.ts';
import { viewPlan } from '../../../planners/milkrun/view.ts';
import { deliveryLag } from '../../../planners/picking/model.ts';
import type { PickingPlan } from '../../../planners/picking/plan.ts';
import { pickingSettings } from '../../../planners/picking/tables.ts';
import { useText } from '../../app/text.ts';
import { screenOf, useWorkspace } from '../../app/workspace.ts';
import { type Span, TimeChart } from '../../components/charts/TimeChart.tsx';
import { routeName } from '../milkrun/marks.tsx';

const KINDS = ['milkrun', 'picking', 'shuttle', 'in', 'out'] as const;
const [LOWEST_ROW, TALLEST_ROW, LANE] = [24, 64, 5];

interface Bar {
  row: string;
  kind: (typeof KINDS)[number];
  from: number;
  to: number;
  name: string;
  /** Drawn in its place, on one lane: a truck's trips. */
  parts?: Pick<Bar, 'from' | 'to' | 'name'>[];
}

const barsBy: Record<string, (draft: DraftPlan, t: Translate) => Bar[]> = {
  milkrun: (draft, t) =>
    viewPlan(buildProblem(draft.input), chosenOf<MilkrunPlan>(draft)).trucks.map(
      ({ number, setOff, finish, trips }) => ({
        row: t('milkrun.title'),
        kind: 'milkrun',
        from: setOff,
        to: finish,
        name: t('milkrun.truckNumber', { number }),
        parts: trips.map((route) => ({ from: route.setOff, to: route.finish, name: routeName(route, t) })),
      }),
    ),
  picking(draft, t) {
    const { tours, trips } = chosenOf<PickingPlan>(draft);
    const settings = readSettings(draft.input, pickingSettings);
    const zero = settings.wave_start;
    return [
      ...tours.map(({ batch, start, end }): Bar => ({
        row: t('picking.title'),
        kind: 'picking',
        from: zero + start,
        to: zero + end,
        name: batch,
      })),
      ...trips.map(({ shuttle, start }): Bar => ({
        row: t('table.shuttles.label'),
        kind: 'shuttle',
        from: zero + start,
        to: zero + start + deliveryLag(settings),
        name: shuttle,
      })),
    ];
  },
  doors(draft, t) {
    const directions = new Map(draft.input.dock_trucks?.map((row) => [row.id, row.direction]));
    return chosenOf<DoorsPlan>(draft).trucks.map(({ id, door, start, end }) => ({
      row: t('day.doorRow', { door }),
      kind: directions.get(id) === 'in' ? 'in' : 'out',
      from: start,
      to: end,
      name: id,
    }));
  },
};

export function SiteTimeline({ drafts }: { drafts: DraftPlan[] }): ReactNode {
  const t = useText();
  const { goTo } = useWorkspace();
  const rows = drafts.flatMap((draft) =>
    [...groupBy(barsBy[draft.file.planner](draft, t), (bar) => bar.row)].map(([label, bars]) => ({
      label,
      bars,
      name: draft.file.planner,
    })),
  );
  const all = rows.flatMap((row) => row.bars);
  if (all.length === 0) return null;
  return (
    <section className="site-timeline column panel" aria-label={t('day.timeline')}>
      <TimeChart
        from={Math.min(...all.map((bar) => bar.from))}
        to={Math.max(...all.map((bar) => bar.to))}
        legend={KINDS.filter((kind) => all.some((bar) => bar.kind === kind)).map((kind) => ({
          className: `site-${kind}`,
          label: t(`day.bar.${kind}`),
        }))}
      >
        {(span) => rows.map((row) => <Row key={row.label} {...row} span={span} onClick={() => goTo(screenOf(row))} />)}
      </TimeChart>
    </section>
  );
}

/** Bars that overlap stand in lanes, so the row's thickness shows how busy the hour is. */
function Row({
  label,
  bars,
  span,
  onClick,
}: {
  label: string;
  bars: Bar[];
  span: Span;
  onClick: () => void;
}): ReactNode {
  const t = useText();
  const ends: number[] = [];
  const laid = bars
    .toSorted((one, other) => one.from - other.from)
    .flatMap((bar) => {
      const free = ends.findIndex((end) => end <= bar.from + 0.01);
      const lane = free < 0 ? ends.length : free;
      ends[lane] = bar.to;
      return (bar.parts ?? [bar]).map((part) => ({ ...part, kind: bar.kind, lane }));
    });
  const height = Math.min(TALLEST_ROW, Math.max(LOWEST_ROW, 6 + LANE * ends.length));
  const pitch = (height - 6) / ends.length;
  return (
    <button type="button" className="timeline-row" style={{ blockSize: height }} onClick={onClick}>
      <span className="label">{label}</span>
      <span className="track">
        {laid.map(({ kind, from, to, name, lane }, index) => (
          <i
            key={index}
            className={`site-${kind}`}
            style={{ ...span(from, to), insetBlock: `${3 + lane * pitch}px auto`, blockSize: Math.max(1, pitch - 1) }}
            title={inRow([name, t('format.span', { from, to })], t)}
          >
            {ends.length === 1 && <span>{name}</span>}
          </i>
        ))}
      </span>
    </button>
  );
}
