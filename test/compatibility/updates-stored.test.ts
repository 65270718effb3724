import assert from 'node:assert/strict';
import { mergeEntries } from '@shared/platform/layers/merge';
import { readLayer } from '@shared/platform/layers/read';
import { loadCentre } from '../../extensions/updates/src/model/catalog/fetch';
import { registeredCentres } from '../../extensions/updates/src/model/centres/registered';
import { CentreStore } from '../../extensions/updates/src/model/centres/store';
import { carryOut, describeOutcome } from '../../extensions/updates/src/model/install/carry-out';
import { catalogUrlOf } from '../../extensions/updates/src/model/location';
import { planInstall, requestFor } from '../../extensions/updates/src/model/plan/plan';
import { Stock } from '../../extensions/updates/src/model/plan/stock';
import { CENTRES_FOLDER } from '../../extensions/updates/src/model/registration';
import { readSuite } from '../../extensions/updates/src/model/suite/definition';
import { readVsix } from '../../extensions/updates/src/model/vsix/read';
import { EDITOR } from '../../extensions/updates/test/support';
import { fixture, scratch } from '../harness/support';

const sample = (name) => fixture('stored/v1/updates', name);
const centresOf = (more) => registeredCentres({ user: [], layer: [], workspace: [], allowed: [], off: [], ...more });

describe('what Updates wrote in version 1', () => {
  it('opens as a centre that a suite can be installed from', async () => {
    const { offers, problems } = await loadCentre({ name: 'Team', url: catalogUrlOf(sample('centre')) });
    const [greeter, words] = ['acme.greeter', 'acme.words'].map((id) => offers.find((offer) => offer.id === id));
    assert.deepEqual([problems, greeter.category, greeter.dependencies, greeter.requires, words.provides, words.licence], [
      [], 'Education', [{ id: 'acme.words', range: '>=1.1.0' }], ['acme.language'], ['acme.language'], { name: 'MIT', text: 'Use it <freely> & well.' },
    ]);
    const { steps } = planInstall([requestFor({ id: 'acme.desk', range: '*' })], new Stock(offers, [], EDITOR));
    const outcome = await carryOut(steps.map(({ offer }) => offer), () => undefined);
    assert.equal(describeOutcome(outcome, 'installed'), 'Installed: Wörter 1.2.0, greeter 1.0.0, Desk 2.0.0.');
  });

  it("opens as a registered centre's last catalog, without its server", () => {
    const store = new CentreStore(scratch(sample('catalogs')));
    store.register(centresOf({ user: [{ name: 'Team', url: 'http://127.0.0.1:48731/tools' }] }));
    assert.deepEqual(store.states[0].offers.map(({ distribution }) => distribution).sort(),
      ['desk-2.0.0', 'greeter-1.0.0', 'words-1.2.0'].map((name) => `http://127.0.0.1:48731/tools/acme.${name}.vsix`));
  });

  it('opens as an extension that registers a centre', () => {
    const { release, text } = readVsix(sample('centres.team-tools-1.0.0.vsix'));
    const { entries } = readLayer({ owner: release.id, uri: 'file:///layer.xml', text: text('layer.xml') });
    const folder = mergeEntries(entries)[0].children[0];
    const [{ name, url, status }] = centresOf({ layer: folder.children });
    assert.deepEqual([folder.path, name, url, status], [CENTRES_FOLDER, 'Team Tools', 'https://centre.invalid/tools/updates.xml', 'on']);
  });

  it('opens as a suite file', () => {
    const { id, version, title, local, welcome, startup, settings } = readSuite(sample('suite'));
    assert.deepEqual([id, version, title, local, welcome.text, welcome.actions[0].title, startup, settings], [
      'acme.desk', '2.0.0', 'Desk', [sample('suite/greeter'), sample('suite/words')], sample('suite/welcome.md'), 'New File',
      ['workbench.view.explorer'], { 'window.zoomLevel': 1 },
    ]);
  });
});
