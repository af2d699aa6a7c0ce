/** An offline map in kilometres, on country outlines. What stands on it is the caller's. */
import type { ReactNode } from 'react';
import { Land } from './Land.tsx';
import type { FlatMap } from './projection.ts';
import { type CanvasProps, ZoomCanvas } from './ZoomCanvas.tsx';

/** Room for the places' names. */
const MARGIN = { x: 130, y: 34 };

export function MapCanvas({ map, ...props }: CanvasProps & { map: FlatMap }): ReactNode {
  return (
    <ZoomCanvas
      {...props}
      metresPerUnit={1000}
      margin={MARGIN}
      renderBackdrop={(view, width, height) => <Land globe={map.globe} view={view} width={width} height={height} />}
    />
  );
}
