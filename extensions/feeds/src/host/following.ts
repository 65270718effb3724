import * as vscode from 'vscode';
import { type Disposable, disposeAll } from '@shared/platform/events';
import type { Registry } from '@shared/platform/layers/registry';
import { messageOf } from '@shared/text/problems';
import { Contributed, SUBSCRIPTIONS_FOLDER } from '../model/contributed';
import type { Library } from '../model/library';
import type { Store } from '../model/store/store';
import type { FeedTree } from './tree';

const GATHERING_MILLISECONDS = 300;

/** Reads the store now, and again whenever another window may have changed it. */
export function followOtherWindows(store: Store, tree: FeedTree, log: vscode.LogOutputChannel): Disposable {
  let timer: NodeJS.Timeout | undefined;
  const sync = (): void => {
    timer = undefined;
    try {
      store.sync();
      tree.setMessage(undefined);
    } catch (error) {
      tree.setMessage(messageOf(error));
    }
  };
  let watcher: Disposable | undefined;
  try {
    watcher = store.watch(() => (timer ??= setTimeout(sync, GATHERING_MILLISECONDS)));
  } catch (error) {
    log.warn(`What other windows change will show only when this one gets the focus. ${messageOf(error)}`);
  }
  sync();
  return disposeAll(watcher, vscode.window.onDidChangeWindowState(({ focused }) => focused && sync()), { dispose: () => clearTimeout(timer) });
}

/** Shows the feeds that layers contribute, as extensions come and go. */
export async function followLayers(registry: Registry, library: Library, tree: FeedTree, log: vscode.LogOutputChannel): Promise<Disposable> {
  const adopt = async (): Promise<void> => {
    const contributed = (library.contributed = new Contributed(registry.list(SUBSCRIPTIONS_FOLDER)));
    const problems = contributed.isEmpty ? [] : await library.store.changeSubscriptions((all) => contributed.adoptInto(all))
      .catch((error) => [messageOf(error)]);
    for (const problem of problems) log.warn(problem);
    tree.rebuild();
  };
  await adopt();
  return registry.onDidChange(() => void adopt());
}
