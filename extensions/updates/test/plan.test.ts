import assert from 'node:assert/strict';
import fc from 'fast-check';
import semver from 'semver';
import { dependencyFrom } from '../src/model/module';
import { planInstall, requestFor, requestOf, requestToUpdate } from '../src/model/plan/plan';
import { planRemoval } from '../src/model/plan/removal';
import { Stock } from '../src/model/plan/stock';
import { EDITOR, offer } from './support';

const plan = (names, offers, installed = []) =>
  planInstall(names.map((name) => requestFor(dependencyFrom(`t.${name}`))), new Stock(offers, installed, EDITOR));
const labels = ({ steps, problems }) => (assert.deepEqual(problems, []), steps.map(({ offer: { name, version } }) => `${name}@${version}`));
const refusal = ({ steps, problems }) => (assert.deepEqual(steps, []), problems.join('\n'));

describe('updates: a plan', () => {
  it('takes dependencies, members and tokens from any centre, in order, and says why', () => {
    const result = plan(['pack'], [
      offer('pack', { packs: ['app'] }), offer('app', { needs: ['lib'], requires: ['db'] }),
      offer('lib', { centre: 'Other' }), offer('h2', { provides: ['db'], needs: ['lib'], centre: 'Third' }), offer('unrelated'),
    ]);
    assert.deepEqual(labels(result), ['lib@1.0.0', 'h2@1.0.0', 'app@1.0.0', 'pack@1.0.0']);
    assert.deepEqual(result.steps.map(({ reason }) => reason), ['Needed by app', 'Provides db for app', 'Part of pack', undefined]);
  });

  it('takes the newest version that this VS Code can run, for its platform, and no pre-release', () => {
    const { steps } = plan(['a'], [
      offer('a@1.9.0'), offer('a@1.10.0'), offer('a@1.10.0', { platform: 'linux-x64' }), offer('a@2.0.0', { engine: '^1.200.0' }),
      offer('a@3.0.0', { platform: 'win32-x64' }), offer('a@4.0.0-beta.1'),
    ]);
    assert.deepEqual(steps.map(({ offer: { version, platform } }) => [version, platform]), [['1.10.0', 'linux-x64']]);
  });

  it('reads engine ranges as VS Code does', () => {
    const runs = (engine) =>
      planInstall([requestOf(offer('a', { engine }))], new Stock([], [], { ...EDITOR, version: '1.101.0-insider' })).steps.length > 0;
    assert.deepEqual(
      ['^0.10.0', '*', '^1.101.0-20250601', '1.101.x', '>=1.50.0', '^1.102.0', '1.100.0'].map(runs), [true, true, true, true, true, false, false],
    );
  });

  it('leaves alone what is installed or built in, and adds no second provider', () => {
    const offers = [
      offer('app', { needs: ['lib', 'z'], requires: ['db', 'log'] }), offer('lib@2.0.0'),
      offer('a', { provides: ['db', 'log'] }), offer('z', { provides: ['db'] }),
    ];
    offers[0].dependencies.push({ id: 'vscode.git', range: '*' });
    assert.deepEqual(labels(plan(['app'], offers, [offer('lib'), offer('logger', { provides: ['log'] })])), ['z@1.0.0', 'app@1.0.0']);
  });

  it('goes back to an older version whose needs can be met, and says so', () => {
    const result = plan(['app'], [offer('app@2.0.0', { needs: ['gone'] }), offer('app@1.0.0')]);
    assert.deepEqual(labels(result), ['app@1.0.0']);
    assert.match(result.notes[0], /t\.app 2\.0\.0 is passed over: t\.app 2\.0\.0 needs t\.gone, but no centre offers it/);
  });

  it('updates an installed extension that the update would break, or else refuses', () => {
    const installed = [offer('lib'), offer('user', { needs: ['lib@^1.0.0'] })];
    assert.deepEqual(
      labels(plan(['lib@2'], [offer('lib@2.0.0'), offer('user@1.1.0', { needs: ['lib@^2.0.0'] })], installed)), ['lib@2.0.0', 'user@1.1.0'],
    );
    assert.match(refusal(plan(['lib@2'], [offer('lib@2.0.0')], installed)), /installed t\.user 1\.0\.0 needs t\.lib \^1\.0\.0/);
  });

  it('holds one update back without losing the others, and does not bring back a member that was removed', () => {
    const installed = [offer('a'), offer('pack', { packs: ['removed'] })];
    const stock = new Stock(
      [offer('a@2.0.0', { needs: ['gone'] }), offer('pack@2.0.0', { packs: ['removed', 'new'] }), offer('removed'), offer('new')], installed, EDITOR,
    );
    const result = planInstall(installed.map((module) => requestToUpdate(module, stock)), stock);
    assert.deepEqual(labels(result), ['new@1.0.0', 'pack@2.0.0']);
    assert.match(result.notes.join(), /t\.a 2\.0\.0 is passed over/);
  });

  it('explains every missing dependency, token and incompatible version at once', () => {
    const text = refusal(plan(['app', 'nothing'], [
      offer('app', { needs: ['gone', 'old@^2.0.0', 'future', 'native'], requires: ['db'] }),
      offer('old'), offer('future', { engine: '^1.200.0' }), offer('native', { platform: 'win32-x64' }),
    ]));
    for (const part of [
      'You asked for t.nothing, but no centre offers it', 't.app 1.0.0 needs t.gone, but no centre offers it',
      't.old ^2.0.0, but the centres offer only 1.0.0',
      'needs VS Code ^1.200.0, not 1.100.3', 'is built for win32-x64, not linux-x64', 'requires the token "db"',
    ]) assert.ok(text.includes(part), `${part} in ${text}`);
  });

  it('explains a conflict and a cycle, but takes a member that depends on its pack', () => {
    const conflict = [offer('a', { needs: ['lib@1'] }), offer('b', { needs: ['lib@2'] }), offer('lib'), offer('lib@2.0.0')];
    assert.match(refusal(plan(['a', 'b'], conflict)), /t\.b 1\.0\.0 needs t\.lib 2, but t\.a 1\.0\.0 needs t\.lib 1, and only one version/);
    assert.match(
      refusal(plan(['a'], [offer('a', { needs: ['b'] }), offer('b', { needs: ['a'] })])), /cycle.*t\.(a|b) 1\.0\.0 → t\.[ab] 1\.0\.0 → t\.\1 /,
    );
    assert.deepEqual(labels(plan(
      ['pack'], [offer('pack', { packs: ['m', 'n'] }), offer('m', { needs: ['pack'] }), offer('n')],
    )), ['n@1.0.0', 'pack@1.0.0', 'm@1.0.0']);
  });

  it('follows a chain of 10,000, and finds its broken end without trying every mix of versions', () => {
    const chain = Array.from(
      { length: 10_000 }, (_, at) => ['1.0.0', '2.0.0'].map((version) => offer(`m${at}@${version}`, { needs: [`m${at + 1}`] })),
    ).flat();
    assert.equal(plan(['m0'], [...chain, offer('m10000')]).steps.length, 10_001);
    assert.match(refusal(plan(['m0'], chain)), /^t\.m9999 2\.0\.0 needs t\.m10000, but no centre/);
  });
});

