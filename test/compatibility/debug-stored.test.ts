import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { attachSettings, launchSettings } from '../../extensions/debug/src/launch/configuration';
import { fixture } from '../harness/support';

describe('a launch.json of version 1', () => {
  const projectRoot = fixture('stored/v1/debug');
  const at = (name) => path.join(projectRoot, name);
  const [plain, whole, ...attached] = JSON.parse(fs.readFileSync(at('launch.json'), 'utf8')).configurations.map((each) => ({ ...each, projectRoot }));
  const assertHas = (settings, wanted) => assert.deepEqual(settings, { ...settings, ...wanted });

  it('launches as it did', () => {
    assertHas(launchSettings(plain), { mainClass: 'com.example.Shop', cwd: projectRoot, classPaths: [], encoding: 'UTF-8', stopOnEntry: false });
    assertHas(launchSettings(whole), {
      mainClass: 'shop/com.example.Shop', mainFile: at('src/Shop.java'), args: ['--name', 'Café Noir'], vmArgs: ['-Xmx1g'],
      classPaths: ['$Auto', `!${at('lib/old.jar')}`], modulePaths: [at('mods')], sourcePaths: [at('lib/src.zip')], cwd: at('run'),
      env: { MODE: 'test', HOME: undefined }, envFile: at('.env'), encoding: 'windows-1252', console: 'externalTerminal', stopOnEntry: true,
      stepFilters: { skipClasses: ['$Libraries'], skipSynthetics: false, skipStaticInitializers: true, skipConstructors: true },
      javaExec: 'java', javaHome: 'jdk', suspendAllThreads: true, evaluationTimeout: 500, timeout: 9000,
    });
  });

  it('attaches and listens as it did', () => {
    for (const [index, given] of attached.entries()) assertHas(attachSettings(given), { hostName: '127.0.0.1', port: 5005, listen: index === 1 });
  });
});
