/** The day from left to right, a row for each door. A truck is dragged to another place or door. */
import { ActionIcon, Group } from '@mantine/core';
import { Ban, Minus, Plus } from 'lucide-react';
import { type CSSProperties, type DragEvent, type KeyboardEvent, type ReactNode, useState } from 'react';
import { leastBy } from '../../../core/collections.ts';
import type { DoorView, StayView } from '../../../planners/doors/view.ts';
import { useText } from '../../app/text.ts';
import { type Span, TimeChart } from '../../components/charts/TimeChart.tsx';
import { IconButton } from '../../components/IconButton.tsx';
import { StayBar } from './StayBar.tsx';
import type { Workbench } from './workbench.ts';

const LEGEND = ['unloading', 'loading', 'yard', 'waiting', 'changeover', 'overdue'] as const;
/** So many trucks fit into a row with their names legible. */
const TRUCKS_IN_SIGHT = 20;
const ZOOM_STEP = 1.5;

interface Drop {
  door: string;
  place: number;
}

export function Gantt(bench: Workbench): ReactNode {
  const t = useText();
  const { view, selected, select, edit } = bench;
  const [zoomSteps, setZoomSteps] = useState(0);
  const [dragged, setDragged] = useState<string | null>(null);
  const [drop, setDrop] = useState<Drop | null>(null);
  const rows = view.doors.toSorted((one, other) => Math.sign(other.stays.length) - Math.sign(one.stays.length));
  const longest = Math.max(1, ...view.doors.map(({ stays }) => stays.length));
  const zoom = Math.max(1, Math.max(1, longest / TRUCKS_IN_SIGHT) * ZOOM_STEP ** zoomSteps);

  function dropAt(event: DragEvent<HTMLElement>, door: string): Drop {
    const before = [...event.currentTarget.querySelectorAll<HTMLElement>('[data-truck]')].filter((bar) => {
      const { left, width } = bar.getBoundingClientRect();
      return bar.dataset.truck !== dragged && event.clientX > left + width / 2;
    });
    return { door, place: before.length };
  }

  function endDrag(): void {
    setDragged(null);
    setDrop(null);
  }

  function onKeyDown(event: KeyboardEvent<HTMLElement>, stay: StayView): void {
    if (event.key === 'Escape') select(null);
    const next = neighbour(rows, stay, event.key);
    if (!next) return;
    event.preventDefault();
    select(next.id);
    document.querySelector<HTMLElement>(`[data-truck="${CSS.escape(next.id)}"]`)?.focus();
  }

  const row = (each: DoorView, span: Span): ReactNode => {
    const { door, isClosed, stays } = each;
    const others = stays.filter(({ id }) => id !== dragged);
    const dropTime = drop?.door === door.id ? (others[drop.place - 1]?.end ?? others[0]?.start ?? view.opening) : null;
    return (
      <div
        key={door.id}
        className="timeline-row door-row"
        role="group"
        aria-label={t('doors.sheet.door', { door: door.id })}
        data-empty={stays.length === 0}
        data-closed={isClosed}
        onDragOver={(event) => {
          if (dragged === null) return;
          event.preventDefault();
          const next = dropAt(event, door.id);
          if (next.door !== drop?.door || next.place !== drop.place) setDrop(next);
        }}
        onDrop={(event) => {
          if (dragged === null) return;
          event.preventDefault();
          edit({ kind: 'move', truck: dragged, ...dropAt(event, door.id) });
          select(dragged);
          endDrag();
        }}
      >
        <DoorLabel {...each} onToggle={() => edit({ kind: 'close', door: door.id, isOn: !isClosed })} />
        <span className="track">
          {stays.map((stay) => (
            <StayBar
              key={stay.id}
              bench={bench}
              stay={stay}
              span={span}
              isLast={stay.place === stays.length - 1}
              isTabStop={stay === (selected ?? view.stays[0])}
              onKeyDown={(event) => onKeyDown(event, stay)}
              onDragStart={(event) => {
                event.dataTransfer.setData('application/x-dockplan-truck', stay.id);
                setDragged(stay.id);
              }}
              onDragEnd={endDrag}
            />
          ))}
          {dropTime !== null && <i className="drop-mark" style={span(dropTime, dropTime)} />}
        </span>
      </div>
    );
  };

  return (
    <div className="column fill door-chart" style={{ '--zoom': zoom } as CSSProperties}>
      <Group className="chart-zoom" gap={4}>
        <IconButton
          Icon={Minus}
          label={t('app.map.zoomOut')}
          disabled={zoom === 1}
          onClick={() => setZoomSteps(zoomSteps - 1)}
        />
        <IconButton Icon={Plus} label={t('app.map.zoomIn')} onClick={() => setZoomSteps(zoomSteps + 1)} />
      </Group>
      <TimeChart
        from={view.opening}
        to={view.plan.makespan}
        zoom={zoom}
        legend={LEGEND.map((kind) => ({ className: kind, label: t(`doors.screen.legend.${kind}`) }))}
      >
        {(span) => rows.map((each) => row(each, span))}
      </TimeChart>
    </div>
  );
}

function DoorLabel({ door, isClosed, onToggle }: DoorView & { onToggle: () => void }): ReactNode {
  const t = useText();
  const action = t(isClosed ? 'doors.screen.open' : 'doors.screen.close', { door: door.id });
  return (
    <span className="label">
      <b title={door.id}>{door.id}</b>
      <small>
        {isClosed ? t('doors.screen.closed') : door.mode !== 'flexible' && t(`doors.screen.only.${door.mode}`)}
      </small>
      <ActionIcon
        size={20}
        variant={isClosed ? 'filled' : 'subtle'}
        color={isClosed ? 'red' : 'gray'}
        title={action}
        aria-label={action}
        onClick={onToggle}
      >
        <Ban size={13} />
      </ActionIcon>
    </span>
  );
}

/** The truck that an arrow key leads to. */
function neighbour(rows: DoorView[], stay: StayView, key: string): StayView | undefined {
  const queues = rows.map(({ stays }) => stays).filter(({ length }) => length > 0);
  const at = queues.findIndex((queue) => queue.includes(stay));
  if (key === 'ArrowLeft' || key === 'ArrowRight') return queues[at][stay.place + (key === 'ArrowRight' ? 1 : -1)];
  const queue = key === 'ArrowDown' ? queues[at + 1] : key === 'ArrowUp' ? queues[at - 1] : undefined;
  return queue && leastBy(queue, ({ start }) => Math.abs(start - stay.start));
}
