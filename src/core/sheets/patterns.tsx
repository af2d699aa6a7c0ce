/** Hatchings that tell things apart where a printer has no colour. */
import type { ReactNode } from 'react';

/** Tiles of 3 mm. Seven, against twelve colours, so that a pair comes back only after 84. */
const TILES = [
  '',
  'M-1 1l2-2M0 3l3-3M2 4l2-2',
  'M.75 .75h.01M2.25 2.25h.01',
  'M0 .75h3M0 2.25h3',
  'M0 0l3 3M3 0l-3 3',
  'M.75 0v3M2.25 0v3',
  'M0 1.5h3M1.5 0v3',
];

export const patternFill = (index: number): string => `url(#pattern-${index % TILES.length})`;

/** Once in a document. */
export function Patterns(): ReactNode {
  return (
    <svg className="patterns" aria-hidden>
      {TILES.map((tile, index) => (
        <pattern key={index} id={`pattern-${index}`} width={3} height={3} patternUnits="userSpaceOnUse">
          <path d={tile} stroke="#000" strokeWidth={tile.includes('.01') ? 0.8 : 0.22} strokeLinecap="round" />
        </pattern>
      ))}
    </svg>
  );
}

interface TagProps {
  index: number;
  colour: string;
  label: string;
  width: number;
  height: number;
}

/** A hatched box with its label on white. Lengths are millimetres. */
export function Tag({ index, colour, label, width, height }: TagProps): ReactNode {
  const size = Math.min(4.2, height * 0.75, (width * 1.25) / label.length);
  const [across, up] = [size * (0.62 * label.length + 0.25), size * 1.02];
  return (
    <>
      <rect width={width} height={height} fill={colour} fillOpacity={0.45} />
      <rect width={width} height={height} fill={patternFill(index)} stroke="#000" strokeWidth={0.3} />
      <rect x={(width - across) / 2} y={(height - up) / 2} width={across} height={up} rx={0.6} fill="#fff" />
      <text x={width / 2} y={height / 2 + size * 0.35} fontSize={size} fontWeight={700} textAnchor="middle">
        {label}
      </text>
    </>
  );
}
