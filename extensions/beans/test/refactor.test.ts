import assert from 'node:assert/strict';
import { compile } from '../../../test/harness/java';
import { catalogueOf } from '../src/model/bean-info/catalogue';
import { afterGestures } from '../src/model/bean-info/gestures';
import { GROUPS, introspectedInfo } from '../src/model/bean-info/info';
import { newBeanInfoText } from '../src/model/bean-info/write';
import { addEventSource, DEFAULT_EVENT_SOURCE } from '../src/model/code/add-event-source';
import { addProperty, DEFAULT_PROPERTY } from '../src/model/code/add-property';
import { deletePattern } from '../src/model/refactor/delete';
import { patternNamed } from '../src/model/refactor/parts';
import { renamePattern } from '../src/model/refactor/rename';
import { project } from './project';

const PANEL = 'package p;\n\nimport javax.swing.JPanel;\n\npublic class A extends JPanel {\n\n    private int other;\n\n    public A() {\n    }\n}\n';

const rename = (at, kind, from, to, bean = at.bean('p/A.java')) => at.apply(renamePattern(at.sources, bean, patternNamed(bean, kind, from), to));
const remove = (at, kind, name, bean = at.bean('p/A.java')) => at.apply(deletePattern(at.sources, bean, patternNamed(bean, kind, name)));

async function panelWith(name, options = {}) {
  const at = await project({ 'p/A.java': PANEL });
  at.apply(addProperty(at.parser, at.bean('p/A.java'), { ...DEFAULT_PROPERTY, name, bound: true, ...options }));
  return at;
}

function addFullInfo(at, ...gestures) {
  const bean = at.bean('p/A.java');
  const info = afterGestures(introspectedInfo(), catalogueOf(bean),
    [...GROUPS.map((group) => ({ kind: 'introspect', group, value: false })), ...gestures]);
  at.write('p/ABeanInfo.java', newBeanInfoText(bean, info));
}

