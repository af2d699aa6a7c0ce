/**
 * A rough and very quick guess at which orders suit one another. An order's footprint has a bit for each stretch of
 * floor on the ways from the depot to its picks, so the bits that it adds to a batch's stand for the metres that it adds.
 */
import { groupBy, sum } from '../../../../core/collections.ts';
import type { Points } from '../../rules/routing/points.ts';
import { PARAMETERS } from '../parameters.ts';
import type { Batches } from './batches.ts';

const { footprints: FOOTPRINTS } = PARAMETERS;

function bitCount(word: number): number {
  word -= (word >>> 1) & 0x55555555;
  word = (word & 0x33333333) + ((word >>> 2) & 0x33333333);
  return Math.imul((word + (word >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

export class Footprints {
  private readonly batches: Batches;
  private readonly words: number;
  private readonly ofItem: Int32Array;
  /** By batch: what any of its items covers, and what just one does. */
  private readonly covered: Int32Array;
  private readonly coveredOnce: Int32Array;

  constructor(batches: Batches) {
    const { instance, warehouseCount, none, slots } = batches;
    const floors = instance.routers.map(({ points }) => waysOf(points));
    const stretch =
      sum(floors, ({ metres }) => metres) /
        (FOOTPRINTS.bitsPerWarehouse * Math.min(warehouseCount, FOOTPRINTS.mostWarehouses)) || 1;
    const bitsOf = floors.map(({ metres }) => Math.ceil(metres / stretch) + 1);
    this.batches = batches;
    this.words = Math.ceil(sum(bitsOf, (bits) => bits) / 32);
    this.ofItem = new Int32Array(none * this.words);
    this.covered = new Int32Array(slots * this.words);
    this.coveredOnce = new Int32Array(slots * this.words);
    let firstBit = 0;
    floors.forEach(({ spans }, warehouse) => {
      const bitAt = (metres: number): number => firstBit + Math.round(metres / stretch);
      for (let item = 0; item < none; item++)
        for (const point of instance.points[item * warehouseCount + warehouse])
          for (const [from, to] of spans[point])
            for (let bit = bitAt(from); bit < bitAt(to); bit++) this.ofItem[item * this.words + (bit >> 5)] |= 1 << bit;
      firstBit += bitsOf[warehouse];
    });
  }

  refresh(batch: number): void {
    const { words, ofItem } = this;
    const { members } = this.batches;
    for (let word = 0; word < words; word++) {
      let once = 0;
      let twice = 0;
      for (let item = members.first(batch); item < members.nodes; item = members.next[item]) {
        twice |= once & ofItem[item * words + word];
        once |= ofItem[item * words + word];
      }
      this.covered[batch * words + word] = once;
      this.coveredOnce[batch * words + word] = once & ~twice;
    }
  }

  sizeOf(item: number): number {
    let bits = 0;
    for (let word = 0; word < this.words; word++) bits += bitCount(this.ofItem[item * this.words + word]);
    return bits;
  }

  countAdded(item: number, batch: number): number {
    const { words, ofItem, covered } = this;
    let bits = 0;
    for (let word = 0; word < words; word++)
      bits += bitCount(ofItem[item * words + word] & ~covered[batch * words + word]);
    return bits;
  }

  /** By how much a batch's footprint grows if `entering` replaces `leaving`. */
  growth(batch: number, leaving: number, entering: number): number {
    const { words, ofItem, covered, coveredOnce } = this;
    let bits = 0;
    for (let word = 0; word < words; word++) {
      const brought = ofItem[entering * words + word];
      bits += bitCount(brought & ~covered[batch * words + word]);
      bits -= bitCount(coveredOnce[batch * words + word] & ofItem[leaving * words + word] & ~brought);
    }
    return bits;
  }
}

/** Lays the front cross aisle and then the aisles end to end. Each point has the two spans of that line that lead to it. */
function waysOf({ aisle, x, y }: Points): { metres: number; spans: [number, number][][] } {
  const depot = x[aisle.indexOf(0)] - x[0];
  const spans: [number, number][][] = [];
  let metres = x[x.length - 1] - x[0];
  for (const points of groupBy(aisle.keys(), (point) => aisle[point]).values()) {
    const across = x[points[0]] - x[0];
    for (const point of points)
      spans[point] = [
        [Math.min(across, depot), Math.max(across, depot)],
        [metres, metres + y[point]],
      ];
    metres += y[points[points.length - 1]];
  }
  return { metres, spans };
}
