/** Some of a problem's elements, numbered afresh from 0. */
export class Subset {
  private readonly positions = new Map<number, number>();

  constructor(readonly elements: Int32Array) {
    elements.forEach((element, position) => this.positions.set(element, position));
  }

  /** The subset's share of an array that holds `width` entries per element. */
  pick<T extends Float64Array | Int32Array | Uint32Array | Uint8Array>(values: T, width = 1): T {
    const { elements } = this;
    const picked = values.slice(0, elements.length * width) as T;
    for (let position = 0; position < elements.length; position++) {
      for (let at = 0; at < width; at++) {
        picked[position * width + at] = values[elements[position] * width + at];
      }
    }
    return picked;
  }

  /** The subset's lists of other elements, renumbered and without outsiders. */
  pickLists(lists: readonly (readonly number[])[]): number[][] {
    return Array.from(this.elements, (element) =>
      lists[element].flatMap((other) => this.positions.get(other) ?? []),
    );
  }
}
