import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { fixture, ROOT } from '../../../test/harness/support';
import { catalogueOf } from '../src/model/bean-info/catalogue';
import { beanOfInfo, infoFileOf } from '../src/model/bean-info/files';
import { afterGestures } from '../src/model/bean-info/gestures';
import { GROUPS, introspectedInfo } from '../src/model/bean-info/info';
import { viewOf } from '../src/model/bean-info/outline';
import { readBeanInfo } from '../src/model/bean-info/read';
import { beanInfoEdits, classReference, newBeanInfoText } from '../src/model/bean-info/write';
import { project } from './project';

const SAMPLE = path.join(ROOT, 'samples/beans-gauge/src');
const OLDER = 'shop/ScaleBeanInfo.java';

function editorOf(at, name) {
  const load = () => {
    const source = at.sources.read(path.resolve(at.root, name));
    const [file, bean] = [readBeanInfo(source.text, source.path), beanOfInfo(at.sources, source)];
    return { source, file, bean, catalogue: catalogueOf(bean) };
  };
  return {
    view: ({ source, file, bean, catalogue } = load()) => viewOf(source, file, bean, catalogue),
    perform(...gestures) {
      const { source, file, bean, catalogue } = load();
      const next = afterGestures(file.info, catalogue, gestures);
      at.apply({ changed: [{ file: source.path, text: source.text, edits: beanInfoEdits(source, file, next, classReference(bean)) }] });
      return next;
    },
  };
}

function newEditor(at, bean) {
  at.write(infoFileOf(bean), newBeanInfoText(bean, introspectedInfo()));
  return editorOf(at, infoFileOf(bean));
}

const set = (group, key, name, value) => ({ kind: 'attribute', group, keys: [key], name, value });
const included = (view, index) => view.groups[index].rows.filter((row) => row.included).map(({ key }) => key);
const shown = (at, name) => at.run('ShowInfo', [name]).map((line) => line.split('\t').slice(1).join(': '));

