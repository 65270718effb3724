import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import AdmZip from 'adm-zip';
import fc from 'fast-check';
import { damaged } from '../../../test/harness/damage';
import { ROOT, scratch } from '../../../test/harness/support';
import { UserError } from '../../text/problems';
import { openJarFile } from '../jar-file';
import { findJdk } from '../jdk';
import { MavenRepository } from '../maven-repository';
import { allDeclarations, isType } from '../source/declarations';
import { JAVA_LIMITS } from '../source/limits';
import { outlineOf } from '../source/outline';
import { readJavaFile, readWithGrammar } from '../source/read';
import { readPlainFile } from '../source/read-plain';
import { JavaSources } from '../sources';
import { jdkStore } from '../types/class-stores';
import { TypeIndex } from '../types/type-index';
import { ancestryOf } from '../types/type-shape';
import { testParser } from './parser';

const indexOver = (...stores) => new TypeIndex({ foldersOf: () => [], stores, isExhaustive: false, readSource: () => undefined, readText: () => undefined });

/** Asks a type everything that the members ask of one. */
function exhaust(type) {
  const { methods, constructors, fields } = type.members();
  const uses = [...methods, ...constructors, ...fields].flatMap((member) => [member.type, ...member.parameters, ...member.throws]);
  const names = [...uses, ...type.methods, ...ancestryOf(type).types, ...uses.flatMap((use) => use.shape() ?? [])].map(({ name }) => name);
  assert.ok([...names, ...type.fields].every((name) => typeof name === 'string'));
}

/** An arbitrary: the bytes with a few of them changed, and sometimes cut short. */
const damagedBytes = (bytes) => fc.tuple(
  fc.array(fc.tuple(fc.nat(bytes.length - 1), fc.oneof(fc.nat(255), fc.constantFrom(0, 255))), { minLength: 1, maxLength: 4 }),
  fc.oneof({ weight: 9, arbitrary: fc.constant(bytes.length) }, { weight: 1, arbitrary: fc.nat(bytes.length) }),
).map(([changes, length]) => changes.reduce((copy, [at, value]) => copy.fill(value, at, at + 1), Buffer.from(bytes)).subarray(0, length));

