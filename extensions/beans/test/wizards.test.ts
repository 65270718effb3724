import assert from 'node:assert/strict';
import { compile } from '../../../test/harness/java';
import { addEventSource, DEFAULT_EVENT_SOURCE } from '../src/model/code/add-event-source';
import { ACCESS_CHOICES, addProperty, DEFAULT_PROPERTY } from '../src/model/code/add-property';
import { BEAN_KINDS, newBean } from '../src/model/code/templates';
import { obstaclesOf } from '../src/model/patterns/obstacles';
import { project } from './project';

const combinations = (choices) => Object.entries(choices)
  .reduce((all, [name, values]) => all.flatMap((others) => values.map((value) => ({ ...others, [name]: value }))), [{}]);
const MODES = ACCESS_CHOICES.map(({ value }) => value);
const BOTH = [false, true];

const BASES = {
  'p/Supported.java': `package p; import java.beans.*;
    public class Supported { protected final PropertyChangeSupport changes = new PropertyChangeSupport(this);
      public void addPropertyChangeListener(PropertyChangeListener l) { changes.addPropertyChangeListener(l); }
      public void removePropertyChangeListener(PropertyChangeListener l) { changes.removePropertyChangeListener(l); } }`,
  'p/Closed.java': `package p; import java.beans.*;
    public class Closed { public void addPropertyChangeListener(PropertyChangeListener l) {} public void removePropertyChangeListener(PropertyChangeListener l) {} }`,
  'p/ValueListener.java': 'package p; public interface ValueListener<T> extends java.util.EventListener { void given(T value, String why) throws java.io.IOException; }',
};
const HOSTS = ['{}', 'extends javax.swing.JPanel {\n}', 'extends Supported {\n}', 'extends Closed {\n\tint other;\n}'];

/** Gives each case a class of its own, and returns what `Exercise` saw in each. */
async function exercise(cases, plan, subjectOf) {
  const classes = Object.fromEntries(cases.map(({ host }, index) => [`p/C${index}.java`, `package p;\npublic class C${index} ${host}\n`]));
  const at = await project({ ...BASES, ...classes });
  for (const [index, options] of cases.entries()) at.apply(plan(at.parser, at.bean(`p/C${index}.java`), options), { refresh: false });
  at.write('cases', cases.map((options, index) => `p.C${index} ${subjectOf(options)}`).join('\n'));
  const seen = at.run('Exercise', [at.at('cases')]);
  assert.equal(seen.length, cases.length);
  return seen;
}

async function withProperty(text, options, others = {}) {
  const at = await project({ 'A.java': text, ...others });
  const addition = at.apply(addProperty(at.parser, at.bean('A.java'), { ...DEFAULT_PROPERTY, javadoc: false, name: 'level', ...options }));
  return { ...addition, text: at.read('A.java'), root: at.root };
}

