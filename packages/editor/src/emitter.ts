import type { Undo } from "@fenceline/client";

type Listener = (event: never) => void;

export class Emitter<Events> {
  readonly #listeners = new Map<keyof Events, Set<Listener>>();

  on<Type extends keyof Events>(type: Type, listener: (event: Events[Type]) => void): Undo {
    this.#listeners.set(type, (this.#listeners.get(type) ?? new Set()).add(listener));
    return () => this.off(type, listener);
  }

  off(type: keyof Events, listener: Listener): void {
    this.#listeners.get(type)?.delete(listener);
  }

  /** As with DOM events, a listener that throws is reported and does not stop the others. */
  emit<Type extends keyof Events>(type: Type, event?: Events[Type]): void {
    for (const listener of [...(this.#listeners.get(type) ?? [])]) {
      try {
        listener(event as never);
      } catch (error) {
        reportError(error);
      }
    }
  }
}
