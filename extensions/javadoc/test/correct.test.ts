import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { tokenize } from '@shared/java/tokens';
import { applyEdits } from '@shared/text/edits';
import { javaFilesIn, moduleSources } from '../../../test/harness/jdks';
import { beanery, fixture, scratch } from '../../../test/harness/support';
import { checkSource } from '../src/model/checks/check';
import { subjectsOf } from '../src/model/checks/subject';
import { renderDraft } from '../src/model/comment/render';
import { applyDraft, correctSource, draftFor } from '../src/model/correct/correct';
import { quickFixesFor } from '../src/model/correct/quick-fixes';
import { skeletonAt } from '../src/model/correct/skeleton';
import { doclint } from './doclint';
import { sourceReader } from './sources';

const OPTIONS = { access: 'private', customTags: [], ignore: [], addComments: true };
/** The compiler reads `\u` escapes first, so they are resolved here too. */
const codeOf = (text) =>
  tokenize(text.replace(/(?<!\\)((?:\\\\)*)\\u+([\da-f]{4})/gi, (_all, slashes, hex) => slashes + String.fromCharCode(parseInt(hex, 16))))
    .filter(({ kind }) => kind !== 'comment')
    .map((token) => token.text);
const HEAD = 'import java.io.*;\n/** A. */\nclass A {\n';

let read;
before(async () => (read = await sourceReader()));

const correct = (text) => applyEdits(text, correctSource(read(text), OPTIONS).flatMap(({ edits }) => edits));
const member = (text) => correct(`${HEAD}${text}\n}`).slice(HEAD.length, -2);
/** The lines that follow the description `M.`, once corrected. */
const tagsFor = (declaration, ...tags) =>
  member(`/**\n * M.\n${tags.map((tag) => ` * ${tag}\n`).join('')} */\n${declaration} {}`)
    .split('\n')
    .slice(2, -2)
    .map((line) => line.slice(3))
    .filter(Boolean);

describe('Auto Correct', () => {
  it('adds missing tags in order, and leaves the others as they stand', () => {
    assert.equal(
      member(
        '\t/**\n\t * M.\n\t *\n\t * @param   b  two,\n\t *             aligned\n\t *\n\t * @since 1\n\t */\n\t<T> int m(T a, int b, int c) throws IOException {}',
      ),
      '\t/**\n\t * M.\n\t *\n\t * @param <T>\n\t * @param a\n\t * @param   b  two,\n\t *             aligned\n\t * @param c\n\t * @return\n\t * @throws IOException\n\t *\n\t * @since 1\n\t */\n' +
        '\t<T> int m(T a, int b, int c) throws IOException {}',
    );
  });

  const cases = [
    ['a renamed parameter', 'void m(int a, int width, int c)', ['@param a 1', '@param w 2', '@param c 3'], ['@param a 1', '@param width 2', '@param c 3']],
    ['misspelt names in any order', 'void m(int first, int second)', ['@param secnod 2', '@param First 1'], ['@param second 2', '@param first 1']],
    ['a type parameter without its brackets', '<T> void m()', ['@param T the type'], ['@param <T> the type']],
    ['a forgotten name', 'void m(int size)', ['@param the number of beans'], ['@param size the number of beans']],
    ['text that touches the name or takes its place', 'void m(int id, int size)', ['@param id编号', '@param 大小'], ['@param id 编号', '@param size 大小']],
    ['a type before the name', 'void m(String name)', ['@param String name who it is'], ['@param name who it is']],
    ['a copied tag', 'void m(int x, int y)', ['@param x across', '@param x down'], ['@param x across', '@param y down']],
    ['misspelt tags', 'int m(int x)', ['@parm x one', '@returns two {@Code y}'], ['@param x one', '@return two {@code y}']],
    ['a misspelt exception', 'void m() throws IOException', ['@throws IOExeption if so'], ['@throws IOException if so']],
    ['a narrowed exception', 'void m() throws EOFException', ['@exception IOException if so'], ['@exception EOFException if so']],
    ['repeated tags, keeping both texts', 'int m()', ['@return one', '@return one', '@return two'], ['@return one', '    two']],
    ['stale tags, keeping their text', 'void m()', ['@param a', '@param b the --> b', '@return it', '@throws IOException never'],
      ['<!-- was @param b: the --&gt; b -->', '<!-- was @return: it -->', '<!-- was @throws IOException: never -->']],
    ['a removed parameter, which is not taken for one added elsewhere', 'void m(int fresh, int a)', ['@param a 1', '@param gone 2'],
      ['<!-- was @param gone: 2 -->', '@param fresh', '@param a 1']],
    ['an exception that only lacks its import, by leaving it', 'void m()', ['@throws EmptyStackException if so'], ['@throws EmptyStackException if so']],
  ];
  for (const [what, declaration, before, after] of cases) it(`mends ${what}`, () => assert.deepEqual(tagsFor(declaration, ...before), after));

  it('starts a comment before the annotations, or moves one there', () => {
    assert.equal(member('  @Deprecated\n  int m(int x) {}'), '  /**\n   *\n   * @param x\n   * @return\n   */\n  @Deprecated\n  int m(int x) {}');
    assert.equal(member('  @Deprecated\n  /** M. */\n  void m() {}'), '  /** M. */\n  @Deprecated\n  void m() {}');
  });

  it('writes Markdown in a file that does', () => {
    assert.equal(
      correct('/// A.\nclass A {\n  /// M.\n  int m() {}\n  void n(int x) {}\n}'),
      '/// A.\nclass A {\n  /// M.\n  ///\n  /// @return\n  int m() {}\n  /// @param x\n  void n(int x) {}\n}',
    );
  });

  it('leaves inherited comments, generated blocks, open inline tags and broken code alone', () => {
    for (const text of [
      'public String toString() {}',
      '//GEN-BEGIN:variables\nint x;\n//GEN-END:variables',
      '//GEN-FIRST:Properties\nstatic int PROPERTY_x;//GEN-HEADEREND:Properties\n//GEN-LAST:Properties',
      '/** {@code open */ int m(int x) {}',
      '/** M. */ int m(int x {}',
    ]) {
      assert.equal(member(text), text);
    }
  });

  it('changes no code, keeps every word, and is done after one run, whatever the comment holds', () => {
    const word = fc.constantFrom(
      '\n * ',
      '\n',
      '\n * @param ',
      '\n * @return ',
      '\n * @throws ',
      '\n@parm ',
      'a ',
      'b ',
      'gone ',
      '<T> ',
      'IOException ',
      'kept ',
      '{@code ',
      '}',
      '<!-- ',
      '-->',
      '<b>',
      '"',
      '* ',
      ' /',
      '`',
      '```',
      '{@return ',
      ':',
      '@',
    );
    fc.assert(
      fc.property(
        fc.array(word, { maxLength: 14 }),
        fc.boolean(),
        fc.constantFrom('<T> int m(T a, int b) throws IOException {}', 'void m() {}', 'int f;'),
        (words, markdown, code) => {
          const body = `${words.join('')} kept last`;
          const text = `${HEAD}${markdown ? `/// ${body.replaceAll('\n', '\n/// ').replaceAll(' * ', '')}` : `/** ${body} */`}\n${code}\n}`;
          const once = correct(text);
          assert.deepEqual(codeOf(once), codeOf(text));
          assert.match(once, /last/);
          assert.equal(correct(once), once);
        },
      ),
      { seed: 8, numRuns: 1500 },
    );
  });
});

