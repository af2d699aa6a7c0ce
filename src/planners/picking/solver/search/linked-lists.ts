import type { Trail } from './trail.ts';

/** Nodes in circular lists. Node `nodes + list` is a list's head, so a walk along it ends at any node from `nodes` up. */
export class LinkedLists {
  readonly nodes: number;
  readonly next: Int32Array;
  readonly previous: Int32Array;
  /** -1 for a node that is in none. */
  readonly listOf: Int32Array;
  readonly size: Int32Array;
  private readonly trail: Trail;
  private lastEmpty = 0;

  constructor(nodes: number, lists: number, trail: Trail) {
    this.nodes = nodes;
    this.trail = trail;
    this.next = new Int32Array(nodes + lists);
    this.previous = new Int32Array(nodes + lists);
    this.listOf = new Int32Array(nodes + lists);
    this.size = new Int32Array(lists);
    this.clear();
  }

  /** Cannot be undone. */
  clear(): void {
    this.size.fill(0);
    for (let node = 0; node < this.next.length; node++) {
      this.next[node] = this.previous[node] = node;
      this.listOf[node] = Math.max(-1, node - this.nodes);
    }
  }

  first(list: number): number {
    return this.next[this.nodes + list];
  }

  nodeAt(list: number, place: number): number {
    let node = this.first(list);
    for (let steps = place; steps > 0; steps--) node = this.next[node];
    return node;
  }

  /** The head, if the list is empty. */
  last(list: number): number {
    return this.previous[this.nodes + list];
  }

  /** There must be one. */
  emptyList(): number {
    while (this.size[this.lastEmpty] > 0) this.lastEmpty = (this.lastEmpty + 1) % this.size.length;
    return this.lastEmpty;
  }

  insert(node: number, after: number): void {
    const { trail, next, previous } = this;
    const list = this.listOf[after];
    trail.setInt(next, node, next[after]);
    trail.setInt(previous, node, after);
    trail.setInt(previous, next[after], node);
    trail.setInt(next, after, node);
    trail.setInt(this.listOf, node, list);
    trail.setInt(this.size, list, this.size[list] + 1);
  }

  remove(node: number): void {
    const { trail, next, previous } = this;
    const list = this.listOf[node];
    trail.setInt(next, previous[node], next[node]);
    trail.setInt(previous, next[node], previous[node]);
    trail.setInt(this.listOf, node, -1);
    trail.setInt(this.size, list, this.size[list] - 1);
  }

  toArray(list: number): number[] {
    const nodes: number[] = [];
    for (let node = this.first(list); node < this.nodes; node = this.next[node]) nodes.push(node);
    return nodes;
  }
}
