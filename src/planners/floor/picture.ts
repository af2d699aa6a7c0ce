/**
 * What the map and the wall plan both draw in a location: a bar for each retailer, as high as its share of the room,
 * and a band on to the retailer's next location. Lengths are metres from the centre, with the lane running to the right.
 */
import { lookUp, nameOf } from '../../core/collections.ts';
import type { Retailer } from './problem.ts';
import type { Cell, FloorShape } from './shape.ts';
import type { LayoutView, LocationView, Stand } from './view.ts';

export interface Bar {
  stand: Stand;
  pallets: number;
  top: number;
  height: number;
  label: string;
  fontSize: number;
  /** The corners of the band, as SVG lists them. */
  band?: string;
}

export interface Frame {
  /** Moves and turns the cell's own coordinates onto the floor. */
  transform: string;
  left: number;
  top: number;
  width: number;
  height: number;
  /** Of the strip along the top that holds its id. */
  strip: number;
}

export interface Tile {
  cell: Cell;
  frame: Frame;
  here: LocationView;
  bars: Bar[];
}

const LONGEST_NAME = 14;
/** A letter's width, as a share of the font size. */
const LETTER_WIDTH = 0.58;

/** Light, and a golden angle apart, so that no two retailers have quite the same. */
export const colourOf = ({ index }: Retailer): string =>
  `oklch(${[0.82, 0.87, 0.77][index % 3]} 0.115 ${((245 + 137.508 * index) % 360).toFixed(0)})`;

export function frameOf({ x, y, length, depth, isUpright }: Omit<Cell, 'row'>): Frame {
  const width = 0.9 * length;
  return {
    transform: `translate(${x} ${y})${isUpright ? ' rotate(-90)' : ''}`,
    left: -width / 2,
    top: -depth / 2,
    width,
    height: depth,
    strip: Math.min(0.2 * depth, 0.25 * length),
  };
}

export const fitFontSize = (text: string, width: number, size: number): number =>
  Math.min(size, (0.94 * width) / (LETTER_WIDTH * text.length));

/** With `isSmall`, the labels are ids, and as large as can be. */
export function tilesOf(shape: FloorShape, view: LayoutView, isSmall = false): Tile[] {
  const hasShortNames =
    !isSmall && [...view.stands.values()].every(({ retailer }) => nameOf(retailer).length <= LONGEST_NAME);
  const tiles = view.locations.map((here): Tile => {
    const cell = lookUp(shape.cells, here.location.id);
    const frame = frameOf(cell);
    const perPallet = (frame.height - frame.strip) / Math.max(here.location.room, here.pallets);
    let top = frame.top + frame.height;
    const bars = here.shares.map(({ stand, pallets }): Bar => {
      const height = pallets * perPallet;
      const label = hasShortNames ? nameOf(stand.retailer) : stand.retailer.id;
      top -= height;
      return {
        stand,
        pallets,
        top,
        height,
        label,
        fontSize: fitFontSize(label, frame.width, Math.min(0.9 * height, (isSmall ? 0.32 : 0.19) * cell.length)),
      };
    });
    return { cell, frame, here, bars };
  });
  tiles.forEach(({ cell, frame, bars }, index) => {
    const next: Tile | undefined = tiles[index + 1];
    if (!next?.here.location.followsOn) return;
    const [right, down] = [next.cell.x - cell.x, next.cell.y - cell.y];
    const [along, across] = cell.isUpright ? [-down, right] : [right, down];
    const edge = (Math.sign(along) * frame.width) / 2;
    for (const bar of bars) {
      const other = next.bars.find(({ stand }) => stand === bar.stand);
      if (!other) continue;
      const [far, farTop] = [along - edge, across + other.top];
      bar.band = `${edge},${bar.top} ${far},${farTop} ${far},${farTop + other.height} ${edge},${bar.top + bar.height}`;
    }
  });
  return tiles;
}
