import assert from 'node:assert/strict';
import fc from 'fast-check';
import { UserError } from '@shared/text/problems';
import { parseExpression } from '../src/expression/parser';
import { splitArguments } from '../src/launch/configuration';
import { hoveredExpression, namesUpTo } from '../src/sources/expressions-in-text';
import { outlineOf } from '../src/sources/outline';

const SOURCE = `package a.b; import static java.lang.Math.*; import java.util.List;
@Note(value = {"class Fake {", "}"}, type = Real.class)
public class Real<T extends Comparable<T>> {
  // static void main(String[] args) {}
  enum Kind { PLAIN, FANCY(1) { void show() {} }; Kind() {} Kind(int n) {} }
  record Pair(int a, int b) { public static void main(final String... args) { } }
  Runnable field = new Runnable() { public void run() { class Local {} } };
  @Deprecated
  public static void main(String args[]) throws Exception {
    int count = list.items[at].size + other().next;
    String block = """
      } class InText {
      """;
  }
  private void main() {}
}
interface Second { default void main() {} }`;

describe('the outline of a source file', () => {
  for (const [name, text] of Object.entries({ LF: SOURCE, CRLF: SOURCE.replaceAll('\n', '\r\n'), CR: SOURCE.replaceAll('\n', '\r') })) {
    it(`has its imports, types and main methods, with ${name} line ends`, () => {
      const { imports, types, mains } = outlineOf(text, 'Real.java');
      assert.deepEqual(imports, [{ name: 'java.lang.Math.*', isStatic: true }, { name: 'java.util.List', isStatic: false }]);
      assert.deepEqual(types.map(({ binaryName = '-', first, last, depth }) => `${binaryName} ${first}-${last} ${depth}`),
        ['a.b.Real 2-16 0', 'a.b.Real$Kind 5-5 1', '- 5-5 2', 'a.b.Real$Pair 6-6 1', '- 7-7 1', '- 7-7 2', 'a.b.Second 17-17 0']);
      assert.deepEqual(
        mains.map(({ className, line, classic }) => `${className} ${line} ${classic}`),
        ['a.b.Real$Pair 6 true', 'a.b.Real 9 true', 'a.b.Second 17 false'],
      );
    });
  }

  it('gives a hover the whole chain of names, and never a call', () => {
    const hovered = (word) => {
      const span = hoveredExpression(SOURCE, SOURCE.indexOf(word) + 1);
      return span && SOURCE.slice(span.start, span.end);
    };
    assert.deepEqual(['size', 'items', 'at]', 'next', 'other', 'InText'].map(hovered), [
      'list.items[at].size',
      'list.items',
      'at',
      undefined,
      undefined,
      undefined,
    ]);
  });

  it('names the variables for inline values, up to the stop', () => {
    assert.deepEqual(namesUpTo(SOURCE, 'Real.java', 10).map(({ name }) => name), ['String', 'args', 'Exception', 'count', 'list', 'at']);
  });

  it('is made of any text, while an expression either parses or gets a syntax error', () => {
    const pieces = '{ } ( ) [ ] < > >> = . , ; ? : :: -> @ " \' + ++ class enum new int a 1 1.e main void /* \n'.split(' ');
    fc.assert(fc.property(fc.array(fc.constantFrom(...pieces), { maxLength: 25 }), (parts) => {
      assert.ok(outlineOf(parts.join(' '), 'A.java').types.every(({ first, last }) => first <= last));
      try {
        parseExpression(parts.join(' '));
      } catch (error) {
        assert.ok(error instanceof UserError && /^Syntax error at .*column \d+/.test(error.message), error);
      }
    }), { seed: 5, numRuns: 3000 });
  });
});

describe('arguments given as one string', () => {
  it('are split at spaces outside quotes', () => {
    assert.deepEqual(splitArguments(String.raw`a "b c" -Dx="d e" 'f g' \"h C:\dir\ "" it's`), [
      'a',
      'b c',
      '-Dx=d e',
      'f g',
      '"h',
      'C:\\dir\\',
      '',
      "it's",
    ]);
  });
});
