import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { applyEdits } from '@shared/text/edits';
import { UserError } from '@shared/text/problems';
import { compile, runJava } from '../../../test/harness/java';
import { beanery, ROOT, scratch } from '../../../test/harness/support';
import { changesBetween } from '../src/model/compare/compare';
import { regenerate } from '../src/model/java/generate';
import { statementsOf } from '../src/model/java/statements';
import { recoverForm } from '../src/model/recover/recover';
import { furtherProperties } from '../src/model/recover/values/property-types';
import {
  accelerator, bean, border, borderOf, bounds, bundled, button, cell, code, color, constraint, el, emptyJava, fixed, font, freeDesign, gap, image, items, label, layout, menu,
  on, onAction, par, reference, scrolled, seq, side, size, spinner, spring, stored, stretch, tab, table,
} from './form-builder';
import { generated, pairOf, withValue } from './support';

const recover = (java) => recoverForm(pairOf('', java));
const emptied = (java) => java.replace(/^(.*GEN-BEGIN:(\w+).*\n)[^]*?^(.*GEN-END:\2)/gm, '$1$3');
const keysOf = (java) => statementsOf(java).map(({ key }) => key);

function regenerated(formText, java) {
  const pair = pairOf(formText, emptied(java));
  return applyEdits(pair.java.text, regenerate(pair.form, pair.guardedJava));
}

/** Recovers the form's Java, and expects the form back: the same facts, and the same bytes from empty blocks. */
function roundTrip(options) {
  const original = generated(options);
  const { javaText } = original.texts;
  const recovery = recover(javaText);
  const pair = pairOf(recovery.formText, javaText);
  assert.equal(regenerated(recovery.formText, javaText), javaText);
  const differing = changesBetween({ pair: original }, { pair }).flatMap(({ kind, before, after, details }) =>
    (kind === 'changed' ? details.map((detail) => `${after} ${JSON.stringify(detail)}`) : [`${kind} ${before ?? after}`]));
  assert.deepEqual([differing, recovery.differences], [[], []]);
  return { ...recovery, pair };
}

