/** The first member of a set that is held as bits. */
export const lowestBit = (bits: number): number => 31 - Math.clz32(bits & -bits);
