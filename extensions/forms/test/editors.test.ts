import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { propertyList } from '../src/model/edit/property-list';
import { EDITORS } from '../src/model/editors/built-in';
import { bundleJob, javaDifference, propertyJob, settled } from '../src/model/editors/panel';
import { driftOf } from '../src/model/java/drift';
import { Painter } from '../src/model/picture/painter';
import { loadPair } from '../src/model/project/stored-pair';
import { Workspace } from '../src/model/project/workspace';
import { bean, border, borderOf, bundled, code, el, label, layout, tab, table } from './form-builder';
import { generated, newHelper, probe, projectOf, withValue } from './support';

function pageFor(pair, target, editor) {
  const [names, property] = target.split('.');
  const targets = names.split(',').map((name) => ({ name, known: propertyList(pair.form.components.get(name)).get(property) }));
  return propertyJob(targets, [{ label: editor, editor: EDITORS[editor] }], []).pages[0];
}

/** Opens an editor, enters values and presses OK. */
function edited(pair, target, editor, entered = {}) {
  const page = pageFor(pair, target, editor);
  return pair.after(page.change(pair, settled(page, pair, { ...page.read(pair), ...entered }).values));
}

const added = (before, after) => javaDifference(before, after).filter((line) => line.startsWith('+')).map((line) => line.slice(2)).join(' ').replace(/javax?\.([a-z]+\.)+/g, '');

const KINDS = ['JLabel', 'JPanel', 'JTable', 'JTree', 'JSpinner', 'JFormattedTextField', 'JComboBox', 'JMenuItem', 'JTextArea', 'JCheckBox'];
const empty = (name) => generated({ layout: layout('Flow'), children: KINDS.map((kind) => bean(kind, kind.slice(1).toLowerCase())) }, name);

