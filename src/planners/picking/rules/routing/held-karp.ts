/** The shortest tour from stop 0 through all `count` stops and back, by dynamic programming over sets of stops. */
export function heldKarp(metres: Float64Array, count: number): number[] {
  const others = count - 1;
  const everything = (1 << others) - 1;
  // By set and by its last stop. Bit 0 is stop 1.
  const least = new Float64Array((everything + 1) * count).fill(Infinity);
  const previous = new Uint8Array(least.length);
  least[0] = 0;
  for (let set = 0; set <= everything; set++) {
    for (let last = 0; last < count; last++) {
      const walked = least[set * count + last];
      if (walked === Infinity) continue;
      // With every stop visited, only the way back to stop 0 is left.
      for (let next = set === everything ? 0 : 1; next < count; next++) {
        const bit = next === 0 ? 0 : 1 << (next - 1);
        const target = (set | bit) * count + next;
        if ((set & bit) !== 0 || walked + metres[last * count + next] >= least[target]) continue;
        least[target] = walked + metres[last * count + next];
        previous[target] = last;
      }
    }
  }
  const tour = [0];
  for (let set = everything; tour.length <= count;) {
    const [stop] = tour;
    tour.unshift(previous[set * count + stop]);
    if (stop > 0) set ^= 1 << (stop - 1);
  }
  return tour;
}
