export interface Disposable {
  dispose(): void;
}

/** Subscribes a listener. The shape is that of `vscode.Event`, so either serves as the other. */
export type Event<T> = (listener: (value: T) => void) => Disposable;

export const NO_EVENT: Event<never> = () => ({ dispose: () => undefined });

export class Emitter<T = void> {
  private readonly subscriptions = new Set<{ listener: (value: T) => void }>();

  readonly event: Event<T> = (listener) => {
    const subscription = { listener };
    this.subscriptions.add(subscription);
    return { dispose: () => void this.subscriptions.delete(subscription) };
  };

  /** A listener that throws is logged, and the others still hear. */
  fire(value: T): void {
    for (const subscription of [...this.subscriptions]) {
      try {
        if (this.subscriptions.has(subscription)) subscription.listener(value);
      } catch (error) {
        console.error('A Beanery listener failed:', error);
      }
    }
  }
}
