import assert from 'node:assert/strict';
import { checkedGesture, randomGesture, randomSource } from '../../../test/trials/random-gestures';
import { readGroupTrees } from '../src/model/form/group-tree';
import { boxOf } from '../src/model/geometry';
import { Draft } from '../src/model/gestures/draft';
import { LAYOUT_NAMES, OTHERS } from '../src/model/gestures/gesture';
import { perform } from '../src/model/gestures/perform';
import { mentioned } from '../src/model/gestures/references';
import { clipOf } from '../src/model/gestures/structure';
import { driftOf } from '../src/model/java/drift';
import { Painter } from '../src/model/picture/painter';
import { bean, button, cell, emptyJava, fixed, freeDesign, gap, label, layout, menu, onAction, par, reference, seq, spring, stretch } from './form-builder';
import { after as afterChange, generated, newHelper, probe, projectOf, withValue } from './support';

const LOGIN = {
  layout: freeDesign(
    seq(gap(), par('leading',
      seq(par('leading', fixed('userLabel'), fixed('passLabel')), gap(), par('leading', stretch('user', 260), stretch('pass', 260))),
      seq(spring(0), fixed('ok'), gap(), fixed('cancel'))), gap()),
    seq(gap(), par('baseline', fixed('userLabel'), fixed('user')), gap(), par('baseline', fixed('passLabel'), fixed('pass')), spring(150), par('baseline', fixed('ok'), fixed('cancel')), gap())),
  children: [
    label('userLabel', 'User:', { set: { labelFor: reference('java.awt.Component', 'user') } }), bean('JTextField', 'user'), label('passLabel', 'Password:'), bean('JPasswordField', 'pass'),
    button('ok', 'OK', { events: [onAction('okActionPerformed')] }), button('cancel', 'Cancel'),
  ],
};
const NESTED = {
  layout: freeDesign(seq(gap(), par('leading', stretch('panel'), fixed('title')), gap(90)), seq(gap(), fixed('title'), gap(18), stretch('panel'), gap(70))),
  children: [label('title', 'Sign in'), bean('JPanel', 'panel', LOGIN)],
};
const item = (name, nature = 'component') => ({ className: `javax.swing.${name}`, nature });
const depthOf = (node) => (node.members ? 1 + Math.max(0, ...node.members.map(depthOf)) : 0);

