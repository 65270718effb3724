import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { buildSync } from 'esbuild';
import { memberFolder, members, readJson } from '../scripts/lib/project.mjs';
import { filesBelow, ROOT } from './harness/support';

const manifests = members().map((member) => ({ member, ...readJson(path.join(memberFolder(member), 'package.json')) }));

describe('the pack', () => {
  it('has members that need core alone, and that nothing starts but their use', () => {
    for (const { member, extensionDependencies = [], activationEvents = [], extensionKind } of manifests) {
      assert.deepEqual([extensionDependencies, extensionKind], [member === 'core' ? [] : ['beanery.beanery-core'], ['workspace']], member);
      assert.deepEqual(activationEvents.filter((event) => /^(\*|onStartupFinished|workspaceContains|onFileSystem:file)/.test(event)), [], member);
    }
  });

  it('has a walkthrough whose commands and pictures exist', () => {
    const commands = manifests.flatMap(({ contributes }) => [
      ...contributes.commands.map(({ command }) => command), ...Object.values(contributes.views ?? {}).flat().map(({ id }) => `${id}.focus`),
    ]);
    const [{ steps }] = readJson(path.join(ROOT, 'package.json')).contributes.walkthroughs;
    const linked = steps.flatMap(({ description }) => [...description.matchAll(/\(command:([\w.]+)/g)].map(([, id]) => id));
    assert.ok(linked.length >= steps.length);
    assert.deepEqual(linked.filter((id) => !commands.includes(id)), []);
    assert.deepEqual(steps.map(({ media }) => media.image).filter((file) => !fs.existsSync(path.join(ROOT, file))), []);
  });

  it('has docs whose links all lead to a file', () => {
    const pages = [path.join(ROOT, 'README.md'), ...filesBelow('docs', '.md')];
    const links = pages.flatMap((page) => [...fs.readFileSync(page, 'utf8').replace(/```[^]*?```|`[^`\n]*`/g, '').matchAll(/\]\(([^)#:]+)[)#]/g)].map(([, link]) => path.resolve(page, '..', link)));
    assert.ok(links.length > pages.length);
    assert.deepEqual(links.filter((file) => !fs.existsSync(file)), []);
  });

  it('has no files that import each other in a circle', () => {
    const entryPoints = ['shared', 'extensions'].flatMap((folder) => filesBelow(folder, '.ts')).filter((file) => !/[\\/](test|dist)[\\/]|\.d\.ts$/.test(path.relative(ROOT, file)));
    const contents = entryPoints.map((file) => `import ${JSON.stringify(file)};`).join('');
    const { inputs } = buildSync({
      stdin: { contents, resolveDir: ROOT }, absWorkingDir: ROOT, bundle: true, write: false, metafile: true, platform: 'node', packages: 'external',
      loader: { '.css': 'empty' }, tsconfig: path.join(ROOT, 'tsconfig.json'), logLevel: 'error',
    }).metafile;
    const [done, circles] = [new Set(), []];
    const visit = (file, trail) => {
      if (trail.includes(file)) circles.push(trail.slice(trail.indexOf(file)).join(' → '));
      else if (!done.has(file)) for (const each of inputs[file].imports.filter(({ external }) => !external)) visit(each.path, [...trail, file]);
      if (!trail.includes(file)) done.add(file);
    };
    visit('<stdin>', []);
    assert.ok(done.size > entryPoints.length);
    assert.deepEqual(circles, []);
  });
});