const CASES = [
  ['label.foreground', 'color', { color: '#336699' }, 'label.setForeground(new Color(51, 102, 153));'],
  ['label.foreground', 'color', { color: 'Light Gray' }, 'label.setForeground(Color.lightGray);'],
  ['label.foreground', 'color', { color: 'Panel.background' }, 'label.setForeground(UIManager.getDefaults().getColor("Panel.background"));'],
  ['label.background', 'color', { color: 'red', alpha: '128' }, 'label.setBackground(new Color(255, 0, 0, 128));'],
  ['label.font', 'font', { family: 'Serif', size: '20', italic: 'true' }, 'label.setFont(new Font("Serif", 2, 20)); // NOI18N'],
  ['label.font', 'derivedFont', { bold: 'On', size: '3' }, 'label.setFont(label.getFont().deriveFont(label.getFont().getStyle() | Font.BOLD, label.getFont().getSize()+3));'],
  ['panel.border', 'border', { border: 'Line', 'border.thickness': '3', 'border.color': 'blue' }, 'panel.setBorder(BorderFactory.createLineBorder(Color.blue, 3));'],
  ['panel.border', 'border', { border: 'Soft bevel', 'border.bevelType': 'LOWERED' }, 'panel.setBorder(new SoftBevelBorder(BevelBorder.LOWERED));'],
  ['panel.border', 'border', { border: 'None' }, 'panel.setBorder(null);'],
  ['panel.border', 'border', { border: 'Compound', 'border.outside': 'Titled', 'border.outside.title': 'A "b"', 'border.outside.innerBorder': 'Etched', 'border.inside': 'Empty', 'border.inside.left': '8' },
    'panel.setBorder(BorderFactory.createCompoundBorder(BorderFactory.createTitledBorder(BorderFactory.createEtchedBorder(), "A \\"b\\""), BorderFactory.createEmptyBorder(1, 8, 1, 1)));'],
  ['label.disabledIcon', 'icon', { source: 'File', name: 'C:\\a.png' }, 'label.setDisabledIcon(new ImageIcon("C:\\\\a.png")); // NOI18N'],
  ['label.preferredSize', 'geometry', { Width: '80', Height: '20' }, 'label.setPreferredSize(new Dimension(80, 20));'],
  ['label.cursor', 'cursor', { cursor: 'Northwest Resize' }, 'label.setCursor(new Cursor(Cursor.NW_RESIZE_CURSOR));'],
  ['menuitem.accelerator', 'keyStroke', { Ctrl: 'true', key: 'F5' }, 'menuitem.setAccelerator(KeyStroke.getKeyStroke(KeyEvent.VK_F5, InputEvent.CTRL_DOWN_MASK));'],
  ['combobox.model', 'items', { items: 'a\nb' }, 'combobox.setModel(new DefaultComboBoxModel(new String[] { "a", "b" }));'],
  ['textarea.text', 'plain', { value: 'one\ntwo' }, 'textarea.setText("one\\ntwo");'],
  ['tree.model', 'treeModel', { outline: 'a\n\tb' }, /new DefaultMutableTreeNode\("b"\); treeNode1\.add\(treeNode2\); tree\.setModel/],
  ['spinner.model', 'spinnerModel', { numberType: 'Double', initial: '1', maximum: '2', minimum: '0', stepSize: '.5' }, 'spinner.setModel(new SpinnerNumberModel(1.0d, 0.0d, 2.0d, 0.5d));'],
  ['spinner.model', 'spinnerModel', { kind: 'Date', 'date.minimum': '2000-01-01 06:00' }, 'spinner.setModel(new SpinnerDateModel(new Date(), new Date(946706400000L), null, Calendar.DAY_OF_MONTH));'],
  ['spinner.model', 'spinnerModel', { kind: 'List', items: 'x\ny' }, 'spinner.setModel(new SpinnerListModel(new String[] {"x", "y"}));'],
  ['spinner.editor', 'spinnerEditor', { kind: 'Number', format: '#' }, 'spinner.setEditor(new JSpinner.NumberEditor(spinner, "#"));'],
  ['formattedtextfield.formatterFactory', 'formatter', { kind: 'Date', style: 'Short' }, /new DateFormatter\(DateFormat.getDateInstance\(DateFormat.SHORT\)\)/],
  ['formattedtextfield.formatterFactory', 'formatter', { kind: 'Mask', format: '##-##' }, /try \{ .*new MaskFormatter\("##-##"\).* catch \(ParseException/],
  ['table.model', 'tableModel', { columns: 'a,b', 'columns.a.title': 'Qty', 'columns.a.type': 'Integer', 'columns.a.prefWidth': '40', rows: 'r', 'rows.r.a': '7', reorderingAllowed: 'false' },
    /\{ new Integer\(7\), null\}.*"Qty", "Title".*setReorderingAllowed\(false\).*getColumn\(0\).setPreferredWidth\(40\)/],
  ['label.toolTipText', 'customCode', { code: 'String.valueOf(42);', '@preCode': 'if (true) {', '@postCode': '}' }, 'if (true) { label.setToolTipText(String.valueOf(42)); }'],
  ['checkbox.selected', 'fromComponent', { component: 'textarea', property: 'lineWrap' }, 'checkbox.setSelected(textarea.getLineWrap());'],
];

describe('property editors', () => {
  const results = [];

  for (const [index, [target, editor, values, expected]] of CASES.entries()) {
    it(`write ${target} from ${JSON.stringify(values).slice(0, 70)}, and read it back`, () => {
      const before = empty(`Demo${index}`);
      const after = edited(before, target, editor, values);
      results.push(after);
      if (typeof expected === 'string') assert.equal(added(before, after), expected);
      else assert.match(added(before, after), expected);
      assert.ok(pageFor(after, target, editor).read(after));
      assert.equal(edited(after, target, editor).texts.formText, after.texts.formText);
    });
  }

  it('write code that compiles and runs, and draws without a warning', async () => {
    assert.equal(probe(projectOf(results), results.map(({ java }) => java.surroundings.className)).get('Demo11.label').box.width, 80);
    const helper = newHelper();
    try {
      const warnings = [];
      for (const pair of results) warnings.push(...(await new Painter(helper).draw(pair)).warnings.map(({ message }) => message));
      assert.deepEqual(warnings, ['The image C:\\a.png was not found.']);
    } finally {
      helper.dispose();
    }
  });

  it('refuse values that would not compile or run, and name the field', () => {
    const refusal = (...args) => assert.throws(() => edited(empty(), ...args.slice(0, 3)), args[3]);
    refusal('panel.border', 'border', { border: 'Empty', 'border.top': 'x' }, /Top: "x" is not a whole number/);
    refusal('spinner.model', 'spinnerModel', { initial: '5', maximum: '4' }, /between the minimum and the maximum/);
    refusal('table.model', 'tableModel', { columns: 'a', 'columns.a.type': 'Boolean', rows: 'r', 'rows.r.a': 'maybe' }, /Row 1 of Title/);
    refusal('label.text', 'customCode', { code: 'f(1' }, /\) is missing/);
    refusal('label.text', 'customCode', { code: '"a" //GEN-END:initComponents' }, /marker/);
    refusal('label.text', 'plain', { '@preCode': '/* open' }, /not closed/);
  });

  it('keep the parts of a border that they cannot show', () => {
    const inner = el('Connection', { PropertyName: 'color', code: 'Theme.ink()', type: 'code' });
    const before = generated({ set: { border: border('Titled', el('TitledBorder', { title: 'Old' }, borderOf('Line', el('LineBorder', {}, inner), { PropertyName: 'innerBorder' }))) } });
    assert.match(added(before, edited(before, 'Form.border', 'border', { 'border.title': 'New' })), /createLineBorder\(Theme.ink\(\)\), "New"/);
  });

  it("take a column's cells and widths along when it moves, and drop them with it", () => {
    let pair = generated({ layout: layout('Flow'), children: [bean('JTable', 'grid', { set: { model: table(1, ['A', 'Object', true, 'a'], ['B', 'Object', true, 'b'], ['C']) } })] });
    pair = edited(pair, 'grid.model', 'tableModel', { 'columns.1.maxWidth': '30', 'columns.2.maxWidth': '99' });
    const java = edited(pair, 'grid.model', 'tableModel', { columns: '1,0' }).java.text;
    assert.match(java, /\{"b", "a"\}[^]*"B", "A"[^]*getColumn\(0\).setMaxWidth\(30\)/);
    assert.doesNotMatch(java, /99/);
  });

  it('change several components in one edit', () => {
    const before = empty();
    assert.equal(added(before, edited(before, 'label,checkbox.text', 'plain', { value: 'x' })), 'label.setText("x"); checkbox.setText("x");');
  });
});

describe('texts in bundles', () => {
  const form = generated({
    set: { border: border('Titled', el('TitledBorder', { title: 'Größe' })) }, layout: layout('Flow'),
    children: [
      label('note', 'a=b\n c', { set: { name: 'internal' } }), label('dash', '-'), label('made', code('java.lang.String', 'toString()')),
      bean('JTabbedPane', 'tabs', { layout: layout('JTabbedPane'), children: [label('ok', 'OK', { at: tab('First') })] }),
    ],
  });

  function moveAll(files) {
    const folder = projectOf([form], files);
    const file = path.join(folder, 'src/demo/Demo.form');
    const { pair, write } = loadPair(file, new Workspace());
    const [page] = bundleJob().pages;
    write(page.change(pair, settled(page, pair, {}).values));
    return { folder, file, bundle: fs.readFileSync(path.join(folder, 'src/demo/Bundle.properties'), 'latin1') };
  }

  it('move there from a whole form, which then runs with the same texts', () => {
    const old = '# caf\xe9\r\nDemo.ok.text = taken\r\nlast=x\\';
    const { folder, file, bundle } = moveAll({ 'src/demo/Bundle.properties': Buffer.from(old, 'latin1') });
    assert.equal(bundle, `${old}\r\n\r\nDemo.border.title=Gr\\u00f6\\u00dfe\r\nDemo.note.text=a=b\\n c\r\nDemo.ok.text_1=OK\r\nDemo.ok.TabConstraints.tabTitle=First\r\n`);
    const { pair } = loadPair(file, new Workspace());
    assert.deepEqual(driftOf(pair.form, pair.guardedJava), []);
    assert.doesNotMatch(pair.java.text, /"(OK|First|Größe)"/);
    const running = probe(folder, ['Demo']);
    assert.deepEqual(['note', 'ok', 'dash'].map((name) => running.get(`Demo.${name}`).text), ['a=b\n c', 'OK', '-']);
  });

  it('are shown and edited in a locale, which falls back to its parents', () => {
    const pair = generated({ layout: layout('Flow'), children: ['a', 'b'].map((key) => label(key, bundled('demo/Bundle', key))) });
    const folder = projectOf([pair], { 'src/demo/Bundle.properties': 'a=one\nb=two\n', 'src/demo/Bundle_de.properties': 'a=eins\n' });
    const swiss = loadPair(path.join(folder, 'src/demo/Demo.form'), new Workspace([], undefined, 'de_CH')).pair;
    assert.deepEqual([['a', 'b'].map((key) => swiss.resources.entry('demo/Bundle', key).value), swiss.resources.localesOf('demo/Bundle')], [['eins', 'two'], ['de']]);
    const page = pageFor(swiss, 'b.text', 'fromBundle');
    const change = page.change(swiss, { ...settled(page, swiss, page.read(swiss)).values, 'text demo/Bundle b': 'zwöi' });
    assert.deepEqual([...change].filter(([, edits]) => edits.length > 0).map(([file, [{ text }]]) => [path.basename(file), text]), [['Bundle_de_CH.properties', 'b=zw\\u00f6i\n']]);
    assert.equal(swiss.after(change).resources.entry('demo/Bundle', 'b').value, 'zwöi');
  });

  it('move one at a time, and back', () => {
    const page = pageFor(form, 'ok.text', 'fromBundle');
    const moved = form.after(page.change(form, settled(page, form, {}).values));
    assert.equal(moved.resources.entry('demo/Bundle', 'Demo.ok.text').value, 'OK');
    assert.equal(edited(moved, 'ok.text', 'plain').java.text, form.java.text);
    assert.throws(() => edited(withValue(form, 'ok.text', 'x'), 'ok.text', 'fromBundle', { bundle: '../../outside' }), /Name the bundle/);
  });
});
