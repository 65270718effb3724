import assert from 'node:assert/strict';
import https from 'node:https';
import { get } from '../get';
import { makeCertificate } from './certificate';
import { answer, serve } from './server';

const LIMITS = { maxBytes: 100_000, timeoutMs: 60_000 };

describe('HTTPS GET', () => {
  let secure, plain;
  const start = async (certificate, isTrusted = true) => {
    if (isTrusted) https.globalAgent.options.ca = certificate.cert;
    secure = await serve({ '/text': 'secure', '/down': answer(301, { location: plain.url('/text') }) }, certificate);
  };
  const signedIn = (address) => address.replace('//', '//ann:secret@');
  beforeEach(async () => (plain = await serve({ '/text': 'plain' })));
  afterEach(() => {
    delete https.globalAgent.options.ca;
    return Promise.all([secure?.close(), plain.close()]);
  });

  it('reads from a server whose certificate is trusted, and follows a move to it', async () => {
    await start(makeCertificate());
    plain.routes['/up'] = answer(301, { location: secure.url('/text') });
    const { body, movedTo } = await get(plain.url('/up'), LIMITS);
    assert.deepEqual([String(body), movedTo], ['secure', secure.url('/text')]);
  });

  const FAULTS = {
    'is not trusted': [{}, false, /self.signed/], 'has expired': [{ days: -1 }, true, /expired/], "is another's": [{ address: '127.0.0.2' }, true, /not match/],
  };
  for (const [fault, [options, isTrusted, cause]] of Object.entries(FAULTS)) {
    it(`sends nothing to a server whose certificate ${fault}`, async () => {
      await start(makeCertificate(options), isTrusted);
      const { message } = await get(signedIn(secure.url('/text')), LIMITS).catch((error) => error);
      assert.match(message, /^The certificate of 127\.0\.0\.1:\d+ is not trusted/);
      assert.match(message, cause);
      assert.deepEqual(secure.requests, []);
    });
  }

  it('goes down to http only where that is allowed, without the password, and never for good', async () => {
    await start(makeCertificate());
    await assert.rejects(get(secure.url('/down'), LIMITS), /from https to http/);
    const { body, movedTo } = await get(signedIn(secure.url('/down')), { ...LIMITS, allowDowngrade: true });
    assert.deepEqual([String(body), movedTo, plain.requests.map(({ headers }) => headers.authorization)], ['plain', undefined, [undefined]]);
  });

  it('says so where the port serves plain HTTP', async () => {
    await assert.rejects(get(plain.url('/text').replace('http', 'https'), LIMITS), /No secure connection/);
  });
});
