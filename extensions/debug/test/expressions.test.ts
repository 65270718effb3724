import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { fixture, scratch } from '../../../test/harness/support';
import { Client, compile, endAll, jdk, listeningJvm, VERSIONS } from './client';

const CASES = Object.fromEntries(Object.entries({
  'operators, promotion and overflow': String.raw`1 + 2 * 3 - 4 / 3 % 2 ¦ Integer.MAX_VALUE + 1 ¦ Integer.MIN_VALUE / -1 ¦ -2147483648 ¦ l + 2 ¦ l * l ¦ -9223372036854775808L
    b >>> 1 ¦ l >>> 65 ¦ 1 << 33 ¦ -i >> 2 ¦ ~l ¦ c + 1 ¦ (char) (c + 1) ¦ -7 % 3 ¦ -7.5 % 2 ¦ f * 3 ¦ f + d ¦ 1 / 0.0 ¦ 0.0 / 0 ¦ -0.0 ¦ 0.1 + 0.2 ¦ 1e7 ¦ 1e-4 ¦ 100f / 3
    Double.MIN_VALUE ¦ Float.MAX_VALUE ¦ 2e23 ¦ 0x7fff_ffff ¦ 0xFFFFFFFF ¦ 0b101 + 017 ¦ 0x1.8p1 ¦ yes ^ true | !yes & false ¦ i > 3 && l >= 0 || 1 / (i - 42) == 0 ¦ i < s == s > i
    l == 9007199254740992.0 ¦ yes ? 1 : 2.0 ¦ yes ? c : 0 ¦ yes ? c : i ¦ yes ? boxed : d ¦ !yes ? "a" : null ¦ yes ? i : "s"`,
  casts: String.raw`(int) 3.99e20 ¦ (byte) 200 ¦ (long) Double.NaN ¦ (char) 65 ¦ (short) 1e10 ¦ (float) l ¦ (int) c ¦ (double) i / 5 ¦ (i) - 1 ¦ (int) -d ¦ ((String) thing).length()
    (Object) i ¦ (long) boxed ¦ ((Base) this).shadowed ¦ ((List<String>) names).get(0) ¦ thing instanceof CharSequence ¦ nothing instanceof String ¦ grid instanceof Object[]
    thing instanceof String t && t.length() == 5 ¦ names instanceof RandomAccess`,
  strings: String.raw`text + 1 + 2 ¦ 1 + 2 + text ¦ "" + c + f + l + yes + nothing + null + point + boxed ¦ text.length() ¦ text.charAt(1) ¦ 'a' + 'b' + "c" ¦ "\u00e9\101".equals("éA")
    word == "tea" ¦ "a" + "b" == "ab" ¦ new String("a") == "a" ¦ word + "" == word ¦ "😀".codePointAt(0) ¦ "\0\ud83d".length() ¦ text.substring(6, 7).concat("").charAt(0) + 0`,
  'fields, indexes and imports': String.raw`secret ¦ this.shadowed ¦ super.shadowed ¦ base.shadowed ¦ LIMIT + Subject.counter ¦ demo.Subject.LIMIT ¦ numbers[numbers.length - 1] ¦ grid[1][0]
    point.x ¦ point ¦ Size.SMALL ¦ Size.LARGE ¦ Unloaded.answer ¦ max(i, l) ¦ MINUTES.toSeconds(2) ¦ Duration.ofSeconds(90) ¦ java.util.UUID.fromString("1-2-3-4-5") ¦ int[].class.getName()
    int.class ¦ String.class ¦ names ¦ ages ¦ Map.Entry.class.getSimpleName() ¦ Subject.this.secret`,
  'calls, overloads, boxing and new': String.raw`pick(b) ¦ pick(c) ¦ pick(l) ¦ pick(f) ¦ pick(boxed) ¦ pick(thing) ¦ pick(text) ¦ pick(yes) ¦ pick() ¦ pick(1, 2) ¦ pick(numbers) ¦ pick(names.get(0))
    pick((Object) 1) ¦ who() + super.who() + base.who() ¦ String.format("%d %s %.1f", i, names, d) ¦ boxed == other ¦ boxed == 1000 ¦ boxed.equals(other) ¦ boxed + other ¦ ages.get("Ada") * 2
    new BigDecimal("1.10").add(BigDecimal.ONE) ¦ new Point(3, 4).equals(point) ¦ new Inner().twice() ¦ this.new Inner().twice() ¦ new StringBuilder().append(c).append(f).append(text).reverse().toString()
    Arrays.toString(new long[] {1, i, c,}) ¦ Arrays.deepToString(new String[2][1]) ¦ new int[][] {{1}, {2, 3}}[1][1] ¦ new int[3][].length ¦ List.of(1, 2.0, "x") ¦ numbers.clone()[0]
    new ArrayList<>(digits).remove(1) ¦ new ArrayList<>(digits).remove((Integer) 1) ¦ Collections.<String>emptyList().size() ¦ Math.round(f) + Math.abs(b) ¦ names.hashCode()`,
  assignments:
    'scratch = 5 ¦ scratch++ + ++scratch ¦ scratch *= 1.5 ¦ scratch >>>= 1 ¦ small = 100 ¦ small += 100 ¦ counter-- ¦ grid[0][counter - 1] += 10 ¦ word += 1 ¦ other++ ¦ other',
  'lambdas and method references': String.raw`names.stream().filter(n -> n.length() > 3).map(String::toUpperCase).collect(Collectors.joining(", ")) ¦ digits.stream().mapToInt(x -> x * i).sum()
    IntStream.rangeClosed(1, 20).asLongStream().reduce(1, (x, y) -> x * y) ¦ names.stream().sorted(Comparator.comparing(String::length).reversed().thenComparing(n -> n)).toList()
    digits.stream().flatMap(x -> digits.stream().filter(y -> y > x + 2).map(y -> x + ":" + y)).toList() ¦ names.stream().map(StringBuilder::new).map(StringBuilder::reverse).toList()
    names.stream().toArray(String[]::new).length ¦ names.stream().filter(ages::containsKey).count() ¦ digits.stream().reduce(Integer::sum).get() ¦ apply((x, y) -> (long) (x * y) + secret)
    ((Supplier<String>) this::who).get() ¦ digits.stream().map(x -> { int y = x * x; if (y > 10) return "big"; else { return String.format("%02d", y); } }).toList()
    names.stream().collect(Collectors.groupingBy(String::length, TreeMap::new, Collectors.counting())) ¦ ages.entrySet().stream().anyMatch(e -> e.getValue() > 80)
    Arrays.stream(numbers).mapToObj(n -> new Point(n, LocalDate.of(2020, n, 1).lengthOfMonth())).toList() ¦ Optional.of(d).map((Double x) -> x / 2).orElseGet(() -> 0.0)
    IntStream.range(0, 40).parallel().map(x -> x + 1).sum()`,
}).map(([title, text]) => [title, text.split(/ ¦ |\n\s*/)]));

