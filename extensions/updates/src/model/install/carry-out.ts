import { messageOf } from '@shared/text/problems';
import { labelOf, type Module, type Offer } from '../module';
import { download, inTemporaryFolder, type Watch } from './download';

export interface Outcome<Item extends Module = Offer> {
  done: Item[];
  notDone: Item[];
  /** Why it stopped early. */
  failure?: string;
  cancelled?: boolean;
}

/** Acts on each module in turn, and stops at the first failure, since the later ones may rely on it. */
export async function oneByOne<Item extends Module>(
  items: readonly Item[], act: (item: Item) => unknown, signal?: AbortSignal,
): Promise<Outcome<Item>> {
  for (const [index, item] of items.entries()) {
    const stopped = { done: items.slice(0, index), notDone: items.slice(index) };
    if (signal?.aborted) return { ...stopped, cancelled: true };
    try {
      await act(item);
    } catch (error) {
      return { ...stopped, failure: `${labelOf(item)}: ${messageOf(error)}` };
    }
  }
  return { done: [...items], notDone: [] };
}

/** Downloads and verifies every offer, and only then hands the files to `install`, in order. */
export function carryOut(offers: readonly Offer[], install: (file: string, offer: Offer) => unknown, watch: Watch = {}): Promise<Outcome> {
  return inTemporaryFolder(async (folder) => {
    const files = new Map<Offer, string>();
    try {
      for (const offer of offers) files.set(offer, await download(offer, folder, watch));
    } catch (error) {
      return { done: [], notDone: [...offers], ...(watch.signal?.aborted ? { cancelled: true } : { failure: messageOf(error) }) };
    }
    return oneByOne(offers, (offer) => install(files.get(offer) ?? '', offer), watch.signal);
  });
}

/** What happened, in sentences. `verb` is a participle, such as "installed". */
export function describeOutcome({ done, notDone, failure, cancelled }: Outcome<Module>, verb: string): string {
  const list = (modules: Module[]): string => modules.map(({ name, version }) => `${name} ${version}`).join(', ');
  const heading = verb.charAt(0).toUpperCase() + verb.slice(1);
  return [
    cancelled && 'Cancelled.',
    done.length > 0 ? `${heading}: ${list(done)}.` : `Nothing was ${verb}.`,
    done.length > 0 && notDone.length > 0 && `Not ${verb}: ${list(notDone)}.`,
    failure,
  ].filter(Boolean).join(' ');
}
