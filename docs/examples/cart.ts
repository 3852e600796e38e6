export class Cart {
  private readonly cents: number[] = [];

  // #region add
  add(price: number, count = 1): void {
    if (count < 1) throw new RangeError("Nothing to add");
    this.cents.push(price * count);
  }
  // #endregion

  get total(): number {
    return this.cents.reduce((sum, cents) => sum + cents, 0);
  }
}
