/**
 * Keeps one costly thing between uses. Whoever holds it has it alone, so a callback that renders
 * in the middle of a render gets a new one. One that is never given back is simply collected.
 */
export class Spare<T> {
  private kept: T | undefined = undefined;
  private readonly create: () => T;

  constructor(create: () => T) {
    this.create = create;
  }

  take(): T {
    const thing = this.kept ?? this.create();
    this.kept = undefined;
    return thing;
  }

  giveBack(thing: T): void {
    this.kept = thing;
  }
}
