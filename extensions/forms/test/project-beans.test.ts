import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { jdkOf, librariesOf } from '@shared/java/build/libraries';
import { builtClassPath } from '@shared/java/class-path';
import { findProject } from '@shared/java/project';
import { ensureProgram } from '../../../scripts/lib/system-packages.mjs';
import { compile, mavenJar, testJdk } from '../../../test/harness/java';
import { fixture, ROOT, scratch } from '../../../test/harness/support';
import { changeHandlers, eventSlotsOf } from '../src/model/edit/handlers';
import { propertyList } from '../src/model/edit/property-list';
import { viewOf } from '../src/model/edit/property-view';
import { EDITORS } from '../src/model/editors/built-in';
import { changeByEditor, subjectOf } from '../src/model/editors/session';
import { perform } from '../src/model/gestures/perform';
import { driftOf } from '../src/model/java/drift';
import { Painter } from '../src/model/picture/painter';
import { classesInJar } from '../src/model/project/bean-sources';
import { loadPair } from '../src/model/project/stored-pair';
import { Workspace } from '../src/model/project/workspace';
import { bean, layout } from './form-builder';
import { generated, newHelper, pairOf, probe, projectOf } from './support';

describe("a project's own beans", () => {
  let helper, painter, options;
  const pair = generated({ layout: layout('Flow'), children: [bean('shop.Card', 'card')] });
  const card = (from) => from.form.components.get('card');
  before(() => {
    helper = newHelper();
    painter = new Painter(helper);
    options = { classPath: [compile([fixture('forms/beans')])] };
  });
  after(() => helper.dispose());

  it('have the name, icon and properties that their BeanInfo chooses', async () => {
    const [known, missing] = await painter.classes(['shop.Card', 'shop.Gone'], 'instance', options);
    assert.deepEqual({ ...known, icon: known.icon.slice(0, 14) },
      { name: 'shop.Card', base: 'javax.swing.JPanel', displayName: 'Shop Card', isVisual: true, isContainer: true, delegate: 'getBody', icon: 'data:image/png' });
    assert.match(missing.problem, /not on the class path/);
    assert.deepEqual([...propertyList(card(pair), await painter.describe(pair, 'card', options)).keys()].sort(), ['background', 'format', 'heading']);
  });

  it('are edited through the tags, text and Java of their own property editor', async () => {
    const format = async (from) => propertyList(card(from), await painter.describe(from, 'card', options)).get('format');
    const { value, editor } = viewOf(pair, card(pair), await format(pair));
    assert.deepEqual([value, editor.choices.map(({ label }) => label)], ['small', ['small', 'large']]);
    const code = await painter.javaFor(pair, 'card', 'format', 'large', options);
    const changed = pair.after(changeByEditor(EDITORS.customCode, { code }, [subjectOf(pair, card(pair), await format(pair))]));
    assert.match(changed.java.text, /card.setFormat\(shop.Card.LARGE\);/);
    assert.equal(viewOf(changed, card(changed), await format(changed)).value, 'large');
    await assert.rejects(painter.javaFor(pair, 'card', 'format', 'huge', options), /No such format/);
  });

  it('take children into their delegate and handlers for their own events, and run so', async () => {
    const gesture = async (from, wanted) => from.after((await perform(from, wanted, (form, container) => painter.measure(from, { ...options, container }, form))).change());
    const [{ base, isContainer, delegate }] = await painter.classes(['shop.Card'], 'instance', options);
    let built = await gesture(generated({ layout: layout('Flow') }), { kind: 'add', item: { className: 'shop.Card', nature: 'component', base, isContainer, delegate }, drop: { container: 'Form' } });
    built = await gesture(built, { kind: 'add', item: { className: 'javax.swing.JLabel', nature: 'component' }, drop: { container: 'card1' } });
    const slot = eventSlotsOf(built.form.components.get('card1'), await painter.describe(built, 'card1', options)).find(({ event }) => event === 'flipped');
    built = built.after(changeHandlers(built, ['card1'], slot, ['turned']).change());
    assert.match(built.java.text, /void flipping[^]*card1.getBody\(\).setLayout/);
    const drawn = (await painter.draw(built, options)).components.find(({ name }) => name === 'jLabel1');
    const running = probe(projectOf([built]), ['Demo'], options).get('Demo.jLabel1').box;
    assert.deepEqual([running.y, running.width], [drawn.y, drawn.width]);

    const asNetBeansHasIt = pairOf(built.texts.formText.replace(/.*"containerDelegate".*\n/, ''), built.java.text);
    assert.deepEqual(driftOf(asNetBeansHasIt.form, asNetBeansHasIt.guardedJava), []);
  });

  it('are found in a JAR', async () => {
    const jar = mavenJar('com.toedter:jcalendar:1.4');
    const usable = (await painter.classes(classesInJar(jar).all, 'class', { classPath: [jar] })).filter(({ problem }) => !problem).map(({ name }) => name);
    assert.deepEqual(['JDateChooser', 'IDateEditor'].map((name) => usable.includes(`com.toedter.calendar.${name}`)), [true, false]);
  });

  async function librariesAt(root, file) {
    return librariesOf(findProject(root), { file: path.join(root, file), workspace: root, jdk: testJdk() });
  }

  it('draw with the libraries that Maven finds, before anything is built', async () => {
    ensureProgram('mvn');
    const root = scratch(path.join(ROOT, 'samples/table-booking'));
    const { classPath, log } = await librariesAt(root, 'src/main/java/booking/BookingFrame.java');
    assert.deepEqual(classPath.map((jar) => path.basename(jar).replace(/-.*/, '')).sort(), ['flatlaf', 'jcalendar'], log);
    const sample = loadPair(path.join(root, 'src/main/java/booking/BookingFrame.form'), new Workspace()).pair;
    const [flat, metal] = [await painter.draw(sample, { classPath, lookAndFeel: 'auto' }), await painter.draw(sample, { classPath })];
    assert.deepEqual([flat.warnings, flat.components.filter(({ cause }) => cause), fs.existsSync(path.join(root, 'target'))], [[], [], false]);
    assert.notDeepEqual(flat.png, metal.png);
  });

  it('give the cause where Maven fails', async () => {
    const { ok, log } = await librariesAt(scratch({ 'pom.xml': '<project><modelVersion>4.0.0</modelVersion></project>' }), 'A.java');
    assert.deepEqual([ok, /'groupId' is missing/.test(log)], [false, true]);
  });

  it('get the libraries that Gradle finds', async () => {
    ensureProgram('gradle');
    const root = scratch({
      'build.gradle': "apply plugin: 'java'\ndependencies { compileOnly files('elsewhere/only.jar') }\n", 'gradle.properties': 'org.gradle.daemon=false\n', 'elsewhere/only.jar': '', 'src/main/java/A.java': 'broken',
    });
    const { ok, classPath, log } = await librariesAt(root, 'src/main/java/A.java');
    assert.ok(ok && classPath.includes(path.join(root, 'elsewhere/only.jar')), log);
  });

  it('get the libraries and the JDK that a NetBeans project names', () => {
    const ide = scratch({ 'modules/layout.jar': '' });
    const other = scratch({ 'bin/java': '', 'bin/java.exe': '', release: 'JAVA_VERSION="21"' });
    const posix = (file) => file.replaceAll('\\', '/');
    fs.writeFileSync(path.join(ide, 'build.properties'), `libs.layout.classpath=${posix(ide)}/modules/layout.jar\nplatforms.Other.home=${posix(other)}\n`);
    const root = scratch({
      'nbproject/private/private.properties': `user.properties.file=${posix(ide)}/build.properties`,
      'nbproject/project.properties': 'javac.classpath=\\\n    ${libs.layout.classpath}:\\\n    ${libs.unknown.classpath}\nplatform.active=Other\n',
    });
    assert.deepEqual([builtClassPath({ root }), jdkOf(findProject(root), 11).home], [[path.join(ide, 'modules/layout.jar')], other]);
  });
});
