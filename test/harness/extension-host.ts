// Runs the API suites (test/api/*.api.ts) inside a real VS Code's extension host.
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { downloadAndUnzipVSCode, runTests } from '@vscode/test-electron';
import { buildSync } from 'esbuild';
import { profileArguments, startCodeServer, workbenchUrl } from '../../scripts/lib/code-server.mjs';
import { cacheFolder, memberFolder, members, vsixOf } from '../../scripts/lib/project.mjs';
import { writeVsix } from '../../scripts/lib/vsix.mjs';
import { eventually, fixture, ROOT, scratch } from './support';
import { openPage } from './workbench';

const DESKTOP_VERSION = '1.100.3';

/** Desktop VS Code, where there is a display and its download can be reached. */
async function desktopExecutable() {
  const hasDisplay = process.platform !== 'linux' || process.env.DISPLAY || process.env.WAYLAND_DISPLAY;
  if (process.env.BEANERY_TEST_HOST === 'code-server' || !hasDisplay) return undefined;
  try {
    return await downloadAndUnzipVSCode({ version: DESKTOP_VERSION, cachePath: path.join(cacheFolder, 'desktop') });
  } catch (error) {
    console.log(`Desktop VS Code could not be downloaded (${error.message}), so code-server is the host.`);
    return undefined;
  }
}

/** An extension whose only code is the suites and their runner. */
function bundleSuites(suites, resultFile) {
  const manifest = { name: 'api-suites', publisher: 'beanery-tests', version: '0.0.0', engines: { vscode: '^1.100.0' }, main: 'main.js', extensionKind: ['workspace'] };
  const folder = scratch({ 'package.json': JSON.stringify(manifest), 'main.js': '' });
  const loaders = suites.map((file) => `() => require(${JSON.stringify(file)})`).join(', ');
  buildSync({
    stdin: { resolveDir: __dirname, contents: `exports.run = () => require('./suite-runner').runSuites([${loaders}], ${JSON.stringify(resultFile)});` },
    bundle: true, platform: 'node', external: ['vscode'], logLevel: 'error', outfile: path.join(folder, 'runner.js'),
    tsconfig: path.join(ROOT, 'tsconfig.json'),
    // Bundling moves the code that finds the checkout from its own place.
    define: { 'process.env.BEANERY_ROOT': JSON.stringify(ROOT), 'import.meta.url': JSON.stringify(pathToFileURL(path.join(ROOT, 'scripts/lib/project.mjs'))) },
  });
  return folder;
}

/** Returns one `{title, error}` per test. The suites find an empty folder as their workspace. */
export async function runInExtensionHost(suites) {
  const resultFile = path.join(scratch(), 'results.json');
  const suiteFolder = bundleSuites(suites, resultFile);
  const strangers = fs.readdirSync(fixture('extensions')).map((name) => fixture('extensions', name));
  const [runner, workspace, profile] = [path.join(suiteFolder, 'runner.js'), scratch(), scratch()];
  const results = () => JSON.parse(fs.readFileSync(resultFile, 'utf8'));

  const desktop = await desktopExecutable();
  if (desktop) {
    const launchArgs = [workspace, '--disable-workspace-trust', ...profileArguments(profile)];
    const extensionDevelopmentPath = [suiteFolder, ...members().map(memberFolder), ...strangers];
    await runTests({ vscodeExecutablePath: desktop, extensionDevelopmentPath, extensionTestsPath: runner, launchArgs });
    return results();
  }
  // The browser workbench takes one development path only, so the other extensions are installed.
  const vsixFiles = members().map((member) => vsixOf(memberFolder(member)));
  for (const folder of strangers) vsixFiles.push(await writeVsix(folder, path.join(scratch(), 'stranger.vsix')));
  const server = await startCodeServer({ profile, vsixFiles });
  const payload = [['extensionDevelopmentPath', suiteFolder], ['extensionTestsPath', runner]];
  const { browser } = await openPage(server, workbenchUrl(server.url, workspace, payload));
  try {
    return await eventually('the API suites to end', results, 900_000);
  } finally {
    await browser.close();
    await server.stop();
  }
}
