import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { compile, testJdk } from '../../../test/harness/java';
import { eventually, ROOT, scratch } from '../../../test/harness/support';
import { currentClassPath, freshClassPath, savedClassName } from '../src/model/live/classes';
import { BeanLost, LiveBean } from '../src/model/live/live-bean';
import { ASSETS } from './project';

const SOURCES = {
  'Mixed.java': `import java.beans.*;
    public class Mixed implements java.io.Serializable {
      public enum Mode { SLOW, FAST }
      final PropertyChangeSupport changes = new PropertyChangeSupport(this);
      Mode mode = Mode.SLOW; int[] steps = {1, 2}; Object held;
      public Mode getMode() { return mode; }  public void setMode(Mode mode) { changes.firePropertyChange("mode", this.mode, this.mode = mode); }
      public int[] getSteps() { return steps; }  public void setSteps(int[] steps) { this.steps = steps; }
      public String getBroken() { throw new IllegalStateException("not now"); }
      public void setLimit(int limit) throws PropertyVetoException { throw new PropertyVetoException("too high", null); }
      public void later() { new Thread(() -> setMode(Mode.FAST)).start(); }  public void hold() { held = new Object(); }
      public void hang() { for (;;) Thread.onSpinWait(); }  public void quit() { System.exit(3); }
      public void addPropertyChangeListener(PropertyChangeListener l) { changes.addPropertyChangeListener(l); }
      public void removePropertyChangeListener(PropertyChangeListener l) { changes.removePropertyChangeListener(l); }
    }`,
  'Needy.java': 'public class Needy { public Needy(int x) {} }',
  'Thrower.java': 'public class Thrower {\n public Thrower() { throw new IllegalStateException("no power"); } }',
  'Frame.java': 'public class Frame extends javax.swing.JFrame {}',
};

describe('a live bean', () => {
  let classPath;
  const running = [];
  before(() => (classPath = [compile([path.join(ROOT, 'samples/beans-gauge/src'), scratch(SOURCES)])]));
  afterEach(() => running.splice(0).forEach((bean) => bean.dispose()));

  async function open(origin, step = 60_000) {
    const bean = new LiveBean({ jdk: testJdk(), assets: ASSETS, limits: { start: 60_000, step } });
    running.push(bean);
    return { bean, state: await bean.open(origin, classPath) };
  }
  const property = ({ bean }, name) => bean.properties.find((each) => each.name === name);
  const logOf = ({ events }) => events.map(({ method, text }) => `${method} ${text}`);

  it('is drawn, takes values and the mouse, and logs its events', async () => {
    const { bean, state } = await open({ className: 'gauges.Gauge' });
    assert.deepEqual([state.size, state.bean.methods, property(state, 'barColor').value, property(state, 'font').rank],
      [[240, 56], ['fill'], '#b5651d', 'inherited']);
    const changed = await bean.touch({ kind: 'set', name: 'barColor', value: '#00ff0080' });
    assert.ok(changed.picture && changed.picture !== state.picture);
    assert.ok(logOf(changed).includes('propertyChange barColor: #b5651d → #00ff0080'));
    assert.equal(property(await bean.touch({ kind: 'mouse', action: 'press', x: 180, y: 40 }), 'value').value, '75');
    await assert.rejects(bean.touch({ kind: 'set', name: 'value', value: '101' }), /must be from 0 to 100\. \(at Gauge\.java:\d+\)/);
    await assert.rejects(bean.touch({ kind: 'set', name: 'value', value: 'lots' }), /"lots" is no int/);
    assert.deepEqual((({ value, modified }) => [value, modified])(property(await bean.touch({ kind: 'set', name: 'value' }), 'value')),
      ['40', false]);
  });

  it('is saved in both formats, and comes back with its values', async () => {
    const { bean } = await open({ className: 'gauges.Gauge' });
    await bean.touch({ kind: 'set', name: 'caption', value: 'Röstung <1>' });
    for (const format of ['ser', 'xml']) {
      const { bytes, warnings } = await bean.save(format);
      const file = path.join(scratch({ saved: bytes }), 'saved');
      assert.deepEqual([warnings, savedClassName(file), bytes.includes('Proxy')], [[], 'gauges.Gauge', false]);
      assert.equal(property((await open({ file })).state, 'caption').value, 'Röstung <1>');
    }
    assert.ok(logOf(await bean.touch({ kind: 'call', name: 'fill' })).includes('propertyChange value: 40 → 100'));
  });

  it('shows enums, arrays, failing getters, vetoes and events from other threads', async () => {
    const { bean, state } = await open({ className: 'Mixed' });
    assert.deepEqual([state.size, property(state, 'mode').choices], [undefined, ['SLOW', 'FAST']]);
    assert.match(property(state, 'broken').value, /not now/);
    assert.equal(property(await bean.touch({ kind: 'set', name: 'steps', value: '3\n 4\n5' }), 'steps').value, '3\n4\n5');
    await assert.rejects(bean.touch({ kind: 'set', name: 'limit', value: '9' }), /vetoed the change: too high/);
    const log = logOf(await bean.touch({ kind: 'call', name: 'later' }));
    await eventually('the event', async () => log.push(...logOf(await bean.touch({ kind: 'look' }))));
    assert.deepEqual(log, ['propertyChange mode: SLOW → FAST']);
    await bean.touch({ kind: 'call', name: 'hold' });
    await assert.rejects(bean.save('ser'), /java.lang.Object is not Serializable/);
    await assert.rejects(bean.touch({ kind: 'call', name: 'quit' }),
      (error) => error instanceof BeanLost && /^quit ended the JVM/.test(error.message));
  });

  it('gives the cause where it cannot be made, hangs, or its file is damaged', async () => {
    const file = (content) => ({ file: path.join(scratch({ saved: content }), 'saved') });
    await assert.rejects(open({ className: 'Absent' }), /Absent was not found\. Build the project/);
    await assert.rejects(open({ className: 'Needy' }), /no public constructor without arguments/);
    await assert.rejects(open({ className: 'Thrower' }), /constructor of Thrower failed: .*no power \(at Thrower\.java:2\)/);
    await assert.rejects(open({ className: 'Frame' }), /needs a real window/);
    await assert.rejects(open(file(Buffer.from('aced00057372', 'hex'))), /damaged or cut short/);
    assert.throws(() => savedClassName(file('<project/>').file), /neither a serialized object nor XML/);
    await assert.rejects((await open({ className: 'Mixed' }, 200)).bean.touch({ kind: 'call', name: 'hang' }), /did not finish within 0\.2 s/);
  });

  it("takes the project's classes only while they are current, and else reports the compiler's errors", async () => {
    const workspace = scratch({ 'src/A.java': 'public class A {\n int x = ""; }', 'build/classes/A.class': '' });
    const file = path.join(workspace, 'src/A.java');
    fs.utimesSync(file, 1000, 1000);
    assert.equal(currentClassPath(file, workspace)[0], path.join(workspace, 'build/classes'));
    fs.utimesSync(path.join(workspace, 'build/classes/A.class'), 500, 500);
    assert.equal(currentClassPath(file, workspace), undefined);
    await assert.rejects(freshClassPath({ file, workspace, jdk: testJdk() }),
      /A\.java is not compiled, and building it failed\.\nA\.java:2:10: incompatible types/);
  });
});
