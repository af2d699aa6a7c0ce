/** The grey wolves' archive, with a grid over the objectives that tells crowded parts of the front from empty ones. */
import { groupBy, sum } from '../../../../core/collections.ts';
import { scalerFor } from '../../../../core/front.ts';
import type { Random } from '../../../../toolkit/random.ts';
import { covers, objectivesOf } from '../archive.ts';
import { PARAMETERS } from '../parameters.ts';
import type { Candidate } from './decoder.ts';

const { mogwo: MOGWO } = PARAMETERS;

export class GridArchive {
  private readonly random: Random;
  private members: Candidate[] = [];
  private grid: Candidate[][] | null = null;

  constructor(random: Random) {
    this.random = random;
  }

  add(wolf: Candidate): void {
    if (this.members.some((member) => covers(member, wolf))) return;
    this.members = [...this.members.filter((member) => !covers(wolf, member)), wolf];
    this.grid = null;
    if (this.members.length <= MOGWO.archive) return;
    const crowded = this.draw(this.cells(), MOGWO.pressure.removal);
    this.members = this.members.filter((member) => member !== crowded);
    this.grid = null;
  }

  /** Alpha, beta and delta: three different wolves, if there are so many. */
  leaders(): Candidate[] {
    const leaders: Candidate[] = [];
    while (leaders.length < 3) {
      const others = this.cells()
        .map((cell) => cell.filter((member) => !leaders.includes(member)))
        .filter((cell) => cell.length > 0);
      leaders.push(this.draw(others.length > 0 ? others : this.cells(), -MOGWO.pressure.leader));
    }
    return leaders;
  }

  private cells(): Candidate[][] {
    if (this.grid) return this.grid;
    const { divisions, inflation } = MOGWO.grid;
    const scale = scalerFor(this.members.map(objectivesOf));
    const cellOf = (member: Candidate): string =>
      scale(objectivesOf(member))
        .map((value) => Math.floor(((value + inflation) / (1 + 2 * inflation)) * divisions))
        .join();
    return (this.grid = [...groupBy(this.members, cellOf).values()]);
  }

  /** By roulette: a cell's chance is its number of wolves to the given power. */
  private draw(cells: Candidate[][], power: number): Candidate {
    let left = this.random.next() * sum(cells, (cell) => cell.length ** power);
    return this.random.pick(cells.find((cell) => (left -= cell.length ** power) < 0) ?? cells[0]);
  }
}
