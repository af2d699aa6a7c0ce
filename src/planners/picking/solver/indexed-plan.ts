/** A plan in the numbers of an `Instance`, as searches keep and exchange it. */
export interface IndexedPlan {
  deliveryTime: number;
  cost: number;
  /** Each batch's items. */
  batches: number[][];
  /** Each picker's batches, in order. */
  queues: number[][];
  /** Each shuttle's trips, in order, and their batches. */
  runs: number[][][];
}

/** What a search minimises: so much for each minute of `deliveryTime`, and so much for each unit of `cost`. */
export interface Prices {
  time: number;
  cost: number;
}
