import { solveAuto } from './auto.ts';
import { solveMip } from './mip.ts';
import { solvePso } from './pso.ts';

export { revise as reviseNetwork } from './revise.ts';

export const networkMethods = { auto: solveAuto, pso: solvePso, mip: solveMip };
