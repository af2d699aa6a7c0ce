import type { Instance } from '../instance.ts';

/**
 * By node: the least sum of `matrix` on the way from `site` to it and back, through any stops of its own kind. No
 * route that stops there has less, whether or not the legs keep the triangle inequality.
 */
export function shortestRoundTrips(instance: Instance, matrix: Float64Array, site: number): Float64Array {
  const { siteCount, firstSupplier, nodeCount } = instance;
  const total = new Float64Array(nodeCount);
  const reach = new Float64Array(nodeCount);
  const waiting = new Int32Array(nodeCount);
  const addPaths = (first: number, end: number, fromStride: number, toStride: number): void => {
    let count = 0;
    for (let node = first; node < end; node++) waiting[count++] = node;
    reach.fill(Infinity)[site] = 0;
    for (let here = site; count > 0;) {
      let nearest = 0;
      for (let at = 0; at < count; at++) {
        const node = waiting[at];
        const through = reach[here] + matrix[here * fromStride + node * toStride];
        if (through < reach[node]) reach[node] = through;
        if (reach[node] < reach[waiting[nearest]]) nearest = at;
      }
      here = waiting[nearest];
      waiting[nearest] = waiting[--count];
      total[here] += reach[here];
    }
  };
  for (const [first, end] of [
    [siteCount, firstSupplier],
    [firstSupplier, nodeCount],
  ]) {
    addPaths(first, end, nodeCount, 1);
    addPaths(first, end, 1, nodeCount);
  }
  return total;
}

/** By node: `matrix` from `site` straight to it and back. */
export function straightRoundTrips({ nodeCount }: Instance, matrix: Float64Array, site: number): Float64Array {
  const total = new Float64Array(nodeCount);
  for (let node = 0; node < nodeCount; node++)
    total[node] = matrix[site * nodeCount + node] + matrix[node * nodeCount + site];
  return total;
}
