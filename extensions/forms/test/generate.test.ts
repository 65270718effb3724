import assert from 'node:assert/strict';
import { driftOf } from '../src/model/java/drift';
import {
  accelerator, bean, border, borderOf, bundled, button, cell, code, color, el, emptyJava, fixed, font, freeDesign, gap, image, items, label, layout, menu, on, onAction,
  par, property, reference, scrolled, seq, side, spinner, spring, stored, stretch, table,
} from './form-builder';
import { generated, probe, projectOf, withJavaText } from './support';

const linesOf = ({ texts }) => texts.javaText.split('\n').map((line) => line.trim());
const inFlow = (children, options = {}) => generated({ layout: layout('Flow'), children, ...options });

function assertLines(pair, expected) {
  const lines = linesOf(pair);
  const start = lines.indexOf(expected[0]);
  assert.deepEqual(start < 0 ? lines : lines.slice(start, start + expected.length), expected);
}

describe('the generated Java', () => {
  it('has NetBeans\' order, blank lines and indentation', () => {
    const pair = generated({
      base: 'JFrame',
      set: { defaultCloseOperation: 3 },
      synthetic: { formSizePolicy: 1, generateCenter: true },
      layout: freeDesign(seq(gap(), fixed('nameLabel'), gap('unrelated'), stretch('go', 90)), seq(gap(25), par('baseline', fixed('nameLabel'), fixed('go')), spring(40))),
      children: [label('nameLabel', 'Name:'), button('go', 'Go', { events: [onAction('goActionPerformed')] })],
    });
    assert.equal(pair.texts.javaText.slice(pair.texts.javaText.indexOf('    private void init')), `    private void initComponents() {

        nameLabel = new javax.swing.JLabel();
        go = new javax.swing.JButton();

        setDefaultCloseOperation(javax.swing.WindowConstants.EXIT_ON_CLOSE);

        nameLabel.setText("Name:");

        go.setText("Go");
        go.addActionListener(new java.awt.event.ActionListener() {
            public void actionPerformed(java.awt.event.ActionEvent evt) {
                goActionPerformed(evt);
            }
        });

        javax.swing.GroupLayout layout = new javax.swing.GroupLayout(getContentPane());
        getContentPane().setLayout(layout);
        layout.setHorizontalGroup(
            layout.createParallelGroup(javax.swing.GroupLayout.Alignment.LEADING)
            .addGroup(layout.createSequentialGroup()
                .addContainerGap()
                .addComponent(nameLabel)
                .addPreferredGap(javax.swing.LayoutStyle.ComponentPlacement.UNRELATED)
                .addComponent(go, javax.swing.GroupLayout.DEFAULT_SIZE, 90, Short.MAX_VALUE))
        );
        layout.setVerticalGroup(
            layout.createParallelGroup(javax.swing.GroupLayout.Alignment.LEADING)
            .addGroup(layout.createSequentialGroup()
                .addGap(25, 25, 25)
                .addGroup(layout.createParallelGroup(javax.swing.GroupLayout.Alignment.BASELINE)
                    .addComponent(nameLabel)
                    .addComponent(go))
                .addContainerGap(40, Short.MAX_VALUE))
        );

        pack();
        setLocationRelativeTo(null);
    }// </editor-fold>//GEN-END:initComponents

    private void goActionPerformed(java.awt.event.ActionEvent evt) {//GEN-FIRST:event_goActionPerformed
        // TODO add your handling code here:
    }//GEN-LAST:event_goActionPerformed

    // Variables declaration - do not modify//GEN-BEGIN:variables
    private javax.swing.JButton go;
    private javax.swing.JLabel nameLabel;
    // End of variables declaration//GEN-END:variables
}
`);
  });

  const titled = el('TitledBorder', { justification: 2, title: 'T' }, borderOf('Etched', el('EtchetBorder'), { PropertyName: 'innerBorder' }));
  const serialized = (type, hex) => stored(type, 'beaninfo.editors.DateEditor', el('SerializedValue', { value: [...new Int8Array(Buffer.from(hex, 'hex'))].join() }));
  const VALUES = [
    ['JLabel', 'font', font('Serif', 3, 14), 'it.setFont(new java.awt.Font("Serif", 3, 14)); // NOI18N'],
    ['JLabel', 'font', stored('java.awt.Font', 'modules.form.editors2.FontEditor', el('FontInfo', { relative: true }, el('Font', { bold: true, relativeSize: true, size: 2 }))),
      'it.setFont(it.getFont().deriveFont(it.getFont().getStyle() | java.awt.Font.BOLD, it.getFont().getSize()+2));'],
    ['JLabel', 'foreground', color('ff', '0', '1a'), 'it.setForeground(new java.awt.Color(255, 0, 26));'],
    ['JLabel', 'foreground', stored('java.awt.Color', 'beaninfo.editors.ColorEditor', el('Color', { blue: 0, green: 0, red: 0, id: 'Dark Gray', palette: 1, type: 'palette' })),
      'it.setForeground(java.awt.Color.darkGray);'],
    ['JLabel', 'icon', image('/demo/a.png'), 'it.setIcon(new javax.swing.ImageIcon(getClass().getResource("/demo/a.png"))); // NOI18N'],
    ['JLabel', 'cursor', stored('java.awt.Cursor', 'modules.form.editors2.CursorEditor', el('Color', { id: 'Cursor de Mano' })),
      'it.setCursor(new java.awt.Cursor(java.awt.Cursor.HAND_CURSOR));'],
    ['JLabel', 'border', border('Titled', titled), 'it.setBorder(javax.swing.BorderFactory.createTitledBorder(javax.swing.BorderFactory.createEtchedBorder(), "T", '
      + 'javax.swing.border.TitledBorder.CENTER, javax.swing.border.TitledBorder.DEFAULT_POSITION));'],
    ['JLabel', 'border', border('Line', el('LineBorder', { roundedCorners: true })), 'it.setBorder(new javax.swing.border.LineBorder(new java.awt.Color(0, 0, 0), 1, true));'],
    ['JLabel', 'border', border('SoftBevel', el('BevelBorder', { bevelType: 1 })), 'it.setBorder(new javax.swing.border.SoftBevelBorder(javax.swing.border.BevelBorder.LOWERED));'],
    ['JLabel', 'horizontalAlignment', 4, 'it.setHorizontalAlignment(javax.swing.SwingConstants.RIGHT);'],
    ['JTextField', 'horizontalAlignment', 4, 'it.setHorizontalAlignment(javax.swing.JTextField.RIGHT);'],
    ['JButton', 'mnemonic', 39, "it.setMnemonic('\\'');"],
    ['JButton', 'alignmentX', { type: 'float', value: '0.5' }, 'it.setAlignmentX(0.5F);'],
    ['JButton', 'text', code('java.lang.String', 'titleOf(this)'), 'it.setText(titleOf(this));'],
    ['JMenuItem', 'accelerator', accelerator('Shift+Ctrl+S'), 'it.setAccelerator(javax.swing.KeyStroke.getKeyStroke(java.awt.event.KeyEvent.VK_S, '
      + 'java.awt.event.InputEvent.SHIFT_DOWN_MASK | java.awt.event.InputEvent.CTRL_DOWN_MASK));'],
    ['JComboBox', 'model', items('ComboBox', 'a', 'b"'), 'it.setModel(new javax.swing.DefaultComboBoxModel(new String[] { "a", "b\\"" }));'],
    ['JSpinner', 'model', spinner({ initial: 2, minimum: 0, numberType: 'java.lang.Long', stepSize: 1, type: 'number' }), 'it.setModel(new javax.swing.SpinnerNumberModel(2L, 0L, null, 1L));'],
    ['JSpinner', 'model', spinner({ initial: 'now', stepSize: 1, type: 'date' }), 'it.setModel(new javax.swing.SpinnerDateModel(new java.util.Date(), null, null, java.util.Calendar.YEAR));'],
    ['JTree', 'model', stored('javax.swing.tree.TreeModel', 'modules.form.editors2.TreeModelEditor', el('TreeModel', { code: 'top\n leaf' })),
      'javax.swing.tree.DefaultMutableTreeNode treeNode1 = new javax.swing.tree.DefaultMutableTreeNode("top");',
      'javax.swing.tree.DefaultMutableTreeNode treeNode2 = new javax.swing.tree.DefaultMutableTreeNode("leaf");',
      'treeNode1.add(treeNode2);', 'it.setModel(new javax.swing.tree.DefaultTreeModel(treeNode1));'],
    ['JFormattedTextField', 'formatterFactory', stored('javax.swing.JFormattedTextField$AbstractFormatterFactory', 'modules.form.editors.AbstractFormatterFactoryEditor',
      el('Format', { format: '##', subtype: -1, type: 5 })), 'try {',
    'it.setFormatterFactory(new javax.swing.text.DefaultFormatterFactory(new javax.swing.text.MaskFormatter("##")));', '} catch (java.text.ParseException ex) {'],
    ['acme.Calendar', 'date', serialized('java.util.Date', 'aced00057372000e6a6176612e7574696c2e44617465686a81014b597419030000787077080000000000000bb878'), 'it.setDate(new java.util.Date(3000L));'],
  ];
  for (const [className, name, value, ...expected] of VALUES) {
    it(`writes ${expected.at(-1).slice(0, 90)}`, () => assertLines(inFlow([bean(className, 'it', { set: { [name]: value } })]), expected));
  }

  it('sets up a table\'s columns once it is in its scroll pane', () => {
    const columns = stored('javax.swing.table.TableColumnModel', 'modules.form.editors2.TableColumnModelEditor',
      el('TableColumnModel', { selectionModel: 0 }, el('Column', { maxWidth: 40, minWidth: -1, prefWidth: -1, resizable: true })));
    const pair = inFlow([scrolled('scroll', bean('JTable', 'grid', { set: { model: table(1, ['Cups', 'Integer', false, 3]), columnModel: columns } }))]);
    assertLines(pair, ['new Object [][] {', '{ new Integer(3)}', '},']);
    assertLines(pair, ['scroll.setViewportView(grid);', 'if (grid.getColumnModel().getColumnCount() > 0) {', 'grid.getColumnModel().getColumn(0).setMaxWidth(40);', '}']);
  });

  it('declares one variable for a bundle, and honours mnemonics code and accessibility', () => {
    const pair = inFlow([label('first', bundled('demo/Texts', 'a'), { accessible: { 'AccessibleContext.accessibleName': bundled('demo/Texts', 'b') } })], { settings: { generateMnemonicsCode: true } });
    assertLines(pair, [
      'java.util.ResourceBundle bundle = java.util.ResourceBundle.getBundle("demo/Texts"); // NOI18N',
      'org.openide.awt.Mnemonics.setLocalizedText(first, bundle.getString("a")); // NOI18N',
      'add(first);',
      'first.getAccessibleContext().setAccessibleName(bundle.getString("b")); // NOI18N']);
  });

  it('reads values from the Application Framework\'s resource map', () => {
    assertLines(inFlow([label('first', { type: 'java.lang.String', resourceKey: 'first.text' })]), [
      'org.jdesktop.application.ResourceMap resourceMap = org.jdesktop.application.Application.getInstance().getContext().getResourceMap(Demo.class);',
      'first.setText(resourceMap.getString("first.text")); // NOI18N']);
  });

  it('binds properties', () => {
    const binding = el('BindingProperty', { name: 'text', source: 'Form', sourcePath: '${name}', target: 'field', targetPath: 'text', updateStrategy: 1, immediately: false }, property('nullValue', '-'));
    const pair = inFlow([bean('JTextField', 'field', { extra: [el('BindingProperties', {}, binding)] })]);
    assertLines(pair, [
      'org.jdesktop.beansbinding.Binding binding = org.jdesktop.beansbinding.Bindings.createAutoBinding(org.jdesktop.beansbinding.AutoBinding.UpdateStrategy.READ, this, '
        + 'org.jdesktop.beansbinding.ELProperty.create("${name}"), field, org.jdesktop.beansbinding.BeanProperty.create("text"));',
      'binding.setSourceNullValue("-");', 'bindingGroup.addBinding(binding);', '', 'add(field);', '', 'bindingGroup.bind();']);
  });

  it('places custom code, locals, modifiers and type parameters', () => {
    const aux = (values) => Object.fromEntries(Object.entries(values).map(([name, value]) => [`JavaCodeGenerator_${name}`, value]));
    const pair = inFlow([
      bean('JList', 'list', { aux: aux({ VariableLocal: true, TypeParameters: '<String>', CreateCodePre: 'before();', InitCodePost: 'after();' }) }),
      bean('JLabel', 'note', { set: { text: { type: 'java.lang.String', value: 'x', preCode: 'if (on) {', postCode: '}' } }, aux: aux({ VariableModifier: 20, CreateCodeCustom: 'make();' }) })]);
    assertLines(pair, ['before();', 'javax.swing.JList<String> list = new javax.swing.JList<>();', '', 'after();', 'add(list);', '', 'if (on) {', 'note.setText("x");', '}']);
    assertLines(pair, ['protected final javax.swing.JLabel note = make();', '// End of variables declaration//GEN-END:variables']);
  });

  it('writes groups, menus and GridBag constraints that differ from the defaults', () => {
    const pair = generated({
      base: 'JDialog',
      synthetic: { menuBar: 'bar' },
      others: [bean('ButtonGroup', 'group'), menu('JMenuBar', 'bar', { children: [menu('JMenu', 'file', { children: [] })] })],
      layout: layout('GridBag'),
      children: [bean('JRadioButton', 'radio', { set: { buttonGroup: reference('javax.swing.ButtonGroup', 'group') }, at: cell(1, -1, { fill: 1, weightY: '0.5', insetsLeft: 3 }) })],
    });
    assertLines(pair, ['group.add(radio);', 'gridBagConstraints = new java.awt.GridBagConstraints();', 'gridBagConstraints.gridx = 1;',
      'gridBagConstraints.fill = java.awt.GridBagConstraints.BOTH;', 'gridBagConstraints.weighty = 0.5;', 'gridBagConstraints.insets = new java.awt.Insets(0, 3, 0, 0);',
      'getContentPane().add(radio, gridBagConstraints);', '', 'bar.add(file);', '', 'setJMenuBar(bar);']);
  });

  it('compiles in all four listener styles, and with imports in place of full names', () => {
    const events = [onAction('act'), on('java.awt.event.MouseListener', 'mouseClicked', 'clicked'), on('javax.swing.event.AncestorListener', 'ancestorAdded', 'added')];
    const form = (settings) => ({ settings, layout: layout('Border'), children: [button('go', 'Go', { events, at: side('North') })] });
    const pairs = [...[0, 1, 2, 3].map((style) => generated(form({ listenerGenerationStyle: style }), `Style${style}`)), generated(form({ generateFQN: false }), 'Short')];
    assert.deepEqual(pairs.map((pair) => linesOf(pair).find((line) => line.startsWith('go.addActionListener'))), [
      'go.addActionListener(new java.awt.event.ActionListener() {', 'go.addActionListener(formListener);', 'go.addActionListener(this);', 'go.addActionListener(this::act);',
      'go.addActionListener(new ActionListener() {']);
    assertLines(pairs[4], ['import java.awt.BorderLayout;', 'import java.awt.event.ActionEvent;']);
    assert.equal(probe(projectOf(pairs), pairs.map(({ java }) => java.surroundings.className)).size, 5);
  });

  it('leaves a handler\'s body alone, and keeps a full name that an import would hide', () => {
    const members = '    private void act(java.awt.event.ActionEvent evt) {\n  mine( );\n}\n';
    const java = emptyJava('Demo', { members }).replace('public class', 'import java.util.List;\n\npublic class');
    const pair = generated({ settings: { generateFQN: false }, layout: layout('Flow'), children: [bean('java.awt.List', 'list', { events: [onAction('act')] })] }, 'Demo', java);
    assert.equal(pair.texts.javaText.split(members).length, 2);
    assert.equal(pair.texts.javaText.match(/void act\(/g).length, 1);
    assertLines(pair, ['private java.awt.List list;']);
  });

  it('follows the file\'s indentation, braces and line ends', () => {
    const java = emptyJava('Demo').replaceAll('    ', '\t').replace('Demo() {', 'Demo()\n\t{').replaceAll('\n', '\r\n');
    const { javaText } = generated({ layout: layout('Flow'), children: [label('note', 'x')] }, 'Demo', java).texts;
    assert.ok(javaText.includes('\tprivate void initComponents()\r\n\t{\r\n\r\n\t\tnote = new javax.swing.JLabel();\r\n'));
  });
});

describe('the comparison of Java and form', () => {
  const pair = inFlow([label('note', 'é'), bean('JComboBox', 'box', { aux: { JavaCodeGenerator_TypeParameters: '<String>' } })]);
  const driftAfter = (rewrite) => {
    const edited = withJavaText(pair, rewrite);
    return driftOf(edited.form, edited.guardedJava).map(({ found, expected }) => ({ found, expected }));
  };

  it('takes no notice of layout, comments, imports, escapes or diamonds', () => {
    assert.deepEqual(driftAfter((java) => java.replaceAll('javax.swing.', '').replace('setText(', 'setText /* why */ (\n').replace('é', '\\u00e9').replace('<>', '<String>')), []);
  });

  it('shows a changed statement and an added one', () => {
    assert.deepEqual(driftAfter((java) => java.replace('"é"', '"e"').replace('add(box);', 'add(box); mine();')), [
      { found: ['note.setText("e");'], expected: ['note.setText("é");'] }, { found: ['mine();'], expected: [] }]);
  });
});
