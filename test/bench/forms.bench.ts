import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import { findFiles } from '@shared/cli/files';
import { jdkTool } from '@shared/java/jdk';
import { designStateOf } from '../../extensions/forms/src/host/design-state';
import { driftOf } from '../../extensions/forms/src/model/java/drift';
import { Painter } from '../../extensions/forms/src/model/picture/painter';
import { moving } from '../../extensions/forms/src/webview/drags';
import { Scene } from '../../extensions/forms/src/webview/scene';
import { bean, button, fixed, freeDesign, gap, label, par, seq, stretch } from '../../extensions/forms/test/form-builder';
import { generated, newHelper, projectOf, withValue } from '../../extensions/forms/test/support';
import { ensureProgram } from '../../scripts/lib/system-packages.mjs';
import { compile, runJava, testJdk } from '../harness/java';
import { alternate, milliseconds, tenTimes, timeOf } from '../harness/measure';
import { beanery, fixture, scratch } from '../harness/support';

/** Rows of a label, a field and a button, in Free Design. */
function rowsForm(count, className = 'Demo') {
  const rows = Array.from({ length: count }, (_, row) => row);
  const column = (name, spring) => par('leading', ...rows.map((row) => spring(`${name}${row}`)));
  return generated({
    layout: freeDesign(
      seq(gap(), column('label', fixed), gap(), column('field', (name) => stretch(name, 420)), gap(), column('button', fixed), gap()),
      seq(gap(), ...rows.flatMap((row) => [par('baseline', fixed(`label${row}`), fixed(`field${row}`), fixed(`button${row}`)), gap()]))),
    children: rows.flatMap((row) => [label(`label${row}`, `Ingredient ${row}:`), bean('JTextField', `field${row}`, { set: { text: `${row} spoons` } }), button(`button${row}`, 'Browse...')]),
  }, className);
}

/** What the page works out for one move of the pointer: the mean of a sweep over the form. A drag's first frame also indexes the guides, and is left out. */
async function dragFrameOf(painter, rows) {
  const pair = rowsForm(rows);
  const scene = new Scene(designStateOf(pair, 'Form', { find: () => undefined }).parts, await painter.measure(pair, {}, pair.form), 'Form');
  const { width, height } = scene.picture;
  const drag = moving(scene, [scene.part('button3')], scene.measure('button3'));
  drag({ x: 1, y: 1 }, true);
  return () => milliseconds(() => {
    for (let frame = 0; frame < 1000; frame++) assert.ok(drag({ x: (frame * 7) % width, y: (frame * 13) % height }, true).gesture);
  });
}

const residentMebibytes = (pid) => Number(execFileSync('ps', ['-o', 'rss=', '-p', String(pid)], { encoding: 'utf8' })) / 1024;

/** Both programs get the same list of files: the forms below BEANERY_BENCH_FORMS, or else 700 generated ones of 3 to 30 components. */
async function checkRow() {
  const folder = process.env.BEANERY_BENCH_FORMS ?? projectOf(Array.from({ length: 700 }, (_, index) => rowsForm(1 + (index % 10), `Demo${index}`)));
  const files = findFiles([folder], ['.form']).map(({ file }) => file);
  const xmllint = ensureProgram('xmllint');
  const times = await alternate(7, () => timeOf(['form', 'check', ...files]), () => milliseconds(() => execFileSync(xmllint, ['--noout', ...files], { stdio: 'ignore' })));
  return { name: `check ${files.length} forms`, ...times, unit: 'ms', atMost: 12, against: 'xmllint --noout on the same .form files' };
}

function largeFormRows() {
  const [usual, large] = [20, 200].map((rows) => path.join(projectOf([rowsForm(rows)]), 'src/demo/Demo.form'));
  const rowsFor = (name, argsFor) => tenTimes(name, 'a form of 60 components', argsFor(usual), argsFor(large));
  return [...rowsFor('check', (form) => ['form', 'check', form]), ...rowsFor('render', (form) => ['form', 'render', form, '--out', scratch()])];
}

export async function measure() {
  let pair = rowsForm(20);
  const folder = projectOf([pair]);
  const classes = compile([folder, fixture('forms/baseline')]);
  const out = scratch();
  const first = await alternate(9,
    () => milliseconds(() => assert.equal(beanery(['form', 'render', folder, '--out', out]).status, 0)),
    () => milliseconds(() => runJava([classes], ['Baseline'])));

  const helper = newHelper();
  const painter = new Painter(helper);
  const warm = spawn(jdkTool(testJdk(), 'java'), ['-Djava.awt.headless=true', '-cp', classes, 'Baseline', 'warm']);
  const baseline = async () => {
    warm.stdin.write('\n');
    return Number((await once(warm.stdout, 'data'))[0]);
  };
  // All that the editor does for an edit, short of VS Code's own part: both files, the picture, and the check for drift.
  const edit = (round) => milliseconds(async () => {
    pair = withValue(pair, 'label7.text', `Sugar ${round}:`);
    const drawing = painter.draw(pair);
    await new Promise(setImmediate);
    assert.deepEqual(driftOf(pair.form, pair.guardedJava), []);
    await drawing;
  });
  try {
    await alternate(100, edit, baseline);
    const early = residentMebibytes(helper.pid);
    const edited = await alternate(500, edit, baseline);
    const late = residentMebibytes(helper.pid);
    const dragged = await alternate(41, await dragFrameOf(painter, 134), await dragFrameOf(painter, 7));
    return [
      { name: 'first picture of 60 components', ...first, unit: 'ms', atMost: 1.5, against: 'a cold java that paints the compiled form' },
      { name: 'edit to picture', ...edited, unit: 'ms', atMost: 1.5, against: 'a warm build, paint and ImageIO PNG' },
      { name: 'drag frame with 402 components', ...dragged, unit: 'µs', atMost: 2, against: 'one with 21' },
      { name: "helper's memory after 500 more edits", ours: late, baseline: early, unit: 'MiB', atMost: 1.1, against: 'its memory after the first 100' },
      { name: "helper's memory", ours: late, baseline: 250, unit: 'MiB', atMost: 1, against: 'the limit' },
      await checkRow(),
      ...largeFormRows(),
    ];
  } finally {
    helper.dispose();
    warm.kill();
  }
}
