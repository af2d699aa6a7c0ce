/** One trip's load in 3D, stop by stop. */
import { SegmentedControl, Slider, Text } from '@mantine/core';
import { Canvas } from '@react-three/fiber';
import { Box } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { nameOf } from '../../../../core/collections.ts';
import { centreOfGravity, type RouteView } from '../../../../planners/milkrun/view.ts';
import { useText } from '../../../app/text.ts';
import { EmptyState } from '../../../components/EmptyState.tsx';
import { hasTrips, type SelectionProps, tripOf } from '../selection.ts';
import { CameraRig, VIEWPOINTS, type Viewpoint } from './CameraRig.tsx';
import { CentreMarker, OrderPallets } from './Pallets.tsx';
import { TruckModel } from './TruckModel.tsx';

const hasWebGl = document.createElement('canvas').getContext('webgl2') !== null;

export default function LoadView({ route, selection, onSelect }: { route: RouteView } & SelectionProps): ReactNode {
  const t = useText();
  const [viewpoint, setViewpoint] = useState<Viewpoint>('orbit');
  if (!hasWebGl) return <EmptyState Icon={Box} title={t('milkrun.screen.load')} hint={t('milkrun.screen.noWebGl')} />;
  const { vehicleType, stops, number, truck } = route;
  const index = selection.stop ?? route.fullestStop;
  const stop = stops[index];
  const centre = centreOfGravity(stop.aboard);
  const litOrder = stop.aboard.find((item) => item.order.id === selection.order);
  return (
    <>
      <div className="load-scene fill">
        <Canvas frameloop="demand" flat role="img" aria-label={t('milkrun.screen.loadOf', { number })}>
          <ambientLight intensity={1.9} />
          <directionalLight position={[-3, 8, 5]} intensity={1.5} />
          <CameraRig key={`${viewpoint} ${vehicleType.id}`} vehicleType={vehicleType} viewpoint={viewpoint} />
          {/* The deck's x runs back from the front wall, its y from the left side, which faces the viewer. */}
          <group position={[-vehicleType.length_m / 2, 0, vehicleType.width_m / 2]}>
            <TruckModel vehicleType={vehicleType} />
            {stop.aboard.map((item) => (
              <OrderPallets
                key={item.order.id}
                item={item}
                isDimmed={litOrder !== undefined && item !== litOrder}
                onClick={() =>
                  onSelect({ ...tripOf(route), stop: index, order: item === litOrder ? undefined : item.order.id })
                }
              />
            ))}
            {centre && <CentreMarker centre={centre} />}
          </group>
        </Canvas>
        <SegmentedControl
          className="overlay"
          pos="absolute"
          size="xs"
          style={{ insetInlineEnd: 8 }}
          value={viewpoint}
          onChange={setViewpoint}
          data={VIEWPOINTS.map((value) => ({ value, label: t(`milkrun.screen.${value}`) }))}
        />
        <Text className="overlay" size="xs" ms="xs" style={{ pointerEvents: 'none' }}>
          {t('milkrun.screen.aboard', {
            kg: stop.kg,
            payload: vehicleType.payload_kg,
            metres: stop.deckMetres,
            deck: vehicleType.length_m,
          })}
          <br />
          {centre && t('milkrun.screen.centre', { along: centre.x, middle: vehicleType.length_m / 2, up: centre.z })}
        </Text>
      </div>
      <div className="load-stepper">
        {hasTrips(truck) && (
          <SegmentedControl
            size="xs"
            flex="none"
            value={String(route.trip)}
            onChange={(trip) => onSelect({ truck: number, trip: Number(trip) })}
            data={truck.trips.map(({ trip }) => ({ value: String(trip), label: t('milkrun.screen.trip', { trip }) }))}
          />
        )}
        <Text size="sm" w={340} truncate>
          {t('milkrun.screen.afterStop', { stop: index + 1, place: nameOf(stop.place) })}
        </Text>
        <Slider
          flex={1}
          min={1}
          max={stops.length}
          label={null}
          thumbLabel={t('milkrun.screen.stepper')}
          marks={stops.map((_, at) => ({ value: at + 1 }))}
          value={index + 1}
          onChange={(value) => onSelect({ ...tripOf(route), order: selection.order, stop: value - 1 })}
        />
      </div>
    </>
  );
}