describe('Add Property', () => {
  it('gives, for every combination of options, code that compiles, is introspected and fires', async () => {
    const types = [['int', '1'], ['char', 'a'], ['boolean', 'false'], ['String', 'old'], ['List<String>', 'new ArrayList<>()']];
    const cases = combinations({ host: HOSTS, access: MODES, indexed: BOTH, bound: BOTH, constrained: BOTH, javadoc: BOTH, hasValue: BOTH })
      .map((options, index) => ({ ...options, name: 'level', type: types[index % 5][0], initialValue: options.hasValue ? types[index % 5][1] : '' }));
    for (const [index, seen] of (await exercise(cases, addProperty, () => 'level')).entries()) {
      const { access, indexed, bound, constrained } = cases[index];
      const setting = access !== 'read-only' || bound || constrained ? [constrained && 'vetoed', bound && 'changed', 'stored'] : [];
      const expected = [
        access !== 'write-only' && 'read', access !== 'read-only' && 'write',
        indexed && 'indexed', constrained && access !== 'read-only' && 'constrained',
        ...setting, ...indexed ? setting : [],
      ];
      assert.equal(seen, expected.filter(Boolean).join(' '), JSON.stringify(cases[index]));
    }
  });

  it("follows the file's indentation, braces, line ends, prefixes and final parameters, and reuses its support", async () => {
    const lines = (...added) => [
      'import java.beans.*;', 'public class A', '{', ...added[0] ?? [], '\tprivate int m_size; // px',
      '\tprivate final PropertyChangeSupport m_pcs = new PropertyChangeSupport(this);',
      ...added[1] ?? [], '', '\tvoid addPropertyChangeListener(final PropertyChangeListener l)', '\t{', '\t}', '',
      '\tvoid removePropertyChangeListener(final PropertyChangeListener l)', '\t{', '\t}', ...added[2] ?? [], '}', '',
    ].join('\r\n');
    assert.equal((await withProperty(lines(), { type: 'float', initialValue: '1.5', bound: true })).text, lines(
      ['\tpublic static final String PROP_LEVEL = "level";', ''], ['\tprivate float m_level = 1.5f;'],
      ['', '\tpublic float getLevel()', '\t{', '\t\treturn m_level;', '\t}', '', '\tpublic void setLevel(final float level)', '\t{', '\t\tfloat oldLevel = this.m_level;',
        '\t\tthis.m_level = level;', '\t\tthis.m_pcs.firePropertyChange(PROP_LEVEL, oldLevel, level);', '\t}']));
  });

  it('keeps out of guarded blocks, and uses what a component inherits', async () => {
    const guarded = `    private void initComponents() {//GEN-BEGIN:initComponents\n    }//GEN-END:initComponents\n
    // Variables//GEN-BEGIN:variables\n    private int button;\n    // End//GEN-END:variables\n}\n`;
    const { text, preview } = await withProperty(`public class A extends javax.swing.JPanel {\n\n    public A() {\n    }\n\n${guarded}`,
      { bound: true, constrained: true });
    assert.ok(text.endsWith(guarded));
    assert.doesNotMatch(preview, /Support|Listener/);
  });

  it('takes over a field, implements an interface, and avoids names that are taken', async () => {
    const base =
      'import java.awt.*;\nimport java.util.*;\npublic class A implements Has {\n  private java.util.List<Color> level;\n  class PropertyChangeSupport {}\n}';
    const has = { 'Has.java': 'interface Has { java.util.List<java.awt.Color> getLevel(); }' };
    const { text, root } = await withProperty(base, { type: 'java.util.List<Color>', bound: true }, has);
    assert.match(text, /@Override\n {2}public java.util.List<Color> getLevel/);
    compile([root]);
    const ambiguous = await withProperty('import java.awt.*;\nimport java.util.*;\nclass A<T> {}', { type: 'List<T>', indexed: true });
    assert.match(ambiguous.text, /java\.util\.List<T>\[\] level = new java\.util\.List\[\] \{\};/);
  });

  it('keeps text as text, and finds constants and imports', async () => {
    const valueOf = async (type, initialValue, indexed = false) =>
      /level = (.*);/.exec((await withProperty('class A {}', { type, initialValue, indexed })).preview)[1];
    assert.equal(await valueOf('String', 'say "hi"; } \\u0022'), '"say \\"hi\\"; } \\\\u0022"');
    assert.equal(await valueOf('Color', 'RED'), 'Color.RED');
    assert.equal(await valueOf('Long', '5000000000'), '5000000000L');
    assert.equal(await valueOf('String', 'a, "b,c"', true), '{"a", "b,c"}');
  });

  it('refuses what would not compile, and says why', async () => {
    const refusals = [
      [{ name: 'class' }, /no Java identifier/], [{ name: 'two words' }, /no Java identifier/],
      [{ name: 'Level' }, /would call this property "level"/],
      [{ name: 'width' }, /JComponent has the method getWidth/], [{ name: 'count' }, /has the type int/], [{ type: 'int x; int' }, /no Java type/],
      [{ type: 'void' }, /no Java type/], [{ type: 'List<int>' }, /Write Integer/], [{ type: 'string' }, /no type "string"/],
      [{ type: 'int', initialValue: '1; int y = 2' }, /no Java expression/], [{ type: 'int', initialValue: 'many' }, /no value of the type int/],
      [{ type: 'byte', initialValue: '200' }, /does not fit/], [{ type: 'int', initialValue: '1 // one' }, /no Java expression/],
    ];
    for (const [options, cause] of refusals) await assert.rejects(withProperty('class A extends javax.swing.JPanel { int count; }', options), cause);
    await assert.rejects(withProperty('class A {\n  void m() {\n  int x;\n}', {}), /A\.java:1:9: This brace is never closed/);
    await assert.rejects(withProperty('record A(int x) {}', {}), /is no class/);
  });
});

describe('Add Event Source', () => {
  it('gives, for every combination of options, code that compiles, is introspected and fires', async () => {
    const listeners = [
      'ActionListener', 'javax.swing.event.DocumentListener', 'ValueListener<String>', 'ValueListener', 'New#Listener', 'VetoableChangeListener',
    ];
    const cases = combinations({ host: HOSTS.slice(0, 2), listener: listeners, unicast: BOTH, firingMethods: BOTH, javadoc: BOTH })
      .filter(({ host, listener }) => !(host.includes('JPanel') && listener.startsWith('Veto')))
      .map((options, index) => ({ ...options, listener: options.listener.replace('#', index) }));
    const setOf = ({ listener }) => /(\w+)Listener/.exec(listener)[1].replace(/^./, (first) => first.toLowerCase());
    for (const [index, seen] of (await exercise(cases, addEventSource, setOf)).entries()) {
      const { unicast, firingMethods } = cases[index];
      const expected = unicast
        ? ['TooManyListenersException', firingMethods && 'first', 'unicast']
        : [firingMethods && 'first', 'multicast', firingMethods && 'second'];
      assert.equal(seen, expected.filter(Boolean).join(' '), JSON.stringify(cases[index]));
    }
  });

  it("reuses a component's listener list, and refuses what makes no event set", async () => {
    const at = await project({ 'A.java': 'class A extends javax.swing.JPanel {}', 'LooseListener.java': 'interface LooseListener {}' });
    const plan = (listener) => addEventSource(at.parser, at.bean('A.java'), { ...DEFAULT_EVENT_SOURCE, listener });
    assert.match(plan('ChangeListener').preview, /listenerList\.add\(ChangeListener\.class, listener\)/);
    assert.throws(() => plan('MouseListener'), /Component has addMouseListener already/);
    assert.throws(() => plan('Runnable'), /end in "Listener"/);
    assert.throws(() => plan('LooseListener'), /does not extend java.util.EventListener/);
    assert.throws(() => plan('a b; Listener'), /not found/);
  });
});

describe('the template for a new bean', () => {
  it('compiles, and is a bean of each kind', async () => {
    const at = await project(Object.fromEntries(BEAN_KINDS.map((kind) => [`p/B${kind}.java`, newBean('p', `B${kind}`, kind)])));
    assert.deepEqual(BEAN_KINDS.flatMap((kind) => obstaclesOf(at.bean(`p/B${kind}.java`))), []);
    compile([at.root]);
  });
});