describe('damaged input to the readers of Java', () => {
  const { home } = findJdk();
  const jdk = jdkStore(home);
  let parser;
  before(async () => (parser = await testParser()));

  it('gives declarations that resolve, and the same from the plain reader as from the grammar', () => {
    const sample = fs.readFileSync(path.join(ROOT, 'samples/beans-gauge/src/gauges/Thermostat.java'), 'utf8');
    const index = indexOver(jdk);
    const scraps = ['class', 'enum', 'record', 'extends Thermostat', 'Thermostat.X', '<T extends T>', '@', '[]', '...', '=', ',', '"""', 'é'];
    fc.assert(fc.property(damaged(sample, scraps), (text) => {
      const [file, plain] = [readJavaFile(parser, text), readPlainFile(outlineOf(text))];
      const parsed = plain && readWithGrammar(parser, outlineOf(text));
      if (parsed?.problems.length === 0) assert.deepEqual(plain, parsed);
      for (const declaration of allDeclarations(file.declarations)) {
        assert.ok(0 <= declaration.start && declaration.start <= declaration.end && declaration.end <= text.length + 1);
        if (isType(declaration)) exhaust(index.scopeOf(file).shapeOf(declaration));
      }
    }), { seed: 12, numRuns: 200 });
  });

  it('gives a type for any class file', () => {
    fc.assert(fc.property(damagedBytes(jdk.read('java.util', 'EventObject')), (bytes) => {
      exhaust(indexOver({ hasPackage: () => true, read: () => bytes }).topLevelType('shop', 'Till'));
    }), { seed: 12, numRuns: 500 });
  });

  it('gives a type or none for any runtime image', () => {
    const image = fs.readFileSync(path.join(home, 'lib/modules'));
    const indexSize = 28 + 8 * image.readUInt32LE(16) + image.readUInt32LE(20) + image.readUInt32LE(24);
    const copy = scratch({ 'lib/modules': image.subarray(0, indexSize) });
    const descriptor = fs.openSync(path.join(copy, 'lib/modules'), 'r+');
    const write = (bytes, at) => fs.writeSync(descriptor, bytes, 0, bytes.length, at);
    // The lists of packages stand at the end. The classes before them are left as zeros.
    write(image.subarray(-(2 ** 20)), image.length - 2 ** 20);
    assert.ok(jdkStore(copy).hasPackage('java.util'));
    const place = fc.oneof(fc.tuple(fc.nat(27), fc.constant(1)), fc.tuple(fc.nat(indexSize), fc.constantFrom(2 ** 16, 2 ** 19)));
    fc.assert(fc.property(place, fc.uint8Array({ minLength: 1, maxLength: 7 }), ([at, length], pattern) => {
      write(Buffer.alloc(length, pattern), at);
      const index = indexOver(jdkStore(copy));
      for (const type of [index.topLevelType('java.util', 'List'), index.topLevelType('javax.swing', 'JPanel')]) if (type) exhaust(type);
      assert.equal(typeof index.hasPackage('java.awt'), 'boolean');
      write(image.subarray(at, at + length), at);
    }), { seed: 12, numRuns: 60 });
    fs.closeSync(descriptor);
  });

  it('gives the entries of any JAR, or names it as damaged', () => {
    const [zip, file] = [new AdmZip(), path.join(scratch(), 'a.jar')];
    for (const name of ['a/B.class', 'c.txt']) zip.addFile(name, Buffer.from(name.repeat(20))).header.time = new Date(2020, 0);
    fc.assert(fc.property(damagedBytes(zip.toBuffer()), (bytes) => {
      fs.writeFileSync(file, bytes);
      try {
        const jar = openJarFile(file, 2 ** 20);
        for (const name of jar.names) assert.ok(jar.read(name, 2 ** 20));
      } catch (error) {
        if (!(error instanceof UserError && error.file === file)) throw error;
      }
    }), { seed: 12, numRuns: 200 });
  });

  const dependency = (jar, more = '') => `<dependency><groupId>g</groupId><artifactId>a</artifactId><version>\${v}</version>${more}
    <systemPath>\${basedir}/${jar}</systemPath></dependency>`;
  const POM = `<project>\n<parent><artifactId>p</artifactId></parent>\n<properties>\n<v>1</v>\n</properties>
    <dependencies>\n${dependency('a.jar')}\n${dependency('b.jar', '<classifier>linux</classifier>')}\n</dependencies>\n</project>\n`;

  it('gives libraries or none for any POM, and a classifier is a library of its own', () => {
    const folder = scratch({ 'a.jar': '', 'b.jar': '' });
    const jarsOf = (text) => {
      fs.writeFileSync(path.join(folder, 'pom.xml'), text);
      return new MavenRepository().jarsOf(path.join(folder, 'pom.xml')).map((jar) => path.basename(jar));
    };
    assert.deepEqual(jarsOf(POM), ['a.jar', 'b.jar']);
    assert.deepEqual(jarsOf(POM.replace('<v>1', `<v>${'${v}'.repeat(900)}`)), ['a.jar', 'b.jar']);
    fc.assert(fc.property(damaged(POM, ['${v}', 'dependency', '\0']), (text) => Array.isArray(jarsOf(text))), { seed: 12, numRuns: 150 });
  });

  it('is refused past a limit, with the name of the file', () => {
    const { nesting, declarations, outline } = JAVA_LIMITS;
    const cases = [
      ['class A {'.repeat(nesting + 1), /nested more than/],
      [`class A { ${'int a;'.repeat(declarations)} }`, /more than \d+ declarations/],
      [`class A { int a = ${'1 + '.repeat(outline / 4)}1; }`, /Without comments and blocks/],
    ];
    const [sources, file] = [new JavaSources(parser), path.join(scratch(), 'A.java')];
    for (const [text, cause] of cases) assert.throws(() => sources.read(file, text), (error) => error.file === file && cause.test(error.reason));
  });

  it('knows only a part of what a class with too many supertypes inherits', () => {
    const count = 10 * JAVA_LIMITS.supertypes;
    const file = readJavaFile(parser, `${Array.from({ length: count }, (_, at) => `class A${at} extends A${at + 1} {}`).join('\n')} class A${count} {}`);
    const { types, complete } = ancestryOf(indexOver(jdk).scopeOf(file).shapeOf(file.declarations[0]));
    assert.deepEqual([types.length, complete], [JAVA_LIMITS.supertypes, false]);
  });
});
