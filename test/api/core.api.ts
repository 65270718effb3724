import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import { connectToPlatform } from '@shared/host/platform';

describe('core in VS Code', () => {
  it('reads a layer without activating its extension, whatever another layer gets wrong', async () => {
    const { registry } = await connectToPlatform();
    assert.deepEqual(registry.list('Greeters').map(({ name }) => name), ['polite.instance', 'absent.instance']);
    assert.equal(vscode.extensions.getExtension('beanery-tests.stranger').isActive, false);
  });

  it('makes an instance once, when it is asked for', async () => {
    const { registry } = await connectToPlatform();
    const entry = registry.find('Greeters/polite.instance');
    const greeter = await registry.instance(entry);
    assert.equal(greeter.greet('Ada'), 'Hello, Ada');
    assert.equal(await registry.instance(entry), greeter);
  });

  it('names the extension whose factory is missing', async () => {
    const { registry } = await connectToPlatform();
    await assert.rejects(registry.instance(registry.find('Greeters/absent.instance')), /beanery-tests\.stranger could not make .*"nobody"/);
  });
});