describe('renaming a pattern', () => {
  it('gives what the wizard would have written under the new name', async () => {
    for (const options of [{}, { indexed: true, constrained: true }, { type: 'boolean', access: 'read-only' }]) {
      const at = await panelWith('lineWidth', options);
      rename(at, 'property', 'lineWidth', 'gap');
      assert.equal(at.read('p/A.java'), (await panelWith('gap', options)).read('p/A.java'));
    }
  });

  it('follows what names mean, in this file and in others, and reports what it cannot tell', async () => {
    const files = (name, Name, read) => ({
      'p/A.java': `package p;
        public class A {
          String ${name};
          public String get${Name}() { return ${name}; }
          int a(String name) { return name.length() + this.${name}.length() + get${Name}().length(); }
          int b() { int title = 1; return title + ${read}.length(); }
          Thread c = new Thread() { public void run() { getName(); A.this.get${Name}(); for (String name : new String[0]) name.length(); } };
          Object d(java.io.File file, A peer) { return file.getName() + peer.${name}; }
        }`,
      'p/B.java': `package p;
        /** See {@link A#get${Name}}. */
        class B extends A {
          @Override public String get${Name}() { return super.get${Name}(); }
          java.util.function.Function<A, String> f = A::get${Name};
          A make() { var made = new A(); made.get${Name}(); return ((A) made); }
          String g(java.util.List<Thread> all) { return make().get${Name}() + all.get(0).getName(); }
        }`,
      'p/B.form': `<Form><Component class="p.A"><Properties><Property name="${name}"/></Properties></Component>
        <Component class="p.Other"><Properties><Property name="name"/></Properties></Component></Form>`,
    });
    const at = await project(files('name', 'Name', 'name'));
    const { notes } = rename(at, 'property', 'name', 'title');
    for (const [file, text] of Object.entries(files('title', 'Title', 'A.this.title'))) assert.equal(at.read(file), text);
    assert.deepEqual(notes, ['These may also mean it, and were left as they are: B.java:7.']);
    compile([at.root]);
  });

  it("reads a form as XML, whatever the encoding of the project's sources", async () => {
    const form = '<?xml version="1.0" encoding="UTF-8"?><Form title="Größe"/>';
    const { sources, at } = await project({ 'nbproject/project.properties': 'source.encoding=windows-1252', 'src/B.form': form });
    assert.equal(sources.textOf(at('src/B.form')), form);
  });

  it("keeps the BeanInfo working, and renames an event set's own listener", async () => {
    const at = await panelWith('level');
    at.apply(addEventSource(at.parser, at.bean('p/A.java'), { ...DEFAULT_EVENT_SOURCE, listener: 'TickListener' }));
    addFullInfo(at, { kind: 'default', group: 'properties', key: 'level' }, { kind: 'default', group: 'events', key: 'addTickListener' });
    assert.deepEqual([rename(at, 'property', 'level', 'depth').notes, rename(at, 'event-set', 'tick', 'pulse').notes], [[], []]);
    assert.match(at.read('p/PulseListener.java'), /interface PulseListener/);
    const lines = at.run('ShowInfo', ['p.A']).map((line) => line.replace('p.A\t', '')).filter((line) => /depth|(?<!top)level|pulse|tick/i.test(line));
    assert.deepEqual(lines.sort(), [
      'event\tpulse default',
      ...['addPulseListener', 'getDepth', 'getPulseListeners', 'removePulseListener', 'setDepth'].map((name) => `method\t${name}`),
      'property\tdepth default', 'property\tpulseListeners read-only',
    ]);
  });

  it('refuses a name that is taken, an override, a library listener and a broken file', async () => {
    const at = await panelWith('level');
    at.apply(addEventSource(at.parser, at.bean('p/A.java'), DEFAULT_EVENT_SOURCE));
    assert.throws(() => rename(at, 'property', 'level', 'width'), /is taken/);
    assert.throws(() => rename(at, 'property', 'level', 'other'), /is taken: A has other/);
    assert.throws(() => rename(at, 'property', 'level', '2nd'), /no Java identifier/);
    assert.throws(() => rename(at, 'event-set', 'action', 'push'), /ActionListener is not among this project's sources/);
    at.write('p/A.java', at.read('p/A.java').replace('public A() {', 'public String getName() { return ""; }\npublic A() { int = ;'));
    assert.throws(() => rename(at, 'property', 'name', 'label'), /getName also belongs to Component/);
    assert.throws(() => rename(at, 'property', 'level', 'depth'), /syntax error/);
  });
});

describe('deleting a pattern', () => {
  it('takes away just what the wizards added, also from the BeanInfo', async () => {
    for (const options of [{ access: 'read-only' }, { indexed: true, access: 'read-only' }, { indexed: true }]) {
      const at = await panelWith('level', options);
      at.apply(addEventSource(at.parser, at.bean('p/A.java'), { ...DEFAULT_EVENT_SOURCE, listener: 'TickListener', unicast: !options.access }));
      addFullInfo(at);
      assert.deepEqual([remove(at, 'event-set', 'tick').notes, remove(at, 'property', 'level').notes], [[], []]);
      assert.equal(at.read('p/A.java').replace('import java.util.TooManyListenersException;\n', ''), PANEL);
      assert.doesNotMatch(at.read('p/ABeanInfo.java'), /(?<!top)level|tick/i);
    }
  });

  it('keeps a field that other code uses, and names the callers', async () => {
    const text = (getter) => `package p;\npublic class A {\n  int x, y;\n  int level;\n${getter}  int twice() { return level + getLevel(); }\n}`;
    const at = await project({ 'p/A.java': text('  /** It. */\n  public int getLevel() { return level; } // plain\n') });
    assert.deepEqual(remove(at, 'property', 'level').notes, ['Code still uses it, and may no longer compile: A.java:7.']);
    assert.equal(at.read('p/A.java'), text(''));
  });
});
