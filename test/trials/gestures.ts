// usage: npm run trial:gestures -- FOLDER [SEED]
// Makes random gestures on copies of the Free Design forms below a folder, and checks each in real Swing.
import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { findFiles } from '@shared/cli/files';
import { jdkTool } from '@shared/java/jdk';
import { Painter } from '../../extensions/forms/src/model/picture/painter';
import { loadPair } from '../../extensions/forms/src/model/project/stored-pair';
import { Workspace } from '../../extensions/forms/src/model/project/workspace';
import { newHelper } from '../../extensions/forms/test/support';
import { mavenJar, testJdk } from '../harness/java';
import { scratch } from '../harness/support';
import { checkedGesture, randomGesture, randomSource } from './random-gestures';

const GESTURES_A_FORM = 3;
const BATCH = 80;

/**
 * A project's libraries are not at hand, so its forms rarely compile alone. This goes on past errors to the end of
 * flow analysis, and gives each source's errors without their line numbers, to compare before and after.
 */
function compileErrors(sources, more = []) {
  const files = sources.map(({ name }, index) => `${index}/${name}`);
  const cwd = scratch(Object.fromEntries(sources.map(({ text }, index) => [files[index], text])));
  const options = ['-J-XX:TieredStopAtLevel=1', '-XDshould-stop.ifError=FLOW', '-XDrawDiagnostics', '-Xmaxerrs', '999999', '-nowarn', '-proc:none', '-implicit:none', '-encoding', 'UTF-8', '-d', scratch()];
  const { stderr, stdout, status } = spawnSync(jdkTool(testJdk(), 'javac'), [...options, ...more, ...files], { cwd, encoding: 'utf8', maxBuffer: 1 << 28 });
  if (status !== 0 && status !== 1) throw new Error(`javac failed: ${stderr.slice(0, 500)}`);
  const lines = (stderr + stdout).split('\n');
  return sources.map(({ name }) => new Set(lines.filter((line) => line.startsWith(`${name}:`)).map((line) => line.replace(/^[^ ]* /, ''))));
}

/** What generated code calls where a form's settings ask for mnemonics. */
const MNEMONICS = 'org.netbeans.api:org-openide-awt:RELEASE126';

/** A new error may only show that the form was compiled alone. So such a form is compiled again, with its project's sources. */
function newErrorInProject({ name, before, after, sourceRoot }) {
  const [old, now] = [before, after].map((text) => compileErrors([{ name, text }], ['-sourcepath', sourceRoot, '-cp', mavenJar(MNEMONICS)])[0]);
  return [...now].find((error) => !old.has(error));
}

/** Batches in which no two files have one name, since javac's raw messages name no folder. */
function batchesOf(results) {
  const batches = [];
  for (const result of results) {
    const batch = batches.find((each) => each.length < BATCH && !each.some(({ name }) => name === result.name));
    if (batch) batch.push(result);
    else batches.push([result]);
  }
  return batches;
}

async function main([folder, firstSeed = '1']) {
  if (!folder) throw new Error('usage: npm run trial:gestures -- FOLDER [SEED]');
  const helper = newHelper();
  const painter = new Painter(helper);
  const counts = { passed: 0, failed: 0, asked: 0, skipped: 0 };
  const results = [];
  const fail = (file, seed, message) => {
    counts.failed++;
    console.log(`${file} (seed ${seed}): ${message}`);
  };
  for (const [index, { file }] of findFiles([path.resolve(process.env.INIT_CWD ?? '.', folder)], ['.form']).entries()) {
    let pair, picture;
    try {
      ({ pair } = loadPair(file, new Workspace()));
      picture = pair.guardedJava && await painter.measure(pair, {}, pair.form);
    } catch (error) {
      console.log(`Left out, since the designer cannot edit it: ${error.message}`);
      continue;
    }
    const result = { file, name: path.basename(pair.texts.javaFile), before: pair.java.text, sourceRoot: pair.resources.sourceRoot, passed: 0, seed: Number(firstSeed) + index * GESTURES_A_FORM };
    for (let round = 0; round < GESTURES_A_FORM; round++) {
      const gesture = randomGesture(pair, picture, randomSource(result.seed + round));
      if (!gesture) {
        counts.skipped += Number(round === 0);
        break;
      }
      try {
        const next = await checkedGesture(painter, pair, picture, gesture);
        ({ pair, picture } = next);
        counts.asked += Number(next.asked);
        result.passed++;
      } catch (error) {
        fail(file, result.seed + round, `${error.message.split('\n')[0]} ${JSON.stringify(gesture)}`);
      }
    }
    if (result.passed > 0) results.push({ ...result, after: pair.java.text });
  }
  helper.dispose();

  for (const batch of batchesOf(results)) {
    const [before, after] = ['before', 'after'].map((when) => compileErrors(batch.map((result) => ({ name: result.name, text: result[when] }))));
    batch.forEach(({ file, seed, passed }, index) => {
      const fresh = [...after[index]].some((error) => !before[index].has(error)) && newErrorInProject(batch[index]);
      if (!fresh) counts.passed += passed;
      else for (let round = 0; round < passed; round++) fail(file, seed + round, `The Java has a new error: ${fresh}`);
    });
  }
  console.log(`${counts.skipped} forms have no Free Design in sight. ${counts.asked} gestures met Java that differs from its form, and took the form's code.`);
  console.log(`${counts.passed} passed, ${counts.failed} failed`);
  process.exitCode = counts.failed > 0 || counts.passed === 0 ? 1 : 0;
}

main(process.argv.slice(2)).catch((error) => {
  console.error(error.message);
  process.exit(2);
});
