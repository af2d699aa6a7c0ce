import type { DockTruck, Door } from '../model.ts';

export const fits = (door: Door, truck: DockTruck): boolean =>
  door.mode === 'flexible' || door.mode === truck.direction;
