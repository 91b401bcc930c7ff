/** A set of the small numbers that `ClassTable.freshID` gives, which is several times as fast as a Set of objects. */
export class IDSet {
  private bits = new Int32Array(2048);

  has({ id }: { readonly id: number }): boolean {
    return id >> 5 < this.bits.length && (this.bits[id >> 5] & (1 << id)) !== 0;
  }

  add({ id }: { readonly id: number }): void {
    if (id >> 5 >= this.bits.length) {
      const grown = new Int32Array(2 * (id >> 5));
      grown.set(this.bits);
      this.bits = grown;
    }
    this.bits[id >> 5] |= 1 << id;
  }
}