/** A class with these lines in `initComponents`, and a field for each `name = new Class()` among them. */
function classWith(lines, { base, more = '' } = {}) {
  const fields = [...lines.matchAll(/^\s*(\w+) = new (javax\.swing\.[\w.]+)\(/gm)].map(([, name, type]) => [name, type]).sort().map(([name, type]) => `    private ${type} ${name};\n`);
  return emptyJava('Demo', { base, members: 'void handle(Object evt) {}' }).replace('initComponents\n', () => `initComponents\n    private void initComponents() {\n${lines}\n`)
    .replace('BEGIN:variables\n', () => `BEGIN:variables\n${fields.join('')}${more}`);
}

/** Expects the same statements from the recovered form, and returns those that it keeps as custom code. */
function customCodeIn(java) {
  const { formText, customCode, differences } = recover(java);
  assert.deepEqual([differences, keysOf(regenerated(formText, java))], [[], keysOf(java)]);
  return { form: pairOf(formText, java).form, custom: customCode.map((offset) => /.*/.exec(java.slice(offset))[0]) };
}

const flow = (...children) => ({ layout: layout('Flow'), children });
const editor = (type, name, child) => stored(type, `modules.form.${name}`, child);
const part = (name, { child }) => ({ ...child, attributes: { PropertyName: name, ...child.attributes } });

describe('recovering a form', () => {
  it('keeps each of the three ways in which a child has been given its layer', () => {
    const create = 'pane = new javax.swing.JLayeredPane();\nnote = new javax.swing.JLabel();\n';
    const layer = 'javax.swing.JLayeredPane.PALETTE_LAYER';
    const [place, add, setLayer] = ['note.setBounds(1, 2, 30, 40);\n', 'pane.add(note);\n', `pane.setLayer(note, ${layer});\n`];
    for (const lines of [`${place}pane.add(note, ${layer});\n`, add + place + setLayer, setLayer + add + place]) {
      const { customCode, differences } = recover(classWith(`${create}${lines}add(pane);`));
      assert.deepEqual([customCode, differences], [[], []], lines);
    }
  });

  it('gives Free Design its groups, gaps, links and layers back, in both APIs', () => {
    for (const layoutCodeTarget of [1, 2]) {
      const layer = (...members) => ({ ...par('leading', seq(...members)), attributes: { type: 103, rootIndex: 1, groupAlignment: 0, attributes: 0 } });
      const { formText } = roundTrip({
        settings: { layoutCodeTarget },
        layout: freeDesign(
          par('leading', seq(gap(), fixed('name'), gap('unrelated'), stretch('field', 120), gap('separate'), par('trailing', fixed('ok', undefined, { linkSize: 1 }),
            fixed('no', undefined, { linkSize: 1 })), gap()), layer(gap(30), fixed('over', 40), spring(90))),
          par('leading', seq(gap(), par('baseline', fixed('name'), fixed('field'), fixed('ok')), gap(7), fixed('no'), spring(40)), layer(gap(5), fixed('over'), spring(60)))),
        children: [label('name', 'Name'), bean('JTextField', 'field'), button('ok', 'OK'), button('no', 'No'), label('over', 'Over')],
      });
      assert.equal(formText.match(/rootIndex="1"/g).length, 2);
      assert.match(formText, /<Component id="name" min="-2" max="-2"/);
    }
  });

  it('gives the other layouts their properties and constraints', () => {
    const panel = (name, kind, values, at, ...children) => bean('JPanel', name, { layout: layout(kind, values), at, children });
    roundTrip({
      layout: layout('Border', { horizontalGap: 4 }),
      children: [
        panel('grid', 'GridBag', {}, side('North'), label('a', 'A', { at: cell(0, 1, { gridWidth: 0, fill: 2, anchor: 17, weightX: '0.5', insetsLeft: 3 }) }), label('b', 'B', { at: cell(-1, -1) })),
        panel('loose', 'Absolute', { useNullLayout: true }, side('West'), label('c', 'C', { at: bounds(1, 2, 30, 40) })),
        panel('exact', 'Absolute', { useNullLayout: false }, side('East'), label('d', 'D', { at: bounds(5, 6, -1, -1) })),
        panel('cards', 'Card', {}, side('Last'), panel('rows', 'Grid', { columns: 2, rows: 0 }, constraint('Card', { cardName: 'one' })),
          panel('box', 'Box', { axis: 1 }, constraint('Card', { cardName: 'two' }), bean('Box$Filler', 'glue', { set: { maximumSize: size(32767, 0) }, aux: { classDetails: 'Box.Filler.HorizontalGlue' } }))),
        bean('JSplitPane', 'split', { at: side('Center'), layout: layout('JSplitPane'), children: [
          bean('JTabbedPane', 'tabs', { set: { selectedIndex: 0 }, at: constraint('JSplitPane', { position: 'left' }), layout: layout('JTabbedPane'), children: [label('e', 'E', { at: tab('First') })] }),
          scrolled('scroller', bean('JTree', 'tree'), { aux: { autoScrollPane: true }, at: constraint('JSplitPane', { position: 'right' }) }),
        ] }),
      ],
    });
  });

  it('stores each kind of value as its editor does', () => {
    const titled = el('TitledBorder', { justification: 2, title: 'Tab\t"le"' }, borderOf('Line', el('LineBorder', { thickness: 2 }, part('color', color('ff', '0', '0'))), { PropertyName: 'innerBorder' }),
      part('font', font('Serif', 1, 14)), part('color', code('java.awt.Color', 'Theme.INK')));
    const column = (attributes, title) => el('Column', { maxWidth: -1, minWidth: -1, prefWidth: -1, resizable: true, ...attributes }, el('Title', title), el('Editor'), el('Renderer'));
    const { customCode } = roundTrip({
      others: [bean('ButtonGroup', 'group')],
      ...flow(
        label('a', 'Žluť\n', { set: { font: font('Tahoma', 2, 11), horizontalAlignment: 4, icon: image('/x.png'), labelFor: reference('java.awt.Component', 'b'), border: border('Titled', titled) },
          accessible: { 'AccessibleContext.accessibleName': 'Name' } }),
        bean('JRadioButton', 'b', { set: { buttonGroup: reference('javax.swing.ButtonGroup', 'group'), mnemonic: 66, text: bundled('demo/Texts', 'b.text'), alignmentX: { type: 'float', value: '0.5' } } }),
        bean('JComboBox', 'c', { set: { model: items('ComboBox', 'x', 'y;') }, aux: { JavaCodeGenerator_TypeParameters: '<String>' } }),
        bean('JList', 'd', { set: { model: items('List', 'p', 'q"; r'), cursor: editor('java.awt.Cursor', 'editors2.CursorEditor', el('Color', { id: 'Northwest Resize Cursor' })) } }),
        bean('JSpinner', 'e', { set: { model: spinner({ initial: '1.5', minimum: '0.0', numberType: 'java.lang.Float', stepSize: '0.5', type: 'number' }) } }),
        bean('JFormattedTextField', 'f', { set: { formatterFactory: editor('javax.swing.JFormattedTextField$AbstractFormatterFactory', 'editors.AbstractFormatterFactoryEditor',
          el('Format', { format: '##-##', subtype: -1, type: 5 })) } }),
        bean('JTable', 'g', { set: {
          model: table(2, ['N', 'Integer', false, '1', 'null'], ['S', 'String']),
          selectionModel: editor('javax.swing.ListSelectionModel', 'editors2.JTableSelectionModelEditor', el('JTableSelectionModel', { selectionMode: 0 })),
          tableHeader: editor('javax.swing.table.JTableHeader', 'editors2.JTableHeaderEditor', el('TableHeader', { reorderingAllowed: false, resizingAllowed: true })),
          columnModel: editor('javax.swing.table.TableColumnModel', 'editors2.TableColumnModelEditor', el('TableColumnModel', { selectionModel: 1 }, column({ minWidth: 9 }, { value: 'T' }), column({}))),
        } }),
        ...['h', 'i'].map((name) => bean('JTree', name, { set: { model: editor('javax.swing.tree.TreeModel', 'editors2.TreeModelEditor', el('TreeModel', { code: 'top\n one\n  deep\n two' })) } })),
        bean('com.toedter.calendar.JDateChooser', 'j', { set: { dateFormatString: 'd.M.y' } }),
      ),
    });
    assert.deepEqual(customCode, []);
  });

  it('finds the handlers and the style of the listeners', () => {
    const events = [onAction('save'), on('java.awt.event.MouseListener', 'mouseClicked', 'clicked,logged'), on('javax.swing.event.AncestorListener', 'ancestorMoved', 'moved')];
    for (const listenerGenerationStyle of [0, 1, 2, 3]) {
      roundTrip({ settings: { listenerGenerationStyle }, events: [on('java.awt.event.FocusListener', 'focusLost', 'left')], ...flow(button('a', 'A', { events }), button('b', 'B', { events: [onAction('save')] })) });
    }
  });

  it('recovers a window with its menus, size and variables, also with imports in place of full names', () => {
    for (const generateFQN of [true, false]) {
      roundTrip({
        base: 'JFrame', settings: { generateFQN, variablesModifier: 4 }, set: { defaultCloseOperation: 3 }, synthetic: { menuBar: 'bar', formSizePolicy: 1, generateCenter: true },
        others: [menu('JMenuBar', 'bar', { children: [menu('JMenu', 'file', { children: [menu('JMenuItem', 'save', { set: { accelerator: accelerator('Shift+Ctrl+S') } }), menu('JPopupMenu$Separator', 'line', {})] })] })],
        ...flow(label('fixed', 'A', { aux: { JavaCodeGenerator_VariableModifier: 25 } }), label('local', 'B', { aux: { JavaCodeGenerator_VariableLocal: true, JavaCodeGenerator_VariableModifier: 0 } })),
      });
    }
    const { formText } = recover(classWith('setSize(new java.awt.Dimension(640, 480));\nsetLocationRelativeTo(null);', { base: 'JDialog' }));
    assert.match(formText, /JDialogFormInfo[^]*"formSize"[^]*"formSizePolicy" type="int" value="0"[^]*"generateCenter" type="boolean" value="true"/);
  });

  it('recovers bindings', () => {
    const bound = (attributes, ...children) => [el('BindingProperties', {}, el('BindingProperty', { source: 'Form', updateStrategy: 0, immediately: false, ...attributes }, children))];
    const title = el('BindingParameter', { name: 'javax.swing.binding.ParameterKeys.NAME', value: 'Who' });
    roundTrip(flow(
      bean('JTable', 'rows', { extra: bound({ name: 'elements', sourcePath: '${rows}', target: 'rows', targetPath: 'elements', immediately: true }, el('Subbinding', { sourcePath: '${name}' }, title)) }),
      bean('JTextField', 'field', { extra: bound({ name: 'text', source: 'rows', sourcePath: '${selectedElement.name}', target: 'field', targetPath: 'text' }) })));
  });

  it('keeps as custom code only what has no meaning in a form, with the component that it concerns', () => {
    const { form, custom } = customCodeIn(classWith(`
      a = new javax.swing.JLabel(title());
      b = new javax.swing.JButton();
      a.setText("A");
      // Why this is so.
      a.putClientProperty("x", 1);
      a.setForeground(new Color(1, 2, 3));
      a.setText("again");
      for (int i = 0; i == 0; i++) {
          a.setOpaque(true);
      }
      add(a);
      b.addActionListener(evt -> save());
      add(b);
      a.setEnabled(false);
      b.setNoSuchThing(true);`, { more: '    int count;\n' }));
    assert.deepEqual(custom, ['a.putClientProperty("x", 1);', 'a.setText("again");', 'for (int i = 0; i == 0; i++) {', 'a.setOpaque(true);', 'b.addActionListener(evt -> save());',
      'a.setEnabled(false);', 'b.setNoSuchThing(true);', 'int count;']);
    const [text, foreground] = form.components.get('a').properties;
    assert.deepEqual([text.element.attributes.postCode, foreground.element.children[0].attributes.code], ['// Why this is so.\na.putClientProperty("x", 1);', 'new Color(1, 2, 3)']);
    assert.equal(form.components.get('a').aux.get('JavaCodeGenerator_CreateCodeCustom'), 'new javax.swing.JLabel(title())');
    assert.deepEqual(form.root.children.map(({ name }) => name), ['a', 'b']);
  });

  it('makes room for code where the generator has no place: after pack(), between listeners, and before a bundle is declared', () => {
    const listener = (kind, method) => `a.add${kind}Listener(new java.awt.event.${kind}Listener() { public void ${method}(java.awt.event.${kind}Event evt) { handle(evt); } });`;
    const { form, custom } = customCodeIn(classWith(`a = new javax.swing.JButton();
      java.util.ResourceBundle bundle = java.util.ResourceBundle.getBundle("demo/Texts");
      log(bundle);
      a.setText(bundle.getString("a"));
      ${listener('Action', 'actionPerformed')}
      log(a);
      ${listener('Item', 'itemStateChanged')}
      getContentPane().add(a, java.awt.BorderLayout.CENTER);
      pack();
      setVisible(true);`, { base: 'JFrame' }));
    assert.deepEqual(custom.map((line) => line.slice(0, 14)), ['java.util.Reso', 'log(bundle);', 'log(a);', 'a.addItemListe', 'pack();', 'setVisible(tru']);
    assert.equal(form.components.get('a').properties[0].element.children[0].attributes.bundle, 'demo/Texts.properties');
  });

  it('stores a layout that the format has no short form for as statements', () => {
    const { form, custom } = customCodeIn(classWith(`java.awt.GridBagConstraints gridBagConstraints;
      a = new javax.swing.JLabel();
      java.awt.GridBagLayout layout = new java.awt.GridBagLayout();
      layout.columnWidths = new int[] {0, 5};
      setLayout(layout);
      gridBagConstraints = new java.awt.GridBagConstraints();
      gridBagConstraints.gridx = COLUMN;
      gridBagConstraints.anchor = java.awt.GridBagConstraints.WEST;
      add(a, gridBagConstraints);`));
    assert.deepEqual([form.root.layout.kind, custom], ['Code', []]);
  });

  it('says where it had to write a layout otherwise than the code does', () => {
    const java = classWith('a = new javax.swing.JLabel();\ngetContentPane().add(a, "North");', { base: 'JFrame' });
    const { formText, differences } = recover(java);
    assert.match(formText, /direction="North"/);
    assert.deepEqual(differences.map(({ found }) => found), [['getContentPane().add(a, "North");']]);
  });

  it('gives a form that can be edited', () => {
    const java = fs.readFileSync(path.join(ROOT, 'samples/coffee-shop/src/coffeeshop/OrderFrame.java'), 'utf8');
    const { formText, customCode } = recoverForm(pairOf('', java, 'OrderFrame'));
    const edited = withValue(pairOf(formText, java, 'OrderFrame'), 'totalLabel.text', 'Due').texts.javaText;
    assert.deepEqual([customCode, edited], [[], java.replace(/(totalLabel\.setText\()"[^"]*"/, '$1"Due"')]);
  });

  it('loses no statement and never crashes, whatever lines are dropped, doubled or moved', () => {
    const lines = fs.readFileSync(path.join(ROOT, 'samples/coffee-shop/src/coffeeshop/OrderFrame.java'), 'utf8').split('\n');
    const [first, last] = ['BEGIN', 'END'].map((marker) => lines.findIndex((line) => line.includes(`GEN-${marker}:initComponents`)));
    const simple = lines.flatMap((line, index) => (index > first && index < last && /^ {8}\w.*;/.test(line) ? [index] : []));
    const setters = (java) => keysOf(java).filter((key) => /\bset(?!Layout)[A-Z]/.test(key)).sort();
    fc.assert(fc.property(fc.array(fc.tuple(fc.constantFrom(...simple), fc.constantFrom(...simple), fc.constantFrom('drop', 'double', 'move')), { maxLength: 6 }), (steps) => {
      const changed = [...lines];
      for (const [from, to, how] of steps) {
        if (how !== 'drop') changed[to] += `\n${lines[from]}`;
        if (how !== 'double') changed[from] = '';
      }
      const java = changed.join('\n');
      const { formText } = recoverForm(pairOf('', java, 'OrderFrame'));
      const pair = pairOf(formText, java, 'OrderFrame');
      assert.deepEqual(setters(applyEdits(java, regenerate(pair.form, pair.guardedJava))), setters(java));
    }), { seed: 7, numRuns: 60 });
  });

  it('refuses a class with no generated code, or with a merge conflict', () => {
    assert.throws(() => recover(emptyJava('Demo')), (error) => error instanceof UserError && /no whole initComponents/.test(error.reason));
    assert.throws(() => recover(classWith('<<<<<<< HEAD\n=======\n>>>>>>> other')), /Demo.java:11:1: .*merge conflict/);
  });

  it('knows only properties that the JDK has', () => {
    const probe = `public class Setters { public static void main(String[] all) throws Exception { for (String each : all) {
      String[] words = each.split(" "); boolean found = false;
      for (var method : Class.forName(words[0]).getMethods()) {
        found |= method.getName().equalsIgnoreCase("set" + words[1]) && method.getParameterCount() == 1 && method.getParameterTypes()[0].getName().equals(words[2]);
      }
      if (!found) System.out.println(each);
    } } }`;
    const all = [...furtherProperties].flatMap(([owner, properties]) => [...properties].map((property) => [owner, ...property].join(' ')));
    assert.equal(runJava([compile([scratch({ 'Setters.java': probe })])], ['Setters', ...all, 'java.awt.Label none int']).trim(), 'java.awt.Label none int');
  });
});

describe('beanery form recover', () => {
  const { javaText } = generated(flow(label('word', 'Привет'))).texts;
  const JAVA = path.join('src', 'demo', 'Demo.java');
  const run = (cwd, ...args) => beanery(['form', ...args], { cwd });
  const formIn = (folder) => fs.readFileSync(path.join(folder, 'src/demo/Demo.form'), 'utf8');

  it('writes the form, leaves the Java alone, and never overwrites', () => {
    const folder = scratch({ [JAVA]: javaText });
    assert.deepEqual(run(folder, 'recover', JAVA, '--json').json(), [{ file: JAVA, form: JAVA.replace('java', 'form'), state: 'in-step', components: 1, customCode: [], differences: [] }]);
    assert.deepEqual([fs.readFileSync(path.join(folder, JAVA), 'utf8'), run(folder, 'check', '.').status], [javaText, 0]);
    const taken = scratch({ [JAVA]: javaText, 'src/demo/Demo.FORM': 'mine' });
    const { status, stderr } = run(taken, 'recover', JAVA);
    assert.deepEqual([status, fs.readdirSync(path.join(taken, 'src/demo')).sort()], [2, ['Demo.FORM', 'Demo.java']]);
    assert.match(stderr, /Demo.FORM:1:1: The form exists already/i);
  });

  it('takes from a folder the classes that have lost their form, and lets no bad one stop the others', () => {
    const named = (name) => javaText.replaceAll('Demo', name);
    const folder = scratch({
      [JAVA]: javaText, 'src/demo/Plain.java': 'class Plain {}', 'src/demo/Kept.java': named('Kept'), 'src/demo/Kept.form': 'mine',
      'src/demo/Cut.java': named('Cut').slice(0, 280), 'src/demo/Pasted.java': named('Pasted').replace(/\/\/GEN-.*/g, ''),
    });
    const { status, json } = run(folder, 'recover', 'src', '--json');
    assert.deepEqual([status, json().map(({ file, state, components }) => [path.basename(file), state, components])],
      [2, [['Cut.java', undefined, undefined], ['Demo.java', 'in-step', 1], ['Pasted.java', 'no-markers', 1]]]);
  });

  it('gives the same form in any encoding and line ending, and says when it has to guess', () => {
    const recovered = (bytes, ...options) => {
      const folder = scratch({ [JAVA]: bytes });
      return { ...run(folder, 'recover', JAVA, ...options), form: formIn(folder) };
    };
    const { form } = recovered(javaText);
    const legacy = iconv.encode(javaText.replaceAll('\n', '\r\n'), 'windows-1251');
    assert.equal(recovered(iconv.encode(javaText, 'utf16le', { addBOM: true })).form, form);
    assert.equal(recovered(legacy, '--encoding', 'windows-1251').form, form);
    assert.match(recovered(legacy).stderr, /not UTF-8.*--encoding/);
  });

  it('learns from the project which bundle holds a key, and the types of its own beans', () => {
    const folder = scratch({
      [JAVA]: classWith('dial = new demo.Dial();\ndial.setMode(demo.Dial.Mode.FAST);\ndial.setText(Texts.get("dial.text"));\nadd(dial);', { more: '    private demo.Dial dial;\n' }),
      'src/demo/Dial.java': 'package demo; public class Dial extends javax.swing.JLabel { public enum Mode { FAST } public void setMode(Mode mode) {} }',
      'src/texts/All.properties': 'dial.text=Speed\n', 'src/texts/All_de.properties': 'dial.text=Tempo\n',
    });
    assert.equal(run(folder, 'recover', JAVA).status, 0);
    assert.match(formIn(folder), /type="demo.Dial\$Mode"[^]*<Value id="FAST"\/>[^]*bundle="texts\/All.properties" key="dial.text" replaceFormat="Texts.get\(&quot;\{key\}&quot;\)"/);
  });
});
