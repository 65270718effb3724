export interface Disposable {
  dispose(): void;
}

/** Subscribes a listener. The shape is that of `vscode.Event`, so either serves as the other. */
export type Event<T> = (listener: (value: T) => void) => Disposable;

export const NO_EVENT: Event<never> = () => ({ dispose: () => undefined });

export const disposeAll = (...parts: (Disposable | undefined)[]): Disposable => ({ dispose: () => parts.forEach((part) => part?.dispose()) });

/** Fires whenever one of `events` does. */
export const anyEvent = (...events: (Event<unknown> | undefined)[]): Event<void> =>
  (listener) => disposeAll(...events.map((event) => event?.(() => listener())));

let onListenerFault = (error: unknown): void => console.error('A Beanery listener failed:', error);

/** Says who hears of listeners that fail in this bundle. Connecting to the platform hands that to core, which names their extension. */
export function reportListenerFaults(report: (error: unknown) => void): void {
  onListenerFault = report;
}

export class Emitter<T = void> {
  private readonly subscriptions = new Set<{ listener: (value: T) => unknown }>();

  readonly event: Event<T> = (listener) => {
    const subscription = { listener };
    this.subscriptions.add(subscription);
    return { dispose: () => void this.subscriptions.delete(subscription) };
  };

  /** A listener that throws or rejects is reported, and the others still hear. */
  fire(value: T): void {
    for (const subscription of [...this.subscriptions]) {
      try {
        const result = this.subscriptions.has(subscription) ? subscription.listener(value) : undefined;
        if (result instanceof Promise) result.catch(onListenerFault);
      } catch (error) {
        onListenerFault(error);
      }
    }
  }
}