describe('gestures', () => {
  const helper = newHelper();
  const painter = new Painter(helper);
  after(() => helper.dispose());

  /** Also checks that the Java has followed. */
  async function done(pair, ...gestures) {
    for (const gesture of gestures) {
      const before = pair;
      pair = afterChange(before, (await perform(before, gesture, (form, container) => painter.measure(before, { container }, form))).change());
      assert.deepEqual(driftOf(pair.form, pair.guardedJava), []);
    }
    return pair;
  }
  const boxes = async (pair, size) => Object.fromEntries((await painter.measure(pair, { size }, pair.form)).components.map((each) => [each.name, boxOf(each)]));
  const childrenOf = (pair, name) => pair.form.components.get(name).children.map((child) => child.name);
  const right = ({ x, width }) => x + width;

  describe('in Free Design', () => {
    it('land where they were shown and disturb nothing else, for seeded random ones, and the compiled Java agrees', async () => {
      const results = [];
      for (let run = 0; run < 10; run++) {
        let pair = generated(run % 2 ? NESTED : LOGIN, `Random${run}`);
        let picture = await painter.measure(pair, {}, pair.form);
        for (let seed = run * 100; seed < run * 100 + 12; seed++) {
          const gesture = randomGesture(pair, picture, randomSource(seed));
          ({ pair, picture } = await checkedGesture(painter, pair, picture, gesture).catch((error) => assert.fail(`Seed ${seed}: ${error.message} ${JSON.stringify(gesture)}`)));
        }
        results.push({ pair, picture });
      }
      const compiled = probe(projectOf(results.map(({ pair }) => pair)), results.map((_, run) => `Random${run}`));
      for (const [run, { picture }] of results.entries()) {
        for (const measure of picture.components.slice(1)) assert.deepEqual(compiled.get(`Random${run}.${measure.name}`).box, boxOf(measure), `${measure.name} of run ${run}`);
      }
    });

    it('leave the trees no deeper after forty moves than after one', async () => {
      let pair = generated(LOGIN);
      const { cancel: home } = await boxes(pair);
      const move = (box) => ({ kind: 'move', names: ['cancel'], drop: { container: 'Form', boxes: [box] } });
      const depths = [];
      for (let round = 0; round < 20; round++) {
        pair = await done(pair, move({ ...home, x: 7 + 13 * round, y: 80 + 3 * round }), move(home));
        depths.push(Math.max(...readGroupTrees(pair.form.root.layout.element).map(depthOf)));
      }
      assert.ok(depths[0] > 1 && Math.max(...depths) <= depths[0] + 1, depths.join());
    });

    it('keep fields stretching and buttons in their corner when something is added', async () => {
      const pair = await done(generated(LOGIN), { kind: 'add', item: item('JCheckBox'), drop: { container: 'Form', boxes: [{ x: 12, y: 90, width: 100, height: 23 }] } });
      const small = await boxes(pair);
      const large = await boxes(pair, { width: small.Form.width + 100, height: small.Form.height + 50 });
      assert.equal(large.user.width, small.user.width + 100);
      assert.deepEqual(large.ok, { ...small.ok, x: small.ok.x + 100, y: small.ok.y + 50 });
      assert.deepEqual(large.jCheckBox1, small.jCheckBox1);
    });

    it('keep a new field as wide as it was when its text is cleared', async () => {
      const pair = await done(generated(LOGIN), { kind: 'add', item: item('JTextField'), drop: { container: 'Form', boxes: [{ x: 12, y: 90, width: 100, height: 23 }] } });
      assert.deepEqual(await boxes(withValue(pair, 'jTextField1.text', '')), await boxes(pair));
    });

    it('anchor a component to another edge, or let it resize', async () => {
      const start = await done(generated(LOGIN), { kind: 'add', item: item('JButton'), drop: { container: 'Form', boxes: [{ x: 40, y: 100, width: 90, height: 25 }] } });
      const small = await boxes(start);
      const wider = async (gesture) => (await boxes(await done(start, { names: ['jButton1'], ...gesture }), { ...small.Form, width: small.Form.width + 60 })).jButton1;
      assert.deepEqual(await wider({ kind: 'anchor', edge: 'right' }), { ...small.jButton1, x: 100 });
      assert.deepEqual(await wider({ kind: 'autoResize', axis: 0, on: true }), { ...small.jButton1, width: small.jButton1.width + 60 });
    });

    it('align, nudge, give the same size and the default size, and set a gap', async () => {
      const start = generated(LOGIN);
      const old = await boxes(start);
      const aligned = await boxes(await done(start, { kind: 'align', names: ['passLabel', 'userLabel'], edge: 'right' }));
      assert.equal(right(aligned.userLabel), right(old.passLabel));
      assert.deepEqual((await boxes(await done(start, { kind: 'nudge', names: ['ok'], dx: -3, dy: 0 }))).ok, { ...old.ok, x: old.ok.x - 3 });
      const linked = await done(start, { kind: 'sameSize', names: ['ok', 'cancel'], axis: 0, on: true });
      assert.match(linked.texts.javaText, /linkSize\(javax.swing.SwingConstants.HORIZONTAL, new java.awt.Component\[] {cancel, ok}\)/);
      assert.equal((await boxes(linked)).ok.width, old.cancel.width);
      const wide = await done(start, { kind: 'resize', name: 'ok', box: { ...old.ok, x: old.ok.x - 40, width: old.ok.width + 40 } });
      assert.equal((await boxes(wide)).ok.width, old.ok.width + 40);
      assert.equal((await boxes(await done(wide, { kind: 'defaultSize', names: ['ok'] }))).ok.width, old.ok.width);
      const spaced = await boxes(await done(start, { kind: 'gap', name: 'ok', edge: 'right', size: 30 }));
      assert.equal(spaced.cancel.x - right(spaced.ok), 30);
    });

    it('resize the form, but no smaller than its components allow', async () => {
      const start = generated(LOGIN);
      const large = await boxes(await done(start, { kind: 'resizeForm', size: { width: 500, height: 320 } }));
      assert.deepEqual([large.Form.width, large.Form.height, right(large.user)], [500, 320, right(large.cancel)]);
      const small = await boxes(await done(start, { kind: 'resizeForm', size: { width: 20, height: 20 } }));
      assert.ok(small.ok.x >= 0 && small.ok.y >= small.pass.y + small.pass.height && small.Form.height < 130, JSON.stringify(small));
    });

    it('enclose a selection in a panel without moving it', async () => {
      const start = generated(LOGIN);
      const pair = await done(start, { kind: 'enclose', names: ['ok', 'cancel'], className: 'javax.swing.JPanel' });
      assert.deepEqual(childrenOf(pair, 'jPanel1'), ['ok', 'cancel']);
      const [old, now] = [await boxes(start), await boxes(pair)];
      assert.deepEqual([now.ok, now.cancel, now.user], [old.ok, old.cancel, old.user]);
    });
  });

  describe('on the structure', () => {
    const members = '\n    void greet(Demo other) {\n        user.setText("user"); // user\n        this.user.grabFocus();\n        ok.doClick();\n    }\n';
    const withCode = () => generated(LOGIN, 'Demo', emptyJava('Demo', { members }));

    it('give new components default names, a scroll pane where they need one, and Other Components where they have no picture', async () => {
      const adding = (...args) => ({ kind: 'add', item: item(...args), drop: { container: 'Form' } });
      const pair = await done(generated({ layout: layout('Flow') }), adding('JButton'), adding('JButton'), adding('JTable'), adding('ButtonGroup', 'bean'), adding('Timer', 'bean'));
      assert.deepEqual([childrenOf(pair, 'Form'), childrenOf(pair, 'jScrollPane1')], [['jButton1', 'jButton2', 'jScrollPane1'], ['jTable1']]);
      assert.deepEqual(pair.form.others.map(({ name }) => name), ['buttonGroup1', 'timer1']);
      assert.match(pair.texts.javaText, /jButton2.setText\("jButton2"\)/);
      assert.ok(probe(projectOf([pair]), ['Demo']).has('Demo.jTable1'));
    });

    it('rename a variable in the form, in references to it and in the user\'s code, but not in strings or comments', async () => {
      const pair = await done(withCode(), { kind: 'rename', name: 'user', newName: 'userField' }, { kind: 'rename', name: 'ok', newName: 'signIn' });
      for (const text of ['userField.setText("user"); // user', 'this.userField.grabFocus()', 'userLabel.setLabelFor(userField)', 'signIn.doClick()', 'private void signInActionPerformed(']) {
        assert.ok(pair.texts.javaText.includes(text), text);
      }
      assert.ok(probe(projectOf([pair]), ['Demo']).has('Demo.userField'));
    });

    it('give a component the name of a deleted one that the code still uses, but none that the code declares', async () => {
      const declaring = '\n    java.util.List<String> all;\n    int[] one, two;\n    Object get(int count) {\n        all.forEach(each -> gone.setText(each));\n        return gone;\n    }\n';
      const renamed = (newName) => done(generated(LOGIN, 'Demo', emptyJava('Demo', { members: declaring })), { kind: 'rename', name: 'user', newName });
      assert.ok(probe(projectOf([await renamed('gone')]), ['Demo']).has('Demo.gone'));
      for (const name of ['all', 'one', 'two', 'count', 'each']) await assert.rejects(renamed(name), /already in use/, name);
    });

    it('refuse what cannot work, with the reason', async () => {
      const refused = (gesture, reason) => assert.rejects(done(generated(NESTED), gesture), reason);
      await refused({ kind: 'rename', name: 'ok', newName: 'cancel' }, /already in use/);
      await refused({ kind: 'rename', name: 'ok', newName: 'class' }, /not a Java identifier/);
      await refused({ kind: 'move', names: ['panel'], drop: { container: 'panel' } }, /itself/);
      await refused({ kind: 'add', item: item('JMenuItem', 'menuItem'), drop: { container: 'panel' } }, /menu/);
      await refused({ kind: 'setLayout', name: 'panel', layout: 'Border' }, /five places/);
    });

    it('know what the user\'s code needs, and drop references to what is deleted', async () => {
      const start = withCode();
      assert.deepEqual(mentioned(new Draft(start.form), start.java, new Set(['user', 'pass'])), ['user']);
      assert.doesNotMatch((await done(generated(LOGIN), { kind: 'delete', names: ['user'] })).texts.javaText, /\buser\b/);
    });

    it('morph a component and keep what the new class has too', async () => {
      const { texts: { javaText } } = await done(generated(LOGIN), { kind: 'morph', name: 'ok', className: 'javax.swing.JToggleButton' }, { kind: 'morph', name: 'userLabel', className: 'javax.swing.JButton' });
      for (const text of ['ok = new javax.swing.JToggleButton()', 'ok.addActionListener', 'userLabel.setText("User:")']) assert.ok(javaText.includes(text), text);
      assert.doesNotMatch(javaText, /setLabelFor/);
    });

    it('duplicate, and paste into another form', async () => {
      const source = generated(LOGIN);
      const twice = await done(source, { kind: 'duplicate', names: ['pass'] });
      const { pass, pass1 } = await boxes(twice);
      assert.deepEqual(pass1, { ...pass, y: pass.y + pass.height + 6 });
      const clip = clipOf(new Draft(source.form), ['userLabel', 'user', 'ok'], () => undefined, false);
      const pair = await done(generated({ layout: layout('Flow'), children: [label('user', 'Taken')] }), { kind: 'paste', clip, drop: { container: 'Form' } });
      assert.deepEqual(childrenOf(pair, 'Form'), ['user', 'userLabel', 'user1', 'ok']);
      assert.match(pair.texts.javaText, /userLabel.setLabelFor\(user1\)/);
      assert.doesNotMatch(pair.texts.javaText, /okActionPerformed/);
    });

    it('build and reorder menus', async () => {
      const start = generated({ base: 'JFrame', layout: layout('Flow'), others: [menu('JPopupMenu', 'popup', { children: [] })] });
      const adding = (container, ...args) => ({ kind: 'add', item: item(...args), drop: { container } });
      const pair = await done(start, adding('Form', 'JMenuBar', 'menuBar'), adding('jMenu1', 'JMenuItem', 'menuItem'), adding('jMenu1', 'JSeparator'), adding('jMenu1', 'JMenu', 'menu'),
        { kind: 'reorder', name: 'jMenu3', by: -1 }, { kind: 'move', names: ['jMenuItem1'], drop: { container: 'popup' } });
      assert.deepEqual([childrenOf(pair, 'jMenu1'), childrenOf(pair, 'popup')], [['jMenu3', 'jSeparator1'], ['jMenuItem1']]);
      for (const text of ['setJMenuBar(jMenuBar1)', 'new javax.swing.JPopupMenu.Separator()', 'popup.add(jMenuItem1)']) assert.ok(pair.texts.javaText.includes(text), text);
    });

    it('move a component to Other Components and back', async () => {
      const away = await done(generated(LOGIN), { kind: 'move', names: ['cancel'], drop: { container: OTHERS } });
      assert.deepEqual(away.form.others.map(({ name }) => name), ['cancel']);
      assert.ok(childrenOf(await done(away, { kind: 'move', names: ['cancel'], drop: { container: 'Form' } }), 'Form').includes('cancel'));
    });
  });

  describe('in other layouts', () => {
    it('convert Free Design to every layout and back, and keep the places where the layout can', async () => {
      const start = await done(generated(LOGIN), { kind: 'delete', names: ['ok'] });
      const old = await boxes(start);
      for (const name of LAYOUT_NAMES) {
        const pair = await done(start, { kind: 'setLayout', name: 'Form', layout: name });
        const now = await boxes(pair);
        assert.deepEqual(Object.keys(now).sort(), Object.keys(old).sort(), name);
        if (['Free Design', 'Absolute', 'Null', 'GridBag'].includes(name)) assert.deepEqual(now, old, name);
        if (name !== 'Card' && name !== 'Overlay') assert.deepEqual(await boxes(await done(pair, { kind: 'setLayout', name: 'Form', layout: 'Free Design' })), now, `back from ${name}`);
      }
    });

    it('move between GridBag cells, set constraints, and insert and delete lines', async () => {
      const start = generated({ layout: layout('GridBag'), children: [label('a', 'A', { at: cell(0, 0) }), label('b', 'B', { at: cell(1, 0) }), button('c', 'C', { at: cell(0, 1, { gridWidth: 2 }) })] });
      const cells = ({ texts }) => [...texts.formText.matchAll(/gridX="(\d)" gridY="(\d)" gridWidth="(\d)"/g)].map((match) => match.slice(1).join('')).join(' ');
      const wider = await done(start, { kind: 'insertLine', name: 'Form', axis: 0, index: 1 });
      assert.equal(cells(wider), '001 201 013');
      assert.equal(cells(await done(wider, { kind: 'deleteLine', name: 'Form', axis: 0, index: 1 })), '001 101 012');
      assert.equal(cells(await done(start, { kind: 'move', names: ['b'], drop: { container: 'Form', cell: [0, 0.5] } })), '001 011 022');
      assert.match((await done(start, { kind: 'constraint', name: 'c', property: 'fill', value: '2' })).texts.javaText, /fill = java.awt.GridBagConstraints.HORIZONTAL/);
    });

    it('give each pane\'s children their constraints', async () => {
      const start = generated({ layout: layout('Border') });
      const adding = (name, drop) => ({ kind: 'add', item: item(name), drop });
      const { texts: { javaText } } = await done(start, adding('JSplitPane', { container: 'Form', side: 'Center' }), adding('JToolBar', { container: 'Form', side: 'First' }),
        adding('JTabbedPane', { container: 'jSplitPane1', side: 'right' }), adding('JPanel', { container: 'jTabbedPane1' }), adding('JSeparator', { container: 'jToolBar1' }),
        { kind: 'constraint', name: 'jPanel1', property: 'tabName', value: 'General' });
      for (const text of ['add(jToolBar1, java.awt.BorderLayout.PAGE_START)', 'jSplitPane1.setRightComponent(jTabbedPane1)', 'jTabbedPane1.addTab("General", jPanel1)', 'JToolBar.Separator()']) {
        assert.ok(javaText.includes(text), text);
      }
    });
  });
});
