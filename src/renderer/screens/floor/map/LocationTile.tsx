import { memo, type ReactNode } from 'react';
import { nameOf } from '../../../../core/collections.ts';
import { inRow } from '../../../../core/text/in-row.ts';
import { colourOf, fitFontSize, type Tile } from '../../../../planners/floor/picture.ts';
import { useText } from '../../../app/text.ts';
import { Label, Outline } from './FloorCanvas.tsx';

export interface Heat {
  colour: string;
  text: string;
}

interface Props {
  tile: Tile;
  /** In place of the retailers' own colours. */
  heat?: Heat;
  /** The selected retailer, if it stands here. */
  selected?: string;
  /** Those that are drawn pale. */
  quiet?: ReadonlySet<string>;
  isEditable?: boolean;
  /** It is in use in today's layout. */
  isUsedToday?: boolean;
  /** The retailer that is being dragged would fit. */
  isInviting?: boolean;
}

export const LocationTile = memo(function LocationTile(props: Props): ReactNode {
  const { tile, heat, selected, quiet, isEditable, isUsedToday, isInviting } = props;
  const t = useText();
  const { frame, here, bars } = tile;
  const { left, top, width, height, strip } = frame;
  const { id, room } = here.location;
  const state = here.isOverfull
    ? 'overfull'
    : room === 0
      ? 'blocked'
      : bars.length > 0
        ? 'used'
        : isUsedToday
          ? 'freed'
          : 'free';
  const load = t('floor.map.load', { location: id, pallets: here.pallets, room });
  const note = heat?.text ?? ((state === 'free' || state === 'freed') && t(`floor.map.${state}`));
  return (
    <g
      className={`floor-cell ${state}`}
      transform={frame.transform}
      data-location={id}
      data-inviting={isInviting || undefined}
      data-heat={heat && true}
    >
      <title>{load}</title>
      <rect className="reach" x={-tile.cell.length / 2} y={top} width={tile.cell.length} height={height} />
      <rect className="ground" x={left} y={top} width={width} height={height} style={heat && { fill: heat.colour }} />
      {bars.map(({ stand, pallets, label, fontSize, band, ...bar }) => {
        const { retailer } = stand;
        const count = t('floor.pallets', { count: pallets });
        const hasCount = !heat && bar.height > 2.5 * fontSize;
        const middle = bar.top + bar.height / 2;
        return (
          <g
            key={retailer.id}
            className="bar"
            fill={colourOf(retailer)}
            data-retailer={retailer.id}
            data-grab={isEditable || undefined}
            data-selected={retailer.id === selected || undefined}
            data-quiet={(retailer.id !== selected && quiet?.has(retailer.id)) || undefined}
          >
            <title>{inRow([nameOf(retailer), count, t('floor.map.score', { value: stand.score }), load], t)}</title>
            {band && <polygon points={band} />}
            <rect x={left} y={bar.top} width={width} height={bar.height} />
            {!heat && <Label text={label} y={middle - (hasCount ? 0.5 * fontSize : 0)} size={fontSize} />}
            {hasCount && (
              <Label
                className="count"
                text={count}
                y={middle + 0.65 * fontSize}
                size={fitFontSize(count, width, 0.85 * fontSize)}
              />
            )}
          </g>
        );
      })}
      <Outline id={id} frame={frame} isBlocked={room === 0 && bars.length === 0} />
      {bars.map(
        ({ stand, ...bar }) =>
          stand.isPinned && (
            <circle key={stand.retailer.id} className="pin" cx={left} cy={bar.top + bar.height / 2} r={0.09 * width} />
          ),
      )}
      {bars.length > 1 && !heat && (
        <SharedMark x={left + width - 0.55 * strip} y={top + 0.52 * strip} radius={0.2 * strip} />
      )}
      {note && (
        <Label
          className="note"
          text={note}
          y={strip / 2}
          size={fitFontSize(note, width, (heat ? 1.05 : 0.8) * strip)}
        />
      )}
    </g>
  );
});

function SharedMark({ x, y, radius }: { x: number; y: number; radius: number }): ReactNode {
  return (
    <g className="shared-mark">
      <circle cx={x - 0.6 * radius} cy={y} r={radius} />
      <circle cx={x + 0.6 * radius} cy={y} r={radius} />
    </g>
  );
}
