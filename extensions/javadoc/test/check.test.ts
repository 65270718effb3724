import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { moduleSources, runTool } from '../../../test/harness/jdks';
import { beanery, fixture, scratch } from '../../../test/harness/support';
import { doclint, unmatched } from './doclint';

const check = (folder, ...options) => beanery(['javadoc', 'check', folder, '--json', ...options]).json();
const brief = (findings) => findings.map(({ element, code }) => `${element} ${code}`);
const checkText = (text, ...options) => brief(check(scratch({ 'A.java': text }), '--ignore', 'default-constructor', ...options));

describe('javadoc check', () => {
  it('makes exactly the findings of doclint on every kind of fault', () => {
    const folder = fixture('javadoc/faults');
    const [ours, theirs] = [check(folder, '--access', 'private'), doclint(folder)];
    assert.ok(theirs.length > 60);
    assert.deepEqual({ missed: unmatched(theirs, ours), unconfirmed: unmatched(ours, theirs) }, { missed: [], unconfirmed: [] });
  });

  it('agrees with doclint on a module of the JDK', () => {
    const folder = moduleSources('java.logging');
    const [ours, theirs] = [check(folder, '--access', 'private'), doclint(folder, 'java.logging')];
    assert.ok(theirs.length > 100);
    assert.ok(unmatched(theirs, ours).length <= 0.01 * theirs.length, JSON.stringify(unmatched(theirs, ours)));
    assert.ok(unmatched(ours, theirs).length <= 0.05 * ours.length, JSON.stringify(unmatched(ours, theirs)));
  });

  it('looks down to the chosen access, which an enclosing class narrows', () => {
    const text = '/** A. */ public class A { public int a; protected int b; int c; /** B. */ private class B { public int d; } }';
    const fields = (...options) => checkText(text, ...options).map((finding) => /#(\w)/.exec(finding)[1]).join('');
    assert.deepEqual([fields('--access', 'public'), fields(), fields('--access', 'package'), fields('--access', 'private')], ['a', 'ab', 'abc', 'abcd']);
  });

  it('reports unknown tags, but not custom ones', () => {
    const text = '/** A {@cdoe x}.\n * @returns x\n * @todo y\n * @apiNote z\n * @my.tag w\n */ public class A {}';
    assert.deepEqual(check(scratch({ 'A.java': text }), '--tag', 'todo').filter(({ code }) => code === 'unknown-tag').map(({ line }) => line), [1, 2]);
  });

  it('wants a comment in package-info.java and module-info.java', () => {
    const folder = scratch({ 'p/package-info.java': '@Deprecated package p;', 'module-info.java': 'module m.n { exports p; }' });
    assert.deepEqual(brief(check(folder)), ['m.n missing-comment', 'p missing-comment']);
  });

  it('says nothing of what a missing library may explain', () => {
    const text = `import lib.*; /** {@link Widget} {@link #paint()} */ public class A extends Base {
      public void paint(int x) {}
      /** Runs.\n@throws LibraryException always */ public static void run() throws Exception {}
    }`;
    assert.deepEqual(checkText(text), []);
  });

  it('learns what is inherited from the libraries of the project', () => {
    const work = scratch({ 'lib/Base.java': 'package lib; public class Base { public void paint(int x) {} }' });
    const project = scratch({
      'pom.xml': '<project/>',
      'src/main/java/A.java': '/** A. */ public class A extends lib.Base { public void paint(int x) {} public void own() {} }',
    });
    runTool(17, 'javac', [path.join(work, 'lib/Base.java')]);
    fs.mkdirSync(path.join(project, 'lib'));
    runTool(17, 'jar', ['cf', path.join(project, 'lib/base.jar'), '-C', work, 'lib/Base.class']);
    assert.deepEqual(brief(check(project, '--ignore', 'default-constructor')), ['A#own() missing-comment']);
  });

  it('makes no finding beside a syntax error, and says so', () => {
    const folder = scratch({ 'A.java': '/** A. */\npublic class A {\n/** M.\n@param x x\n@param y y */\npublic void m(int x, , int y) {}\n}' });
    const { status, stdout, stderr } = beanery(['javadoc', 'check', folder]);
    assert.deepEqual([status, stdout], [0, '']);
    assert.match(stderr, /A\.java:6:1: warning: This is a syntax error/);
  });

  it('exits with 1 on findings and 2 on a file that cannot be read, which stops no other', () => {
    const folder = scratch({ 'A.java': 'public enum A {}' });
    const found = beanery(['javadoc', 'check', 'A.java'], { cwd: folder });
    assert.deepEqual([found.status, found.stdout], [1, 'A.java:1:13: Missing comment (A)\n']);
    const failed = beanery(['javadoc', 'check', 'Gone.java', 'A.java', '--json'], { cwd: folder });
    assert.deepEqual([failed.status, failed.json().map(({ file, error }) => [file, Boolean(error)])], [2, [['Gone.java', true], ['A.java', false]]]);
    assert.match(beanery(['javadoc', 'check', folder, '--access', 'all']).stderr, /public, protected, package, private/);
  });
});
