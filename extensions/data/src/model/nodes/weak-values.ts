/** A map that lets go of a value once nothing else holds it, so paging through a long table keeps no trail of rows. */
export class WeakValues<T extends object> {
  private readonly references = new Map<string, WeakRef<T>>();
  private readonly collected = new FinalizationRegistry<string>((key) => this.get(key) ?? this.references.delete(key));

  get(key: string): T | undefined {
    return this.references.get(key)?.deref();
  }

  set(key: string, value: T): T {
    this.references.set(key, new WeakRef(value));
    this.collected.register(value, key);
    return value;
  }
}