describe('a drafted comment', () => {
  const withDraft = (text, change, canHold) => {
    const subject = subjectsOf(read(text)).at(-1);
    return applyEdits(text, applyDraft(subject, change(draftFor(subject)), canHold));
  };

  it('cannot end the comment or add code, whatever is typed', () => {
    const typed = fc
      .array(fc.constantFrom('*/', '*', '/', '\\', 'u002a', 'u002f', 'u000a', 'u', '\n', '\r', ' ', 'int x;', 'é'), { maxLength: 8 })
      .map((parts) => parts.join(''));
    const comments = fc.constantFrom(
      '',
      '/** M. */',
      '/**M.*/',
      '/// M.\n',
      '/**\n   M.\n   @param a b\n*/',
      '/**\n *M.\n *@param a b\n */',
      '/**\n *@param a b*/',
    );
    fc.assert(fc.property(comments, typed, typed, typed, fc.boolean(), (comment, description, argument, text, unicode) => {
      const source = `class A {\n${comment} void m(int a) {} }`;
      const result = withDraft(source, () => ({ description, tags: [{ name: 'param', argument, text }] }), () => unicode);
      assert.deepEqual(codeOf(result), codeOf(source));
      assert.doesNotMatch(result, /(?<!\\)(\\\\)*\\u+(?![\da-f]{4}|u)/);
    }), { seed: 8, numRuns: 2000 });
  });

  it('moves a tag with its own layout, and is removed when it is emptied', () => {
    const text = 'class A {\n  /**\n   * M.\n   *\n   * @param a   one\n   *            more\n   * @param b two\n   */\n  void m(int a, int b) {} }';
    assert.match(
      withDraft(text, (draft) => ({ ...draft, tags: draft.tags.toReversed() })),
      /\* @param b two\n {3}\* @param a {3}one\n {3}\* {12}more\n {3}\*\//,
    );
    assert.equal(withDraft(text, () => ({ description: ' ', tags: [] })), 'class A {\n  void m(int a, int b) {} }');
  });

  it('is previewed with its inline tags and Markdown', () => {
    const tags = [{ name: 'param', argument: 'x', text: '{@link java.util.List#add(E) adds}' }];
    assert.match(
      renderDraft({ description: '<b>A</b> {@code a<b} 1 < 2', tags }, false),
      /<b>A<\/b> <code>a&lt;b<\/code> 1 &lt; 2.*Parameters:.*<code>x<\/code> – <a><code>adds</s,
    );
    assert.match(
      renderDraft({ description: '**A** `{@code x}` [java.util.List]', tags: [] }, true),
      /<strong>A<\/strong> <code>\{@code x\}<\/code> <a><code>List</,
    );
  });
});