const { number: arithmetic } = fc.letrec((tie) => {
  const whole = fc.oneof(
    fc.constantFrom('b', 's', 'c', 'i', 'l'),
    fc.integer().map((n) => `(${n})`),
    fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n).map((n) => `(${n}L)`),
  );
  const real = fc.oneof(
    fc.constantFrom('f', 'd'),
    fc.double({ noNaN: true, min: -1e30, max: 1e30 }).map((n) => `(${n}d)`),
    fc.integer().map((n) => `(${n / 64}f)`),
  );
  const join = (...parts) =>
    fc.tuple(...parts.map((part) => (Array.isArray(part) ? fc.constantFrom(...part) : part))).map((words) => `(${words.join(' ')})`);
  return {
    whole: fc.oneof(
      { maxDepth: 4 },
      whole,
      join(tie('whole'), ['+', '-', '*', '&', '|', '^', '<<', '>>', '>>>'], tie('whole')),
      join(['-', '~'], tie('whole')),
      join(tie('whole'), ['/', '%'], join(tie('whole'), ['| 1'])),
      join(['(byte)', '(short)', '(int)', '(long)', '0 + (char)'], tie('number')),
    ),
    number: fc.oneof(
      { maxDepth: 4 },
      real,
      tie('whole'),
      join(tie('number'), ['+', '-', '*', '/', '%'], real),
      join(tie('number'), ['+', '-', '*'], tie('number')),
      join(['(float)', '(double)', '-'], tie('number')),
      join(tie('number'), ['<', '>=', '=='], tie('number'), ['?'], tie('number'), [':'], tie('number')),
    ),
  };
});
CASES['seeded random arithmetic'] = fc.sample(arithmetic, { seed: 20, numRuns: 400 }).map((each) => `+${each}`);

