import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { ensureProgram } from '../../../scripts/lib/system-packages.mjs';
import { scratch } from '../../../test/harness/support';
import { Client, endAll, jdk } from './client';

const main = (body, head = '') =>
  `${head}public class Main {\n  public static void main(String[] args) {\n    ${body}\n    System.out.println(word); // stop\n  }\n}\n`;
const WORDS = 'package lib; public class Words { public static String first() { return "bean"; } }';
const USER = main('String word = lib.Words.first();', 'package app; ');

async function wordIn(folder, file, { version = 17, env } = {}) {
  const client = await new Client({ env }).start({ cwd: folder, javaExec: jdk(version).java }, (each) => each.breakAt(path.join(folder, file), 'stop'));
  await client.stopped();
  return { word: await client.value('word'), output: client.output, ...(await client.event('beanery.problems')) };
}

async function problemsIn(folder, env) {
  const client = new Client({ env });
  await assert.rejects(client.start({ cwd: folder, javaExec: jdk(17).java }), /The build failed with 1 error\. .*Main.java:3:/);
  return (await client.event('beanery.problems')).problems
    .filter(({ severity }) => severity === 'error')
    .map(({ file, line, column }) => [path.relative(folder, file), line, column]);
}

describe('building before a launch', function () {
  // On a new machine, the tools are installed and Maven downloads its plugins.
  this.timeout(600_000);
  afterEach(endAll);

  it('compiles a plain folder without writing into it, and again after a change', async () => {
    const folder = scratch({ 'my src/app/Main.java': USER, 'my src/lib/Words.java': WORDS, 'my src/Unused.java': 'class Unused { oops }' });
    assert.equal((await wordIn(folder, 'my src/app/Main.java')).word, '"bean"');
    fs.writeFileSync(path.join(folder, 'my src/lib/Words.java'), WORDS.replace('bean', 'tea'));
    assert.equal((await wordIn(folder, 'my src/app/Main.java')).word, '"tea"');
    assert.deepEqual(fs.readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.class')), []);
  });

  it('reports compile errors with their places', async () => {
    assert.deepEqual(await problemsIn(scratch({ 'Main.java': main('String word = missing;') })), [['Main.java', 3, 19]]);
  });

  it('reads sources with a byte-order mark, in UTF-16 and in a Windows code page', async () => {
    const part = (name) => `class ${name} { static String s = "é"; }`;
    const folder = scratch({
      'Main.java': `\ufeff${main('String word = A.s + B.s;')}`,
      'A.java': Buffer.from(`\ufeff${part('A')}`, 'utf16le'),
      'B.java': Buffer.from(part('B'), 'latin1'),
    });
    const { word, problems } = await wordIn(folder, 'Main.java');
    assert.equal(word, '"éé"');
    assert.deepEqual(problems.map(({ file, severity }) => [path.basename(file), severity]), [['B.java', 'warning']]);
  });

  it('starts a compact source file on JDK 25', async () => {
    const folder = scratch({ 'Hello.java': 'void main() {\n  var word = List.of("bean").getFirst();\n  IO.println(word); // stop\n}\n' });
    assert.equal((await wordIn(folder, 'Hello.java', { version: 25 })).word, '"bean"');
  });

  it('runs Maven on the module and those that it needs', async () => {
    ensureProgram('mvn');
    const coordinates = (name) => `<groupId>demo</groupId><artifactId>${name}</artifactId><version>1</version>`;
    const pom = (name, rest) => `<project><modelVersion>4.0.0</modelVersion>${coordinates(name)}${rest}</project>`;
    const parent = `<parent>${coordinates('all')}</parent>`;
    const folder = scratch({
      'pom.xml': pom('all', '<packaging>pom</packaging><modules><module>app</module><module>lib</module></modules><properties>'
        + '<maven.compiler.source>8</maven.compiler.source><maven.compiler.target>8</maven.compiler.target></properties>'),
      'lib/pom.xml': pom('lib', parent),
      'lib/src/main/java/lib/Words.java': WORDS,
      'app/pom.xml': pom(
        'app',
        `${parent}<dependencies><dependency>${coordinates('lib')}</dependency></dependencies><build><directory>made</directory></build>`,
      ),
      'app/src/main/java/app/Main.java': USER,
    });
    const file = 'app/src/main/java/app/Main.java';
    assert.equal((await wordIn(folder, file)).word, '"bean"');
    fs.writeFileSync(path.join(folder, file), USER.replace('first', 'last'));
    assert.deepEqual(await problemsIn(folder), [[file, 3, 28]]);
  });

  it('runs Gradle', async () => {
    ensureProgram('gradle');
    const folder = scratch({
      'settings.gradle': '',
      'build.gradle': 'apply plugin: "java"\ncompileJava.options.debug = false\n',
      'src/main/java/app/Main.java': USER,
      'src/main/java/lib/Words.java': WORDS,
    });
    const env = { GRADLE_OPTS: '-Dorg.gradle.daemon=false', GRADLE_USER_HOME: scratch() };
    assert.equal((await wordIn(folder, 'src/main/java/app/Main.java', { env })).word, '"bean"');
  });

  it('runs Ant, or javac where the project needs what only its IDE had', async () => {
    ensureProgram('ant');
    const project = (classPath) => scratch({
      'build.xml': '<project><property file="nbproject/project.properties"/><target name="compile"><mkdir dir="${build.classes.dir}"/>'
        + '<javac srcdir="src" destdir="${build.classes.dir}" debug="${javac.debug}" includeantruntime="false"/></target></project>',
      'nbproject/project.properties': `build.dir=build\nbuild.classes.dir=\${build.dir}/classes\nrun.classpath=${classPath}:\\\n  \${build.classes.dir}\n`,
      'src/app/Main.java': USER,
      'src/lib/Words.java': WORDS,
    });
    const [withAnt, withJavac] = [
      await wordIn(project(''), 'src/app/Main.java'),
      await wordIn(project('${libs.absolutelayout.classpath}'), 'src/app/Main.java'),
    ];
    assert.deepEqual([withAnt.word, withJavac.word], ['"bean"', '"bean"']);
    assert.match(withAnt.output, /BUILD SUCCESSFUL/);
    assert.match(withJavac.output, /so javac builds the project/);
  });
});