describe('help while typing', () => {
  it('offers a skeleton after /**, closed or not, and never inside a method', () => {
    const offer = (text) => skeletonAt(text.replace('|', ''), text.indexOf('|'), read)?.tags.map(({ name, argument }) => name + argument);
    for (const typed of ['/**|', '/**| */', '///|']) {
      assert.deepEqual(offer(`class A {\n  ${typed}\n  int m(int x) throws Exception {}\n}`), ['paramx', 'return', 'throwsException']);
    }
    assert.equal(offer('class A { void m() {\n/**|\nint x; } }'), undefined);
  });

  it('has a quick fix for each missing tag and for a stray character', () => {
    const text = 'class A {\n/** 1 < 2 */\nint m(int a, int ba) {} }';
    const { subject, findings } = checkSource(read(text), OPTIONS).at(-1);
    const fixes = new Map(findings.flatMap((finding) => quickFixesFor(subject, finding, [])).map(({ title, edits }) => [title, applyEdits(text, edits)]));
    assert.deepEqual([...fixes.keys()], ['Write "<" as &lt;', 'Auto Correct this comment', 'Add @param a', 'Add @param ba', 'Add @return']);
    assert.match(fixes.get('Add @param ba'), /\*\n \* @param ba\n \*\//);
  });
});

describe('javadoc fix', () => {
  const fix = (folder, ...options) => beanery(['javadoc', 'fix', folder, '--json', ...options]);

  it('changes no token of a module of the JDK, and nothing on a second run', () => {
    const folder = moduleSources('java.prefs');
    const allCode = () => javaFilesIn(folder).map((file) => codeOf(fs.readFileSync(file, 'utf8')));
    const before = allCode();
    assert.ok(fix(folder, '--access', 'private').json().some(({ changed }) => changed));
    assert.deepEqual(allCode(), before);
    assert.deepEqual(fix(folder, '--access', 'private').json().filter(({ changed }) => changed), []);
  });

  it('leaves doclint no missing comment and no missing, surplus or repeated tag', () => {
    const folder = scratch(fixture('javadoc/faults'));
    fix(folder, '--access', 'private');
    const left = doclint(folder).filter(({ code }) => /^(missing|surplus|repeated)-(comment|param|return|throws)/.test(code));
    // An inline tag is part of a sentence, which only its author can rewrite.
    assert.deepEqual(left.map(({ file, line }) => fs.readFileSync(file, 'utf8').split('\n')[line - 1].trim()), ['/** Late. {@return nothing} */']);
  });

  it('keeps encodings and line ends', () => {
    const text = (comment, word, end) => `/** ${word} */\npublic enum A {;\n${comment}\npublic void m(int x) {}\n}\n`.replaceAll('\n', end);
    const forms = [['utf8', 'Größe', '\r\n', true], ['latin1', 'voilà\u00a0', '\n'], ['utf16le', 'Größe', '\r\n', true], ['shift_jis', '表示', '\r']];
    const bytes = ([encoding, word, end, addBOM], comment) => iconv.encode(text(comment.replace('WORD', word), word, end), encoding, { addBOM });
    const folder = scratch(Object.fromEntries(forms.map((form) => [`${form[0]}/A.java`, bytes(form, '/** M.\n * @param old WORD\n */')])));
    fix(folder);
    for (const form of forms) {
      assert.deepEqual(fs.readFileSync(path.join(folder, form[0], 'A.java')), bytes(form, '/** M.\n * @param x WORD\n */'), form[0]);
    }
  });

  it('writes nothing with --dry-run, below the access, or where --existing-only finds no comment', () => {
    const text = 'public enum A {; private int x; }';
    const folder = scratch({ 'A.java': text });
    assert.deepEqual(
      [fix(folder, '--dry-run').status, fix(folder, '--existing-only').status, fs.readFileSync(path.join(folder, 'A.java'), 'utf8')],
      [1, 0, text],
    );
    fix(folder);
    assert.equal(fs.readFileSync(path.join(folder, 'A.java'), 'utf8'), `/** */\n${text}`);
  });
});
