import { type ReactNode, useEffect, useMemo } from 'react';
import { BoxGeometry, MeshLambertMaterial } from 'three';
import { orderColour, orderLetter } from '../../../../core/palette.ts';
import type { Cargo } from '../../../../planners/milkrun/view.ts';
import { centreTexture, labelTexture } from './textures.ts';

/** A hair of air, so that neighbours read as separate pallets. */
const SHRINK = 0.97;

/** One order's pallets, each with the order's letter and id on every face. */
export function OrderPallets({
  item,
  isDimmed,
  onClick,
}: {
  item: Cargo;
  isDimmed: boolean;
  onClick: () => void;
}): ReactNode {
  const { order, index } = item;
  const { width_m: along, length_m: across, height_m: up } = order.pallet;
  const { geometry, faces } = useMemo(() => {
    const face = (width: number, height: number): MeshLambertMaterial => {
      const map = labelTexture(orderLetter(index), order.id, orderColour(index), height / width);
      return new MeshLambertMaterial({
        map,
        transparent: isDimmed,
        opacity: isDimmed ? 0.18 : 1,
        depthWrite: !isDimmed,
      });
    };
    const [end, top, side] = [face(across, up), face(along, across), face(along, up)];
    return {
      geometry: new BoxGeometry(along * SHRINK, up * SHRINK, across * SHRINK),
      faces: [end, end, top, top, side, side],
    };
  }, [order.id, index, along, across, up, isDimmed]);
  useEffect(
    () => () => {
      for (const resource of [geometry, ...faces, ...faces.map((face) => face.map)]) resource?.dispose();
    },
    [geometry, faces],
  );
  return (
    <group
      onClick={(event) => {
        event.stopPropagation();
        // The end of a drag that turned the truck is no click.
        if (event.delta < 4) onClick();
      }}
    >
      {item.pallets.map(({ x, y, z }, at) => (
        <mesh key={at} geometry={geometry} material={faces} position={[x + along / 2, z + up / 2, -y - across / 2]} />
      ))}
    </group>
  );
}

/** Drawn over everything, since it is usually inside the load. */
export function CentreMarker({ centre }: { centre: { x: number; y: number; z: number } }): ReactNode {
  const map = useMemo(() => centreTexture(), []);
  useEffect(() => () => map.dispose(), [map]);
  return (
    <sprite position={[centre.x, centre.z, -centre.y]} scale={0.32} renderOrder={1}>
      <spriteMaterial map={map} depthTest={false} />
    </sprite>
  );
}
