/** Writes to typed arrays that can be taken back, so that a move is tried by making it. */
export class Trail {
  private readonly intArrays: Int32Array[] = [];
  private readonly floatArrays: Float64Array[] = [];
  /** Index and old value, in turn. */
  private ints = new Int32Array(1024);
  private floats = new Float64Array(1024);
  private intCount = 0;
  private floatCount = 0;

  setInt(array: Int32Array, index: number, value: number): void {
    const entry = this.intCount++;
    if (2 * entry === this.ints.length) this.ints = Int32Array.from([...this.ints, ...this.ints]);
    this.intArrays[entry] = array;
    this.ints[2 * entry] = index;
    this.ints[2 * entry + 1] = array[index];
    array[index] = value;
  }

  setFloat(array: Float64Array, index: number, value: number): void {
    const entry = this.floatCount++;
    if (2 * entry === this.floats.length) this.floats = Float64Array.from([...this.floats, ...this.floats]);
    this.floatArrays[entry] = array;
    this.floats[2 * entry] = index;
    this.floats[2 * entry + 1] = array[index];
    array[index] = value;
  }

  commit(): void {
    this.intCount = this.floatCount = 0;
  }

  undo(): void {
    const { ints, floats } = this;
    for (let entry = this.intCount - 1; entry >= 0; entry--)
      this.intArrays[entry][ints[2 * entry]] = ints[2 * entry + 1];
    for (let entry = this.floatCount - 1; entry >= 0; entry--)
      this.floatArrays[entry][floats[2 * entry] | 0] = floats[2 * entry + 1];
    this.commit();
  }
}
