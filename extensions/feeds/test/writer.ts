// A window that writes to the store. usage: writer FOLDER FEED_ID NAME ROUNDS [STEP]
// Each round adds a subscription and an entry, marks that read, and prints its name. With STEP, the process is killed in the middle
// of that call to the file system. With the name "marks", it only sets marks. With "tidy", it moves a password that the secret
// storage has already, and drops what the feed no longer lists.
import fs from 'node:fs';
import { Logins } from '../src/model/store/logins';
import { Store } from '../src/model/store/store';

const [folder, id, name, rounds, step] = process.argv.slice(2);
const print = fs.writeSync.bind(fs, 1);

function dieAtStep() {
  let calls = 0;
  for (const method of ['writeSync', 'writeFileSync', 'renameSync', 'rmSync']) {
    const original = fs[method];
    fs[method] = (target, data, ...rest) => {
      if (++calls !== Number(step)) return original(target, data, ...rest);
      if (method.startsWith('write')) original(target, data.slice(0, data.length >> 1), ...(method === 'writeSync' ? [] : rest));
      return process.kill(process.pid, 'SIGKILL');
    };
  }
}

async function main() {
  const store = new Store(folder);
  store.sync();
  if (name === 'tidy') {
    await new Logins(store, { get: async () => new URL('/', store.subscriptions.feed(id).url).href }).takeOverStored();
    await store.changeFeed(id, (feed) => feed.update(undefined, 1, Date.now()));
  }
  for (let round = 0; round < Number(rounds); round++) {
    const title = `${name}-${round}`;
    if (name === 'marks') {
      await store.mark(id, 'starred', [title], true);
      continue;
    }
    await store.changeSubscriptions((all) => all.addFeed({ url: `https://${title}.invalid/`, name: title }));
    await store.changeFeed(id, (feed) => feed.update([{ id: title, title, body: { html: title, enclosures: [], categories: [] } }], 0, Date.now()));
    await store.mark(id, 'read', [store.feed(id).entries.find((entry) => entry.title === title).key], true);
    print(`${title}\n`);
  }
}

if (step) dieAtStep();
main().catch((error) => {
  console.error(error.message);
  process.exitCode = 1;
});
