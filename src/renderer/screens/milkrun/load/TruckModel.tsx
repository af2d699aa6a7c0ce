import { Edges } from '@react-three/drei';
import type { ReactNode } from 'react';
import type { VehicleType } from '../../../../planners/milkrun/model.ts';

const DECK_THICKNESS = 0.12;
const LONGEST_TWO_AXLE_DECK = 8;

/** The cab and wheels only show which way the truck faces and how big it is. */
export function outlineOf(vehicleType: VehicleType): { cabLength: number; wheelRadius: number } {
  return {
    cabLength: Math.min(1.9, vehicleType.width_m * 0.75),
    wheelRadius: Math.min(0.45, vehicleType.width_m * 0.17),
  };
}

/** In the deck's frame: x back from the front wall, y up from the floor, -z across from the left side. */
export function TruckModel({ vehicleType }: { vehicleType: VehicleType }): ReactNode {
  const { length_m: length, width_m: width, height_m: height } = vehicleType;
  const { cabLength, wheelRadius } = outlineOf(vehicleType);
  const cabHeight = Math.min(height, width) * 0.8 + wheelRadius;
  const cabMiddle = -cabLength / 2 - 0.05;
  const axles = [
    cabMiddle,
    length * 0.75,
    ...(length > LONGEST_TWO_AXLE_DECK ? [length * 0.12, length * 0.75 + 2.4 * wheelRadius] : []),
  ];
  return (
    <group position-z={-width / 2}>
      <Slab size={[length, DECK_THICKNESS, width]} at={[length / 2, -DECK_THICKNESS / 2 - 0.002, 0]} colour="#99a1aa" />
      <Slab
        size={[cabLength - 0.1, cabHeight, width * 0.92]}
        at={[cabMiddle, cabHeight / 2 - wheelRadius, 0]}
        colour="#ced4da"
      />
      <Slab
        size={[cabLength * 0.55, cabHeight * 0.3, width * 0.93]}
        at={[-cabLength * 0.73, cabHeight * 0.73 - wheelRadius, 0]}
        colour="#5c7f9e"
      />
      <mesh position={[length / 2, height / 2, 0]}>
        <boxGeometry args={[length, height, width]} />
        <meshBasicMaterial visible={false} />
        <Edges color="#868e96" />
      </mesh>
      {axles.flatMap((x) =>
        [-1, 1].map((side) => (
          <mesh
            key={`${x} ${side}`}
            position={[x, -DECK_THICKNESS - wheelRadius, side * width * 0.41]}
            rotation-x={Math.PI / 2}
          >
            <cylinderGeometry args={[wheelRadius, wheelRadius, width * 0.14, 24]} />
            <meshLambertMaterial color="#495057" />
          </mesh>
        )),
      )}
    </group>
  );
}

type Triple = [number, number, number];

function Slab({ size, at, colour }: { size: Triple; at: Triple; colour: string }): ReactNode {
  return (
    <mesh position={at}>
      <boxGeometry args={size} />
      <meshLambertMaterial color={colour} />
    </mesh>
  );
}
