/** What the shared parts of the window take from the planners' own screens. */
import { LayoutGrid, ShoppingCart, Truck, Warehouse, Waypoints } from 'lucide-react';
import { DoorsScreen } from './doors/DoorsScreen.tsx';
import { FloorScreen } from './floor/FloorScreen.tsx';
import { MilkrunScreen } from './milkrun/MilkrunScreen.tsx';
import { NetworkScreen } from './network/NetworkScreen.tsx';
import { PickingScreen } from './picking/PickingScreen.tsx';

export { CodesNotice } from './picking/CodesNotice.tsx';

export const plannerScreens = {
  milkrun: { Icon: Truck, Screen: MilkrunScreen },
  picking: { Icon: ShoppingCart, Screen: PickingScreen },
  doors: { Icon: Warehouse, Screen: DoorsScreen },
  floor: { Icon: LayoutGrid, Screen: FloorScreen },
  network: { Icon: Waypoints, Screen: NetworkScreen },
};
