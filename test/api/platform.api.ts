import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import { connectToPlatform } from '@shared/host';
import { fixedLookup, item } from '@shared/platform';
import { ROWS_VIEW } from '@shared/platform/data';
import { eventually } from '../harness/support';

describe('the platform in VS Code', () => {
  it("activates a view's extension to hand it an object", async () => {
    const platform = await connectToPlatform();
    let wasRead = false;
    await platform.views.open(ROWS_VIEW, {
      name: 'Handed Over',
      describe: async () => ({ columns: [{ name: 'a', kind: 'text' }], keys: [] }),
      async read() {
        wasRead = true;
        return [['x']];
      },
    });
    await eventually('the rows to be read', () => wasRead);
    const tab = await eventually('its tab', () => vscode.window.tabGroups.all.flatMap(({ tabs }) => tabs).find(({ label }) => label === 'Handed Over'));
    await vscode.window.tabGroups.close(tab);
    assert.deepEqual(platform.providersOf('beanery.data'), ['beanery.beanery-data']);
  });

  it('follows the setting that picks a service', async () => {
    const { registry, services } = await connectToPlatform();
    const pick = (value) => vscode.workspace.getConfiguration().update('beanery.core.services', value, vscode.ConfigurationTarget.Global);
    const first = () => services.lookup.get('tests.provider')?.name;
    for (const name of ['a', 'b']) await registry.write(`Services/tests.provider/${name}.shadow`, { originalFile: 'Data/Providers/jdbc.instance' });
    assert.equal(first(), 'a');
    await pick({ 'tests.provider': 'b' });
    await eventually('the pick to come first', () => first() === 'b');
    assert.equal(typeof (await services.get('tests.provider')).connect, 'function');
    await pick(undefined);
    await registry.remove('Services/tests.provider');
    assert.equal(first(), undefined);
  });

  it('hands the chosen node itself to the command of an action in a layer', async () => {
    const { registry, actions } = await connectToPlatform();
    const node = { name: 'n', kind: 'bean', menu: 'Tests/Menu', lookup: fixedLookup(item('tests.key', 1)) };
    let given;
    const command = vscode.commands.registerCommand('tests.brew', (chosen) => (given = chosen));
    await registry.write('Tests/Menu/brew', { command: 'tests.brew', requires: 'tests.key' });
    assert.match(actions.viewItemOf(node), /^bean tests\.brew /);
    await actions.of([node])[0].run();
    assert.equal(given, node);
    command.dispose();
    await registry.remove('Tests');
  });
});
