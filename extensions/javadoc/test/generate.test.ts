import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { dependencyJars } from '@shared/java/dependencies';
import { findProject } from '@shared/java/project';
import { jdk, runTool } from '../../../test/harness/jdks';
import { ROOT, scratch } from '../../../test/harness/support';
import { dependencyJavadocs } from '../src/model/docs/places';
import { readConfiguration } from '../src/model/generate/configuration';
import { planGeneration } from '../src/model/generate/plan';
import { runJavadoc } from '../src/model/generate/run';

const sample = () => scratch(path.join(ROOT, 'samples/javadoc-roastery'));
const ROASTER = 'src/main/java/roastery/Roaster.java';

const plan = (project, fields = {}, scope = 'project', target = '') =>
  planGeneration({
    target: path.join(project, target),
    scope,
    workspace: project,
    configuration: readConfiguration('test', fields),
    jdkHome: jdk(17).home,
    classPath: [],
    customTags: [],
  });
const run = (planned, onLine = () => {}, signal = new AbortController().signal) => runJavadoc(planned, signal, onLine);

describe('Generate Javadoc', () => {
  const { LC_ALL } = process.env;
  afterEach(() => void (LC_ALL === undefined ? delete process.env.LC_ALL : (process.env.LC_ALL = LC_ALL)));

  it('takes a file, a package, a package tree or the project without its tests', () => {
    const project = sample();
    fs.cpSync(path.join(project, 'src/main'), path.join(project, 'src/test'), { recursive: true });
    assert.deepEqual(['file', 'package', 'packageTree', 'project'].map((scope) => plan(project, {}, scope, ROASTER).size), [1, 1, 2, 2]);
  });

  for (const version of [17, 25]) {
    it(`passes a configuration to JDK ${version}, its text and paths unharmed, also without a locale`, async () => {
      const project = sample();
      process.env.LC_ALL = 'C';
      fs.writeFileSync(path.join(project, 'own.css'), 'body {}');
      fs.writeFileSync(path.join(project, 'element-list'), 'module:java.base\njava.io\n');
      fs.writeFileSync(path.join(project, 'src/main/java/module-info.java'), 'module roastery { exports roastery; exports roastery.stock; }');
      const { status, messages } = await run(
        plan(project, {
          executable: jdk(version).home,
          access: 'private',
          destination: 'my döcs',
          windowTitle: 'Größe',
          header: 'A "b" \\n $HOME #1',
          footer: '<i>foot</i>',
          charset: 'ISO-8859-1',
          styleSheet: 'own.css',
          offlineLinks: ['https://docs.invalid/api .'],
          doclint: false,
        }),
      );
      assert.equal(status, 'done', JSON.stringify(messages));
      const page = fs.readFileSync(path.join(project, 'my döcs/roastery/roastery/Roaster.html'), 'latin1');
      for (const part of [
        '(Größe)',
        'A "b" \\n $HOME #1',
        '<i>foot</i>',
        'own.css',
        'https://docs.invalid/api/java.base/java/io/Writer.html',
        'id="roasted"',
      ]) {
        assert.ok(page.includes(part), part);
      }
    });
  }

  it('gives errors with their place, also in Japanese', async () => {
    const project = sample();
    for (const language of ['en', 'ja']) {
      const { status, messages } = await run(plan(project, { options: [`-J-Duser.language=${language}`] }));
      const { file, line, column } = messages.find(({ severity }) => severity === 'error');
      assert.deepEqual([status, file, line, column], ['failed', path.join(project, ROASTER), 29, 15]);
    }
  });

  it('runs a custom doclet with its options', async () => {
    const project = sample();
    const doclet = scratch({ 'Echo.java': `import java.util.*; import jdk.javadoc.doclet.*; import javax.lang.model.SourceVersion;
      public class Echo implements Doclet {
        public void init(Locale locale, Reporter reporter) {}
        public String getName() { return "Echo"; }
        public SourceVersion getSupportedSourceVersion() { return SourceVersion.latest(); }
        public boolean run(DocletEnvironment environment) { return true; }
        public Set<Option> getSupportedOptions() { return Set.of(new Option() {
          public int getArgumentCount() { return 1; }
          public String getDescription() { return ""; }
          public Kind getKind() { return Kind.STANDARD; }
          public List<String> getNames() { return List.of("-say"); }
          public String getParameters() { return ""; }
          public boolean process(String option, List<String> values) { System.out.println("said " + values); return true; }
        }); }
      }` });
    runTool(17, 'javac', [path.join(doclet, 'Echo.java')]);
    const lines = [];
    const { status } = await run(
      plan(project, { doclet: 'Echo', docletPath: [doclet], docletOptions: ['-say', '${destination}'], destination: 'out' }),
      (line) => lines.push(line),
    );
    assert.deepEqual([status, lines.includes(`said [${path.join(project, 'out')}]`)], ['done', true]);
  });

  it('stops when it is cancelled', async () => {
    const [planned, controller] = [plan(sample(), { doclint: false }), new AbortController()];
    assert.equal((await run(planned, () => controller.abort(), controller.signal)).status, 'cancelled');
    assert.equal(fs.existsSync(path.join(planned.destination, 'index.html')), false);
  });

  it('refuses a faulty configuration by name', () => {
    for (const fields of [{ acess: 'public' }, { access: 'all' }, { links: 'x' }, { offlineLinks: ['x'] }]) {
      assert.throws(() => readConfiguration('Site', fields), /configuration "Site"/);
    }
    assert.throws(() => plan(sample(), { executable: 'no/such/javadoc' }), /no program "no\/such\/javadoc"/);
  });
});

