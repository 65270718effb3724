import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { statusFor } from '../../extensions/feeds/src/model/refresh/schedule';
import { open, textBelow } from '../../extensions/feeds/test/support';
import { fixture, scratch } from '../harness/support';

const ADDRESS = 'https://ann:p%40ss-word@news.invalid/feed';

describe('a feed that version 1 stored with its password', () => {
  let folder;
  beforeEach(() => (folder = scratch(fixture('stored/v1/feeds-login'))));

  async function start(secrets) {
    const { store, logins, library } = open(folder, secrets);
    await logins.takeOverStored();
    const [feed] = library.feeds();
    const { status, entries } = store.feed(feed.id);
    assert.deepEqual([await logins.signedIn(feed), statusFor(feed, status).etag, entries[0].title], [ADDRESS, '"1"', 'Entry 1']);
  }

  it('has it in the secret storage alone from the second start on', async () => {
    const secrets = new Map();
    fs.copyFileSync(path.join(folder, 'subscriptions.json'), path.join(folder, 'subscriptions.json.0badcafe.new'));
    for (let count = 0; count < 3; count++) {
      await start(secrets);
      assert.equal(textBelow(folder).includes('ss-word'), count === 0);
    }
    assert.deepEqual([...secrets], [['login.v1.9016d4e2982a', 'https://ann:p%40ss-word@news.invalid/']]);
  });

  it('keeps it where the secret storage does not outlast the window', async () => {
    for (let count = 0; count < 3; count++) await start(new Map());
  });
});
