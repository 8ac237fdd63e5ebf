/** Sets of numbers that can be joined (union-find). A set's root is its lowest number. */
export class Links {
  private readonly parents: Int32Array;

  constructor(count: number) {
    this.parents = new Int32Array(count).map((_, item) => item);
  }

  root(item: number): number {
    const { parents } = this;
    let at = item;
    while (parents[at] !== at) at = parents[at] = parents[parents[at]];
    return at;
  }

  join(a: number, b: number): void {
    const [first, second] = [this.root(a), this.root(b)];
    this.parents[Math.max(first, second)] = Math.min(first, second);
  }
}
