import assert from 'node:assert/strict';
import path from 'node:path';
import { compile } from '../../../test/harness/java';
import { jdkSources } from '../../../test/harness/jdks';
import { beanery, scratch } from '../../../test/harness/support';
import { classesOf } from '../src/model/bean-class';
import { fixFor } from '../src/model/code/fixes';
import { describeClass } from '../src/model/patterns/describe';
import { obstaclesOf } from '../src/model/patterns/obstacles';
import { compareWithIntrospector } from './introspector';
import { project } from './project';

const describeFiles = (files, ...options) => beanery(['bean', 'describe', '.', ...options], { cwd: scratch(files) });

const WHOLE = `package a;

public class Lamp {
    private int watts;

    /** Its power. */
    public int getWatts() {
        if (watts > 0) {
            return watts;
        }
        return 0;
    }

    public void setWatts(int watts) {
        this.watts = watts;
    }

    public boolean isOn() {
        return true;
    }
}
`;

describe('bean describe', () => {
  it('agrees with the Introspector on every public class of javax.swing and java.awt', () => {
    const { classes, differing } = compareWithIntrospector(jdkSources('java.desktop/javax/swing/', 'java.desktop/java/awt/'));
    assert.ok(classes > 1000);
    assert.deepEqual(differing, []);
  });

  it('agrees with it on odd accessors, records and nested classes', () => {
    const folder = scratch({
      'Odd.java': `import java.util.*;
        class Hidden { public int getShown() { return 0; } }
        interface Named { default String getLabel() { return ""; } }
        public class Odd<T extends Number> extends Hidden implements Named {
          public T getAmount() { return null; }  public void setAmount(T amount) {}
          public String getURL() { return ""; }  public int getxAxis() { return 0; }  public int get() { return 0; }
          public Boolean isBoxed() { return true; }  public static int getShared() { return 0; }  int getInner() { return 0; }
          public boolean isBoth() { return true; }  public String getBoth() { return ""; }
          public Odd<T> setFluent(int x) { return this; }  public void setMany(String... many) {}
          public int getOld()[] { return null; }  public int getOld(int i) { return 0; }
          public List<String> getRow(int i) { return null; }  public void setRow(int i, List<String> row) {}
          public List<String> getMixed() { return null; }  public String getMixed(int i) { return ""; }
          public void setEither(int x) {}  public void setEither(int[] x) {}  public void setEither(String x) {}
          public interface TickListener extends EventListener {}  public interface PlainListener {}
          public void addTickListener(TickListener l) throws TooManyListenersException {}  public void removeTickListener(TickListener l) {}
          public void addPlainListener(PlainListener l) {}  public void removePlainListener(PlainListener l) {}
          public record Point(int x, boolean isFar) { public int getY() { return 0; } }
          public static class Size { public void setÄrmel(Map.Entry<String, ?> entry) throws java.beans.PropertyVetoException {} }
        }`,
    });
    assert.deepEqual(compareWithIntrospector(folder, [compile([folder])]), { classes: 5, differing: [] });
  });

  it('prints the documented JSON, whatever the encoding and the line ends', () => {
    const text =
      'package a;\npublic class Ä extends javax.swing.JPanel { public int[] getGröße() { return null; }\npublic int getGröße(int i) { return 0; } }';
    const files = {
      'A.java': text, 'B.JAVA': Buffer.from(text.replaceAll('\n', '\r\n'), 'latin1'), 'C.java': Buffer.from(`\ufeff${text}`, 'utf16le'),
    };
    const properties = [{ name: 'größe', type: 'int[]', read: true, write: false, indexed: true, bound: true, constrained: false }];
    const entry = (name) => ({ file: `.${path.sep}${name}`, class: 'a.Ä', kind: 'class', properties, eventSets: [], problems: [] });
    const { status, json } = describeFiles(files, '--json');
    assert.deepEqual([status, json()], [0, Object.keys(files).map(entry)]);
  });

  it('knows what a class inherits from another module of its build', async () => {
    const { bean } = await project({
      'pom.xml': '', 'app/pom.xml': '', 'app/src/main/java/a/Dial.java': 'package a; public class Dial extends b.Base { public int getTurn() { return 0; } }',
      'parts/src/main/java/b/Base.java': 'package b; public class Base extends javax.swing.JPanel {}',
    });
    assert.equal(describeClass(bean('app/src/main/java/a/Dial.java')).properties[0].bound, true);
  });

  it('makes obstacles findings only with --check, and goes on after a bad file', () => {
    const files = { 'A.java': 'public class A implements java.io.Serializable {\n  A() {}\n}' };
    assert.equal(describeFiles(files).status, 0);
    const checked = describeFiles(files, '--check');
    assert.equal(checked.status, 1);
    assert.match(checked.stdout, /A\.java:2:3: A has a constructor without arguments, but it is not public/);
    const { status, json } = describeFiles({ ...files, '0.java': '%PDF }}}' }, 'Missing.java', '--json');
    assert.deepEqual([status, json().map((entry) => entry.class ?? typeof entry.error)], [2, ['string', 'A', 'string']]);
  });

  it('shows what can be read while a brace or a comment is open', async () => {
    const { sources, at } = await project({ 'a/Lamp.java': WHOLE });
    const faults = [
      ['            return watts;\n        }', '            return watts;'],
      ['        return 0;\n    }', '        return 0;'], ['true;\n    }\n}', 'true;\n    }'],
      ['this.watts = watts;', 'this.watts = watts; }'],
      ['    public boolean isOn', '    /* half\n    public boolean isOn'], ['int watts;', 'int watts;\n    public voi'],
    ];
    for (const [whole, broken] of faults) {
      const source = sources.read(at('a/Lamp.java'), WHOLE.replace(whole, broken));
      assert.notEqual(source.java.problems.length, 0, broken);
      assert.deepEqual(describeClass(classesOf(source)[0]).properties.map(({ name }) => name), ['on', 'watts'], broken);
    }
  });
});

describe('what keeps a class from being a bean', () => {
  it('is mended by its fixes, into code that compiles', async () => {
    const files = {
      'p/A.java': 'package p;\n@Deprecated(since = "1") abstract class A {\n  private A() {}\n  public Boolean isOn() { return true; }\n}',
      'p/B.java': 'package p;\npublic class B<T> implements Runnable {\n  final T it;\n  B(T it, long n) { this.it = it; }\n  public void run() {}\n  protected final class C {}\n}',
      'p/D.java': `package p;\nimport java.awt.event.*;\npublic class D { javax.swing.JButton b;
        public void addActionListener(ActionListener l) { b.addActionListener(l); } }`,
    };
    const at = await project(files);
    const mended = [];
    for (const [file, name] of [['p/A.java', 'A'], ['p/B.java', 'B'], ['p/B.java', 'C'], ['p/D.java', 'D']]) {
      for (let obstacle; ([obstacle] = obstaclesOf(at.bean(file, name)))[0];) {
        mended.push(`${name} ${obstacle.code}`);
        assert.ok(mended.length < 20);
        at.apply(fixFor(at.bean(file, name), obstacle).change());
      }
    }
    assert.deepEqual(mended, [
      'A not-public', 'A abstract', 'A hidden-constructor', 'A not-serializable', 'A boxed-is', 'B no-constructor', 'B not-serializable',
      'C not-public', 'C inner-class', 'C not-serializable', 'D not-serializable', 'D no-remove',
    ]);
    compile([at.root]);
  });
});