describe('updates: every plan, on random catalogs', () => {
  const NAMES = ['a', 'b', 'c', 'd', 'e'];
  const some = (values, maxLength) => fc.uniqueArray(fc.constantFrom(...values), { maxLength });
  const ranged = (maxLength) => fc.uniqueArray(
    fc.tuple(fc.constantFrom(...NAMES), fc.constantFrom('*', '*', '*', '>=2.0.0', '<3.0.0', '1')).map((pair) => pair.join('@')),
    { maxLength, selector: (text) => text[0] },
  );
  const module = fc.record({
    label: fc.tuple(fc.constantFrom(...NAMES), fc.constantFrom('1.0.0', '2.0.0', '3.0.0')).map((pair) => pair.join('@')),
    needs: ranged(2), packs: ranged(1), provides: some(['x', 'y'], 2), requires: some(['x', 'y'], 1), circular: fc.integer({ min: 0, max: 9 }),
    engine: fc.constantFrom('^1.100.0', '^1.100.0', '^1.100.0', '^1.90.0', '^1.200.0'), centre: fc.constantFrom('One', 'Two'),
  }).map(({ label, needs, circular, ...rest }) => offer(label, { ...rest, needs: needs.filter((need) => circular === 0 || need[0] > label[0]) }));
  const world = fc.record({
    offers: fc.array(module, { minLength: 6, maxLength: 16, size: 'max' }),
    installed: fc.uniqueArray(module, { maxLength: 3, selector: ({ id }) => id }),
    names: fc.uniqueArray(fc.constantFrom(...NAMES), { minLength: 1, maxLength: 2 }),
  });

  const has = (state, { id, range }) => state.some((each) => each.id === id && semver.satisfies(each.version, range));
  const supplies = (state, token) => state.some(({ provides }) => provides.includes(token));

  /** The rules that the extensions after a plan must keep, written without the planner's code. */
  function isComplete(added, { installed, names }) {
    const state = [...installed.filter(({ id }) => !added.some((each) => each.id === id)), ...added];
    const before = (id) => installed.find((each) => each.id === id);
    const wasRemoved = (pack, { id }) => !before(id) && before(pack.id)?.members.some((member) => member.id === id);
    return names.every((name) => has(state, { id: `t.${name}`, range: '*' })) && state.every((each) => (added.includes(each)
      ? semver.satisfies(EDITOR.version, each.engine) && semver.gt(each.version, before(each.id)?.version ?? '0.0.0')
        && each.dependencies.every((need) => has(state, need)) && each.requires.every((token) => supplies(state, token))
        && each.members.every((member) => has(state, member) || wasRemoved(each, member))
      : each.dependencies.every((need) => has(state, need) || !has(installed, need))
        && each.requires.every((token) => supplies(state, token) || !supplies(installed, token))));
  }

  const everyChoice = (offers) => NAMES.reduce((choices, name) =>
    choices.flatMap((choice) => [choice, ...offers.filter((each) => each.name === name).map((each) => [...choice, each])]), [[]]);

  it('is complete and ordered, holds nothing needless, and is refused only where no choice of versions would do', () => {
    const seen = { planned: 0, long: 0, refused: 0, cycles: 0 };
    fc.assert(fc.property(world, (given) => {
      const { steps, problems } = plan(given.names, given.offers, given.installed);
      const added = steps.map((step) => step.offer);
      if (problems.length > 0) {
        const isCycle = problems[0].includes('cycle');
        seen[isCycle ? 'cycles' : 'refused']++;
        assert.deepEqual(steps, []);
        if (!isCycle) assert.ok(!everyChoice(given.offers).some((choice) => isComplete(choice, given)), problems[0]);
        return;
      }
      seen[added.length > 2 ? 'long' : 'planned']++;
      assert.ok(isComplete(added, given));
      assert.equal(new Set(added.map(({ id }) => id)).size, added.length);
      const state = [...given.installed.filter(({ id }) => !added.some((each) => each.id === id)), ...added];
      const uses = (user, used) =>
        [...user.dependencies, ...user.members].some(({ id }) => id === used.id) || used.provides.some((token) => user.requires.includes(token));
      const leadsTo = (from, to, visited = new Set()) =>
        from === to || (!visited.has(from) && state.some((next) => uses(from, next) && leadsTo(next, to, visited.add(from))));
      for (const [index, each] of added.entries()) {
        const later = added.slice(index + 1);
        const awaited = (candidates) => later.some((other) => candidates(other) && !leadsTo(other, each));
        assert.ok(!later.some((other) => each.dependencies.some(({ id }) => id === other.id)), 'a dependency comes first');
        assert.ok(!awaited((other) => each.members.some(({ id }) => id === other.id)), 'a member comes first, unless it leads back to its pack');
        for (const token of each.requires) {
          const providers = state.filter(({ provides }) => provides.includes(token));
          assert.ok(providers.some((other) => !later.includes(other) || leadsTo(other, each)), 'a provider comes first, unless it leads back');
        }
        const isWanted = given.names.includes(each.name) || given.installed.some(({ id }) => id === each.id);
        assert.ok(isWanted || state.some((other) => other !== each && uses(other, each)), 'something needs it');
      }
    }), { seed: 20_260_111, numRuns: 2000 });
    assert.ok(Object.values(seen).every((count) => count >= 30), JSON.stringify(seen));
  });
});

describe('updates: a removal', () => {
  it('takes what depends on the extension first, and warns of a token that is lost', () => {
    const installed = [
      offer('lib', { provides: ['db', 'log'] }), offer('app', { needs: ['lib'] }), offer('top', { needs: ['app'] }),
      offer('report', { requires: ['db', 'log'] }), offer('logger', { provides: ['log'] }),
    ];
    const { modules, reasons, warnings } = planRemoval(['t.lib'], installed);
    assert.deepEqual(modules.map(({ name }) => name), ['top', 'app', 'lib']);
    assert.equal(reasons.get('t.top'), 'depends on app');
    assert.deepEqual(warnings, ['report requires "db" from lib, and may stop working.']);
  });

  it("names a pack's members, and what depends on those", () => {
    const { modules } = planRemoval(
      ['t.pack'], [offer('pack', { packs: ['m', 'absent'] }), offer('m'), offer('fan', { needs: ['m'] }), offer('other')],
    );
    assert.deepEqual(modules.map(({ name }) => name), ['fan', 'm', 'pack']);
  });
});
