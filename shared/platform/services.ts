import type { Provider } from './layers/registry';
import type { Key, Lookup } from './lookup';

/** The providers of a service are the `.instance` files of the layer folder `Services/KEY`. */
export const SERVICES_FOLDER = 'Services';

export type ServiceKey<T> = Key<Provider<T>>;

export const serviceKey = <T>(id: string): ServiceKey<T> => id;

export interface Services {
  /** The default lookup. Under a service's key it holds the providers, none loaded: the one picked in the settings, then by position. */
  readonly lookup: Lookup;
  /** Loads the first provider that works. One that the user picked is never passed over. */
  get<T>(key: ServiceKey<T>): Promise<T | undefined>;
  /** Loads them all. One that fails is reported and left out. */
  all<T>(key: ServiceKey<T>): Promise<T[]>;
}