describe('the dependencies of a project', () => {
  function withHome(files, action) {
    const [home, before] = [scratch(files), { ...process.env }];
    Object.assign(process.env, { HOME: home, USERPROFILE: home, GRADLE_USER_HOME: path.join(home, '.gradle') });
    try {
      action();
    } finally {
      for (const name of ['HOME', 'USERPROFILE', 'GRADLE_USER_HOME']) delete process.env[name];
      Object.assign(process.env, before);
    }
  }
  const namesOf = (find, root) => find(root, findProject(root)).map((file) => path.basename(file));
  const dependency = (name, rest = '') => `<dependency><groupId>g.h</groupId><artifactId>${name}</artifactId>${rest}</dependency>`;

  it('are followed through parents, properties and other POMs', () => {
    const root = path.join(scratch({
      'pom.xml': `<project><artifactId>top</artifactId><properties><v>1.10</v></properties>
        <dependencyManagement><dependencies>${dependency('a', '<version>${v}</version>')}</dependencies></dependencyManagement></project>`,
      'app/pom.xml': `<project><parent><artifactId>top</artifactId></parent><dependencies>${dependency('a')}</dependencies></project>`,
      'app/lib/own-javadoc.jar': '',
    }), 'app');
    const pom = `<project><dependencies>${dependency('b', '<version>2</version>')}${dependency('c', '<version>3</version><scope>test</scope>')}</dependencies></project>`;
    const repository = { 'a/1.10/a-1.10.pom': pom, 'a/1.10/a-1.10.jar': '', 'b/2/b-2.jar': '', 'b/2/b-2-javadoc.jar': '', 'c/3/c-3.jar': '' };
    withHome(Object.fromEntries(Object.entries(repository).map(([name, text]) => [`.m2/repository/g/h/${name}`, text])), () => {
      assert.deepEqual(namesOf(dependencyJars, root), ['a-1.10.jar', 'b-2.jar']);
      assert.deepEqual(namesOf(dependencyJavadocs, root), ['b-2-javadoc.jar', 'own-javadoc.jar']);
    });
  });

  it('are found in the cache of Gradle', () => {
    const root = scratch({ 'build.gradle': 'dependencies { implementation \'g.h:a:1\' }' });
    const cached = '.gradle/caches/modules-2/files-2.1/g.h/a/1';
    withHome({ [`${cached}/11/a-1.jar`]: '', [`${cached}/22/a-1-javadoc.jar`]: '' }, () =>
      assert.deepEqual(namesOf(dependencyJavadocs, root), ['a-1-javadoc.jar']),
    );
  });
});
