/** The doors from above, and the pallets that flow between them: the day's, or those of the picked truck. */
import { type ReactNode, useMemo } from 'react';
import { groupBy, lookUp } from '../../../core/collections.ts';
import type { Door } from '../../../planners/doors/model.ts';
import { palletsIn } from '../../../planners/doors/rules/pools.ts';
import { useText } from '../../app/text.ts';
import type { Point } from '../../components/map/projection.ts';
import { ZoomCanvas } from '../../components/map/ZoomCanvas.tsx';
import type { Workbench } from './workbench.ts';

const MARGIN = { x: 70, y: 38 };
const MOST_FLOWS_LABELLED = 24;
/** Pixels. */
const DOOR_HEIGHT = 22;

export function TerminalMap({ view, selected }: Workbench): ReactNode {
  const t = useText();
  const { doors } = view.problem;
  const isSchematic = [...doors.values()].some(({ x_m }) => x_m === null);
  const places = useMemo(() => placesOf([...doors.values()], isSchematic), [doors, isSchematic]);
  const focus = useMemo(() => [...places.values()], [places]);
  const flows = [...groupBy(selected?.lots ?? view.lots, ({ from, to }) => `${from.door.id}\0${to.door.id}`)]
    .map(([key, lots]) => ({ key, from: lots[0].from.door, to: lots[0].to.door, pallets: palletsIn(lots) }))
    .sort((one, other) => other.pallets - one.pallets);
  const crossing = flows.filter(({ from, to }) => from !== to);
  const hint = [
    t(selected ? 'doors.screen.flowsOf' : 'doors.screen.flows', { truck: selected?.id ?? '' }),
    isSchematic && t('doors.screen.schematic'),
  ];
  return (
    <>
      <ZoomCanvas label={t('doors.screen.terminal')} focus={focus} margin={MARGIN} isSchematic={isSchematic}>
        {(toScreen) => {
          const at = (door: Door): Point => toScreen(lookUp(places, door));
          const [xs, ys] = [0, 1].map((axis) => focus.map((point) => toScreen(point)[axis]));
          const [left, top, bottom] = [Math.min(...xs), Math.min(...ys), Math.max(...ys)];
          const arrows = crossing.map((flow) => ({
            ...flow,
            ...arrow(at(flow.from), at(flow.to), (top + bottom) / 2, 1.5 + (7 * flow.pallets) / crossing[0].pallets),
          }));
          return (
            <>
              <rect
                className="terminal"
                x={left - 30}
                y={top}
                width={Math.max(...xs) - left + 60}
                height={bottom - top}
              />
              {arrows.map(({ key, from, to, pallets, line, head, width }) => (
                <g key={key} className="door-flow">
                  <title>{t('doors.screen.flow', { from: from.id, to: to.id, count: pallets })}</title>
                  <path d={line} fill="none" strokeWidth={width} />
                  <path d={head} stroke="none" />
                </g>
              ))}
              {arrows.slice(0, MOST_FLOWS_LABELLED).map(({ key, pallets, label: [x, y] }) => (
                <text key={key} className="map-label" x={x} y={y + 4} textAnchor="middle" fontWeight={700}>
                  {t('format.whole', { value: pallets })}
                </text>
              ))}
              {view.doors.map(({ door, stays, isClosed }) => {
                const [[x, y], width] = [at(door), 12 + 7 * door.id.length];
                const staying = flows.find(({ from, to }) => from === door && to === door)?.pallets;
                const state = isClosed
                  ? 'closed'
                  : door === selected?.door
                    ? 'selected'
                    : stays.length > 0
                      ? 'used'
                      : 'idle';
                return (
                  <g key={door.id} className="map-door" data-state={state} transform={`translate(${x} ${y})`}>
                    <title>{`${door.id}: ${isClosed ? t('doors.screen.closed') : t('doors.trucks', { count: stays.length })}`}</title>
                    <rect x={-width / 2} y={-DOOR_HEIGHT / 2} width={width} height={DOOR_HEIGHT} rx={3} />
                    <text y={4}>{door.id}</text>
                    {staying && (
                      <text className="map-label" y={y > (top + bottom) / 2 ? 25 : -17}>
                        {t('doors.screen.staying', { count: staying })}
                      </text>
                    )}
                  </g>
                );
              })}
            </>
          );
        }}
      </ZoomCanvas>
      <div className="timeline-legend">{hint.filter(Boolean).join(' ')}</div>
    </>
  );
}

/** Doors without positions face each other in two rows. */
function placesOf(doors: Door[], isSchematic: boolean): Map<Door, Point> {
  return new Map(
    doors.map((door, index) => [
      door,
      isSchematic ? [30 * (index >> 1), 30 * (index % 2)] : [door.x_m ?? 0, door.y_m ?? 0],
    ]),
  );
}

/** It bends to one side, so that the way back does not cover it; along a wall, into the building. */
function arrow(
  [x1, y1]: Point,
  [x2, y2]: Point,
  middle: number,
  width: number,
): { line: string; head: string; label: Point; width: number } {
  const [dx, dy] = [x2 - x1, y2 - y1];
  const isAlongWall = Math.abs(dy) < 1;
  const depth = (Math.sign(middle - y1) || 1) * (dx > 0 ? 0.8 : 0.4) * Math.min(Math.abs(dx), 120);
  const bend: Point = [x1 + dx / 2 - 0.12 * dy, y1 + dy / 2 + (isAlongWall ? depth : 0.12 * dx)];
  const angle = Math.atan2(y2 - bend[1], x2 - bend[0]);
  const back = (distance: number, aside = 0): Point => [
    x2 - distance * Math.cos(angle) - aside * Math.sin(angle),
    y2 - distance * Math.sin(angle) + aside * Math.cos(angle),
  ];
  const [tip, base, wing] = [DOOR_HEIGHT * 0.7, DOOR_HEIGHT * 0.7 + 7 + width, 3 + width * 0.7];
  const end = back(base);
  const along = (share: number, axis: number): number =>
    (1 - share) ** 2 * [x1, y1][axis] + 2 * share * (1 - share) * bend[axis] + share ** 2 * end[axis];
  const share = isAlongWall ? 0.5 : 0.36;
  return {
    line: `M${x1},${y1}Q${bend.join()} ${end.join()}`,
    head: `M${back(tip).join()}L${back(base, wing).join()}L${back(base, -wing).join()}z`,
    label: [along(share, 0), along(share, 1)],
    width,
  };
}
