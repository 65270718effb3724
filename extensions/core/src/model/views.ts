import type { Views } from '@shared/platform/api';
import type { Disposable } from '@shared/platform/events';

type Open = (input: unknown) => unknown;

/** Hands objects to views, and keeps those that come before their view does. */
export class ViewExchange implements Views {
  private readonly views = new Map<string, Open>();
  private readonly waiting = new Map<string, ((open: Open) => void)[]>();

  /** `summon` activates the extension that declares a view, if one does. */
  constructor(private readonly summon: (id: string) => Promise<unknown>) {}

  register<T>(id: string, open: (input: T) => unknown): Disposable {
    if (this.views.has(id)) throw new Error(`The view ${id} is registered already.`);
    this.views.set(id, open as Open);
    for (const deliver of this.waiting.get(id) ?? []) deliver(open as Open);
    this.waiting.delete(id);
    return { dispose: () => void (this.views.get(id) === open && this.views.delete(id)) };
  }

  async open(id: string, input?: unknown): Promise<void> {
    const open = this.views.get(id) ?? await new Promise<Open>((resolve, reject) => {
      this.waiting.set(id, [...(this.waiting.get(id) ?? []), resolve]);
      this.summon(id).catch(reject);
    });
    await open(input);
  }
}
