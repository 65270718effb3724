import type { Halt } from '../mirrors/halt';

/** Numbers for things that the client refers to. A number is never given twice, and dies with its thing's halt. */
export class Handles<T> {
  private readonly things = new Map<number, T>();
  private next = 1;
  private sweepAt = 1000;

  constructor(private readonly haltOf: (thing: T) => Halt) {}

  add(thing: T): number {
    if (this.things.size >= this.sweepAt) {
      for (const [number, each] of this.things) if (this.haltOf(each).over) this.things.delete(number);
      this.sweepAt = 1000 + 2 * this.things.size;
    }
    this.things.set(this.next, thing);
    return this.next++;
  }

  get(number: number): T | undefined {
    const thing = this.things.get(number);
    return thing && !this.haltOf(thing).over ? thing : undefined;
  }
}
