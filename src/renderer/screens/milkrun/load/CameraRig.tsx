import { OrbitControls, OrthographicCamera } from '@react-three/drei';
import { useThree } from '@react-three/fiber';
import { type ReactNode, useMemo } from 'react';
import { Box3, Matrix4, Vector3 } from 'three';
import type { VehicleType } from '../../../../planners/milkrun/model.ts';
import { outlineOf } from './TruckModel.tsx';

export const VIEWPOINTS = ['orbit', 'top', 'side'] as const;
export type Viewpoint = (typeof VIEWPOINTS)[number];

/** From the truck towards the camera. Straight down would leave "up" undefined. */
const DIRECTIONS: Record<Viewpoint, Vector3> = {
  orbit: new Vector3(-0.3, 0.42, 1).normalize(),
  top: new Vector3(0, 1, 0.0001).normalize(),
  side: new Vector3(0, 0, 1),
};
const UP = new Vector3(0, 1, 0);
/** Pixels kept free for the figures and buttons over the picture. */
const MARGIN = { x: 40, y: 64 };

/** Frames the whole truck, without perspective, so that the top and side views are true to scale. */
export function CameraRig({ vehicleType, viewpoint }: { vehicleType: VehicleType; viewpoint: Viewpoint }): ReactNode {
  const { width, height } = useThree((state) => state.size);
  const { target, position, extent, distance } = useMemo(() => {
    const { cabLength, wheelRadius } = outlineOf(vehicleType);
    const bounds = new Box3(
      new Vector3(-vehicleType.length_m / 2 - cabLength, -2.4 * wheelRadius, -vehicleType.width_m / 2),
      new Vector3(vehicleType.length_m / 2, vehicleType.height_m, vehicleType.width_m / 2),
    );
    const middle = bounds.getCenter(new Vector3());
    const away = 2 * bounds.getSize(new Vector3()).length();
    const eye = middle.clone().addScaledVector(DIRECTIONS[viewpoint], away);
    const seen = bounds.applyMatrix4(new Matrix4().lookAt(eye, middle, UP).invert());
    return { target: middle, position: eye, extent: seen.getSize(new Vector3()), distance: away };
  }, [vehicleType, viewpoint]);
  const zoom = Math.max(
    1,
    Math.min((width - MARGIN.x) / extent.x, (height - (viewpoint === 'orbit' ? MARGIN.y / 3 : MARGIN.y)) / extent.y),
  );
  return (
    <>
      <OrthographicCamera makeDefault position={position} zoom={zoom} near={0} far={2 * distance} />
      <OrbitControls
        target={target}
        enableRotate={viewpoint === 'orbit'}
        enableDamping={false}
        maxPolarAngle={Math.PI / 2}
        minZoom={zoom / 2}
        maxZoom={zoom * 8}
      />
    </>
  );
}