for (const version of VERSIONS) {
  describe(`expressions, attached to JDK ${version}`, () => {
    let client, jvm, file, printed;

    before(async () => {
      const folder = scratch(fixture('debug/expressions'));
      file = path.join(folder, 'demo/Subject.java');
      fs.writeFileSync(
        file,
        fs.readFileSync(file, 'utf8').replace('/* EXPRESSIONS */', () =>
          Object.values(CASES)
            .flat()
            .map((each) => `show(${each});`)
            .join('\n'),
        ),
      );
      const args = ['-Dfile.encoding=UTF-8', '-Dstdout.encoding=UTF-8', '-cp', compile(folder, version), 'demo.Subject'];
      const lines = execFileSync(jdk(version).java, args, { encoding: 'utf8' }).split(/\r?\n/);
      printed = Object.fromEntries(Object.entries(CASES).map(([title, { length }]) => [title, lines.splice(0, length)]));
      jvm = await listeningJvm(version, args);
      client = await new Client().start({ request: 'attach', port: jvm.port, sourcePaths: [folder], evaluationTimeout: 60_000 }, (each) =>
        each.breakAt(file, 'before'),
      );
      await client.stopped();
    });
    after(endAll);

    for (const [title, expressions] of Object.entries(CASES)) {
      it(`print what the compiled code prints: ${title}`, async () => {
        const wrong = [];
        for (const [at, expression] of expressions.entries()) {
          const [ours, java] = [await client.value(expression).catch(({ message }) => message), printed[title][at]];
          if (ours !== java) wrong.push({ expression, ours, java });
        }
        assert.deepEqual(wrong, []);
      });
    }

    it('say why they fail', async () => {
      const failures = {
        'nobody + 1': /^nobody is not defined/,
        later: /^later is not in scope yet/,
        'numbers[3]': /Index 3 is out of bounds for length 3/,
        'nothing.length()': /because nothing is null/,
        'point.z': /no such field: Subject\$Point has no field z/,
        'i + * 2': /^Syntax error at column 5: expected an expression/,
        '"open': /column 1: the " is never closed/,
        '2147483648': /too large for an int/,
        'i / 0': /ArithmeticException: \/ by zero/,
        'i = "a"': /String cannot be converted to int/,
        'names.get(9)': /threw java.lang.IndexOutOfBoundsException: Index 9/,
        '(Integer) thing': /ClassCastException/,
        'text.nope()': /String has no method nope/,
        'text.charAt("a")': /has no charAt\(String\). It has charAt\(int\)/,
        'new Nowhere()': /type Nowhere is not defined/,
        'yes + 1': /does not apply to boolean and int/,
        'numbers[0] = 1L': /long cannot be converted to int/,
        'x -> x': /needs a type/,
        [`${'('.repeat(500)}1`]: /nested too deeply/,
        'digits.stream().map(x -> x + nobody).toList()': /^nobody is not defined/,
        'names.stream().map(n -> n.charAt(4)).toList()': /StringIndexOutOfBoundsException/,
      };
      for (const [expression, message] of Object.entries(failures)) await assert.rejects(client.value(expression), { message }, expression);
    });

    it('are completed in the console, without running anything', async () => {
      const labels = async (text) =>
        (await client.send('completions', { frameId: client.frame.id, text, column: text.length + 1 })).targets.map(({ label }) => label);
      assert.deepEqual(await labels('1 + nu'), ['numbers', 'null']);
      assert.deepEqual(await labels('this.sec'), ['secret']);
      assert.deepEqual(await labels('Integer.MAX_'), ['MAX_VALUE']);
      assert.deepEqual(await labels('max(1, grid[0].len'), ['length']);
      assert.deepEqual(await labels('names.remove(0).toString().isEm'), []);
      assert.deepEqual(await labels('text.trim().isEm'), ['isEmpty()']);
      assert.equal(await client.value('names.size()'), '3');
    });
  });

  describe(`an evaluation that never returns, on JDK ${version}`, () => {
    after(endAll);

    it('is stopped, and leaves the program unharmed', async () => {
      const folder = fixture('debug/expressions');
      const client = await new Client().start({ mainClass: 'demo.Subject', cwd: folder, javaExec: jdk(version).java, evaluationTimeout: 1500 },
        (each) => each.breakAt(path.join(folder, 'demo/Subject.java'), 'before'));
      await client.stopped();
      for (const endless of ['spin()', 'nap()', 'IntStream.iterate(0, x -> x + 1).sum()']) {
        await assert.rejects(client.value(endless), /did not return within 1.5 s and was stopped/, endless);
        assert.equal(await client.value('i + numbers[0]'), '45');
      }
      assert.equal(await client.finish(), 0);
      assert.match(client.output, /^still fine\s*$/);
    });
  });
}
