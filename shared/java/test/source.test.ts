import assert from 'node:assert/strict';
import fc from 'fast-check';
import { findJdk, installedJdks } from '../jdk';
import { allDeclarations, effectiveAccess } from '../source/declarations';
import { outlineOf } from '../source/outline';
import { readJavaFile, readWithGrammar } from '../source/read';
import { readPlainFile } from '../source/read-plain';
import { tokenize } from '../tokens';
import { jdkStore } from '../types/class-stores';
import { TypeIndex } from '../types/type-index';
import { isSubtype } from '../types/type-shape';
import { testParser } from './parser';

let parser;
const read = (text) => readJavaFile(parser, text);
before(async () => (parser = await testParser()));

const soundNames = (text) => allDeclarations(read(text).declarations).filter(({ sound }) => sound).map(({ name }) => name);

describe('the declarations of a Java file', () => {
  it('have their signatures, and spans in the source', () => {
    const text = `package a . b; import static java.util.Map.*; /* 😀 */ interface I<T extends Comparable<T> & Cloneable> extends J, K<T> {
      /** Doc. */ @Deprecated(since = "{") default <U> java.util.@Fine List< U > of(I<T> this, final int grid[][], U... rest) throws E { if (a) { b("}"); } }
      int ONE = 1, MANY[] = {1, 2};
    }`;
    const { packageName, imports, declarations: [, type] } = read(text);
    const [method, one, many] = type.members;
    assert.deepEqual([packageName, imports], ['a.b', [{ name: 'java.util.Map', kind: 'static', onDemand: true }]]);
    assert.deepEqual([type.typeParameters, type.interfaces], [[{ name: 'T', bound: 'Comparable<T>' }], ['J', 'K<T>']]);
    assert.deepEqual([method.type, method.throws, method.annotations, method.modifiers], ['java.util.List<U>', ['E'], ['Deprecated'], ['default']]);
    assert.deepEqual(method.parameters, [{ name: 'grid', type: 'int[][]' }, { name: 'rest', type: 'U...' }]);
    assert.deepEqual([method.access, effectiveAccess(method), one.type, many.type], ['public', 'package', 'int', 'int[]']);
    const slice = ({ start, end }) => text.slice(start, end);
    assert.deepEqual([slice(method.nameSpan), method.docComments.map(slice)], ['of', ['/** Doc. */']]);
    assert.match(slice(method), /^@Deprecated.*b\("}"\); } }$/);
  });

  it('are not disturbed by statements that are broken or new', () => {
    const text =
      'import module java.base; class A { A(int x) { check(x); super(); } int f = switch (o) { case P(_, var y) when y > 0 -> 1; }; void g() { int = = ; } }';
    assert.deepEqual(read(text).problems, []);
    assert.deepEqual(soundNames(text), ['A', 'A', 'f', 'g']);
  });

  it('are in doubt beside a syntax error, and everywhere when braces do not pair', () => {
    assert.deepEqual(soundNames('class A { int a; int b; void c(int x,) {} int d; int e; }'), ['A', 'a', 'e']);
    assert.deepEqual(soundNames('class A { int a; void b() { if (x) { } int c; }'), []);
    assert.deepEqual(soundNames('class A { int a; } int b; }'), []);
    assert.deepEqual(soundNames('class A { int a; /* int b; }'), []);
  });

  it('are the same from the plain reader as from the grammar, also with a token left out or doubled', () => {
    const tokens = tokenize(`package a.b; import java.util.*; import static c.D.e;
      /** A. */ @Note("x") public abstract class A<T extends B<T> & C, U> extends D<T[]> implements E, F {
        /** F. */ private static final int[] ONE = {1}, TWO[] = new int[2][]; String s = f("a;", (int) 1) + 'c'; Map<String, List<? extends T>> m = new HashMap<A, B>();
        static { run(); } A(final int a, String... b) throws X, Y { } /** M. */ @Override public <V> V[] m(List<V> a, int b[]) { } abstract void n();
        enum G implements H { /** I. */ I(1), J; int k; } interface L extends M, N { default void o() {} } }`).map(({ text }) => text);
    const joined = (parts) => parts.join(' ').replace(/ ?\. ?/g, '.').replaceAll('@ ', '@');
    const variants = [tokens, ...tokens.flatMap((each, index) => [tokens.toSpliced(index, 1), tokens.toSpliced(index, 0, each)])].map((parts) =>
      outlineOf(joined(parts)),
    );
    const namesIn = (file) => allDeclarations(file.declarations).map(({ name, parameters }) => [name, ...parameters.map((each) => each.name)]);
    assert.ok(readPlainFile(variants[0]));
    for (const outline of variants) {
      const [plain, parsed] = [readPlainFile(outline), readWithGrammar(parser, outline)];
      // The plain reader lets a slip inside an expression or type arguments pass, where it changes no declaration.
      if (plain && parsed.problems.length > 0) assert.deepEqual(namesIn(plain), namesIn(readPlainFile(variants[0])), outline.text);
      else if (plain) assert.deepEqual(plain, parsed, outline.text);
    }
  });

  it('can be read from any text', () => {
    const pieces = fc.constantFrom(
      'class A',
      'enum E',
      'record R(',
      '{',
      '}',
      '(',
      ')',
      ';',
      '=',
      ',',
      '/**',
      '*/',
      '///',
      '\n',
      '"',
      '"""',
      "'",
      '\\',
      'new B()',
      '->',
      'int x',
      '@',
      '<',
    );
    fc.assert(fc.property(fc.array(pieces, { maxLength: 30 }), (parts) => {
      const text = parts.join(' ');
      return allDeclarations(read(text).declarations).every(
        ({ sound, name, nameSpan }) => !sound || name === '' || text.slice(nameSpan.start, nameSpan.end) === name,
      );
    }), { seed: 8, numRuns: 1000 });
  });
});

describe('types without a compiler', () => {
  const indexOf = (jdk) =>
    new TypeIndex({ foldersOf: () => [], stores: [jdkStore(jdk.home)], isExhaustive: false, readSource: () => undefined, readText: () => undefined });

  it('come from the runtime image of every JDK', () => {
    for (const jdk of [findJdk(), ...installedJdks()]) {
      const list = indexOf(jdk).topLevelType('java.util', 'ArrayList');
      assert.equal(isSubtype(list, 'java.lang.Iterable'), true);
      assert.equal(isSubtype(list, 'java.util.Set'), false);
      assert.ok(list.methods.some(({ name, parameters }) => name === 'set' && parameters.join() === 'int,?'));
    }
  });

  it('are absent only where no missing library could hold them', () => {
    const resolve = (text, name) => {
      const file = read(text);
      const resolution = indexOf(findJdk()).scopeOf(file).resolve(name, file.declarations[0]);
      return resolution.name ?? resolution;
    };
    assert.equal(resolve('import java.util.*; class A extends HashMap<A, A> {}', 'Entry'), 'java.util.Map.Entry');
    assert.equal(resolve('import java.util.*; class A {}', 'Widget'), 'absent');
    assert.equal(resolve('import lib.*; class A {}', 'Widget'), 'unknown');
    assert.equal(resolve('import lib.Base; class A extends Base {}', 'Widget'), 'unknown');
    assert.equal(resolve('class A extends B {} class B extends A {}', 'Widget'), 'unknown');
  });
});
