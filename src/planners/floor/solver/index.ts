import { solveAuto } from './auto.ts';
import { solveMip } from './mip.ts';
import { solveMogwo } from './mogwo.ts';
import { solveNsga2 } from './nsga2.ts';

export { reviseFloor } from './revise.ts';

export const floorMethods = { auto: solveAuto, mogwo: solveMogwo, nsga2: solveNsga2, mip: solveMip };