describe('the BeanInfo editor', () => {
  it('writes what the Introspector then sees, and keeps code outside the guards', async () => {
    const at = await project(SAMPLE);
    const editor = newEditor(at, at.bean('gauges/Gauge.java'));
    const none = (group) => ({ kind: 'include', group, keys: included(editor.view(), GROUPS.indexOf(group)), value: false });
    editor.perform(none('properties'), none('events'), none('methods'),
      { kind: 'include', group: 'properties', keys: ['value', 'background'], value: true });
    const own = 'properties[PROPERTY_value].setValue("mine", 1);';
    at.write('gauges/GaugeBeanInfo.java', at.read('gauges/GaugeBeanInfo.java').replace('//GEN-HEADEREND:Properties\n', `$&${own}\n`));
    editor.perform(
      set('bean', 'bean', 'displayName', 'Roast "Gauge" */ ü'),
      set('bean', 'bean', 'shortDescription', 'A \\ bar'), set('properties', 'caption', 'expert', 'true'),
      set('properties', 'value', 'preferred', 'true'),
      set('properties', 'background', 'access', 'read-only'), set('methods', 'fill()', 'hidden', 'true'),
      set('properties', 'caption', 'propertyEditor', 'java.beans.PropertyEditorSupport'),
      { kind: 'default', group: 'properties', key: 'value' }, { kind: 'default', group: 'events', key: 'addMouseListener' },
      { kind: 'icon', icon: 'C16', resource: '/gauges/gauge16.png' }, { kind: 'icon', icon: 'M32', resource: 'gauge16.png' });
    assert.deepEqual(shown(at, 'gauges.Gauge'), [
      'bean: Gauge as Roast "Gauge" */ ü (A \\ bar)', 'property: background read-only', 'property: caption expert java.beans.PropertyEditorSupport',
      'property: value preferred default mine', 'event: mouse default', 'method: fill hidden', 'icon: 1 16', 'icon: 4 16',
    ]);
    assert.deepEqual(editor.view().icons.map(({ picture }) => picture?.slice(0, 15)), ['data:image/png;', undefined, undefined, 'data:image/png;']);
    assert.throws(() => editor.perform({ kind: 'include', group: 'properties', keys: ['value'], value: false }), /Your own code uses PROPERTY_value/);
    assert.throws(() => editor.perform(set('properties', 'value', 'propertyEditor', 'a); evil(')), /no class name/);
  });

  it('can list all that Swing classes and generic ones offer', async () => {
    const supertypes = [
      'JTable', 'JComboBox<String>', 'JList<Integer>', 'JTextPane', 'JTabbedPane', 'JSpinner', 'JTree', 'JMenu', 'Timer', 'SwingWorker<String, Void>',
    ];
    const files = Object.fromEntries(supertypes.map((type, index) => [`p/B${index}.java`,
      `package p; public abstract class B${index} extends javax.swing.${type} { B${index}() { super(${type === 'Timer' ? '0, null' : ''}); } }`]));
    const generic =
      'package p; public class G<T> { public T getIt() { return null; } public void setIt(T it) {} public static class N extends G<String> {} }';
    const at = await project({ ...files, 'p/G.java': generic });
    const beans = [...Object.keys(files).map((file) => at.bean(file)), at.bean('p/G.java', 'N')];
    const names = [...supertypes.map((_, index) => `p.B${index}`), 'p.G$N'];
    const counts = beans.map((bean) => {
      const info = newEditor(at, bean).perform(...GROUPS.map((group) => ({ kind: 'introspect', group, value: false })));
      return [info.properties.entries.length, info.events.entries.length];
    });
    const lines = at.run('ShowInfo', names);
    assert.deepEqual(names.map((name) => ['property', 'event'].map((kind) => lines.filter((line) => line.startsWith(`${name}\t${kind}\t`)).length)),
      counts);
    assert.ok(counts[0][0] > 100);
  });

  it('reads back whatever it writes', async () => {
    const at = await project(fixture('beans/older'));
    fs.rmSync(at.at(OLDER));
    const editor = newEditor(at, at.bean('shop/Scale.java'));
    const key = fc.constantFrom('grams', 'unit', 'preset');
    const gesture = fc.oneof(
      fc.record({ kind: fc.constant('introspect'), group: fc.constantFrom(...GROUPS), value: fc.boolean() }),
      fc.record({ kind: fc.constant('include'), group: fc.constant('properties'), keys: fc.array(key), value: fc.boolean() }),
      fc.record({ kind: fc.constant('inherit'), value: fc.boolean() }),
      fc.tuple(key, fc.oneof(fc.string({ unit: 'binary' }), fc.constant('a//GEN-LAST:Properties')))
        .map(([name, text]) => set('properties', name, 'displayName', text)));
    const essence = (info) =>
      [info.inherits, ...GROUPS.map((group) => info[group].entries?.map((entry) => [entry.key, entry.arguments, entry.calls]))];
    fc.assert(fc.property(gesture, (each) => {
      assert.deepEqual(essence(editor.perform(each)), essence(readBeanInfo(at.read(OLDER), OLDER).info));
    }), { seed: 7, numRuns: 60 });
  });

  it('opens the older shapes of the format, and rewrites only the blocks that change', async () => {
    const at = await project(fixture('beans/older'));
    const [editor, before] = [editorOf(at, OLDER), at.read(OLDER)];
    const view = editor.view();
    assert.deepEqual([1, 2, 3].map((index) => included(view, index)), [['grams', 'unit'], ['addActionListener'], ['tare(long, String[])']]);
    assert.deepEqual([
      view.groups[1].defaultKey, view.groups.flatMap(({ rows, locked }) => [locked, ...rows.map(({ problem }) => problem)]).filter(Boolean),
    ], ['grams', []]);
    editor.perform({ kind: 'include', group: 'properties', keys: ['preset'], value: true },
      { kind: 'icon', icon: 'C32', resource: 'none.png' }, { kind: 'inherit', value: true });
    const part = (text) => text.slice(text.indexOf('//GEN-HEADEREND:Properties'), text.indexOf('private static final int defaultPropertyIndex'));
    assert.equal(part(at.read(OLDER)), part(before));
    assert.match(editor.view().icons[1].problem, /no such file/);
    assert.deepEqual(shown(at, 'shop.Scale').filter((line) => /^(bean|property)/.test(line)), [
      'bean: Scale as Kitchen Scale', 'property: class read-only',
      'property: grams preferred default mine', 'property: preset read-only', 'property: unit read-only',
    ]);
  });

  it('leaves alone what was written by hand, is damaged or is newer', async () => {
    const at = await project(fixture('beans/older'));
    const before = at.read(OLDER);
    const refuses = (text, cause) => {
      at.write(OLDER, text);
      assert.throws(() => editorOf(at, OLDER).perform(set('properties', 'unit', 'expert', 'true')), cause);
      assert.equal(at.read(OLDER), text);
    };
    refuses(before.replace(/\/\/ ?GEN-.*/g, ''), /written by hand and is left as it is/);
    refuses(before.replace('//GEN-LAST:Properties', ''), /markers of the Properties block are incomplete/);
    refuses(before.replace('properties[PROPERTY_grams].setPreferred', 'System.out.println'),
      /Line 29 of the guarded Properties block was written by hand/);
    refuses(before.replace('// The bean', '// Beanery, format 2.'), /newer Beanery/);
    refuses(before.replace('return defaultEventIndex; }', ''), /never closed/);
  });

  it('marks an entry that the class no longer has', async () => {
    const at = await project(fixture('beans/older'));
    at.write('shop/Scale.java', at.read('shop/Scale.java').replace(/.*(etUnit|setGrams).*\n/g, ''));
    assert.deepEqual(editorOf(at, OLDER).view().groups[1].rows.filter(({ problem }) => problem).map(({ key }) => key), ['unit', 'grams']);
  });
});
