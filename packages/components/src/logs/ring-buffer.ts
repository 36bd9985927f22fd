/** The latest items of a stream. Each keeps the number that it was given, which counts from the stream's start. */
export class RingBuffer<Item> {
  readonly capacity: number;
  /** The number of the oldest item. */
  start = 0;
  /** The number that the next item will get. */
  end = 0;
  #items: (Item | undefined)[] = [];
  /** The number of the item in the first slot. With it the array grows from its start, and stays dense. */
  #base = 0;

  constructor(capacity: number) {
    this.capacity = capacity;
  }

  get length(): number {
    return this.end - this.start;
  }

  /** An item from `start` to before `end`. */
  get(number: number): Item {
    return this.#items[(number - this.#base) % this.capacity] as Item;
  }

  push(item: Item): void {
    this.#items[(this.end++ - this.#base) % this.capacity] = item;
    if (this.length > this.capacity) this.start++;
  }

  /** Forgets the items before a number, which may be past the end. */
  dropBefore(number: number): void {
    if (number >= this.end) {
      this.#items = [];
      this.start = this.end = this.#base = number;
    }
    while (this.start < number) this.#items[(this.start++ - this.#base) % this.capacity] = undefined;
  }
}
