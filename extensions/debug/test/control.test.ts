import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { eventually, fixture, scratch } from '../../../test/harness/support';
import { Client, compile, endAll, jdk, lineOf, values, VERSIONS } from './client';

const SHOP = fixture('debug/shop');
const source = (name) => path.join(SHOP, `demo/${name}.java`);
const [PLACES, STEPS] = [source('Places'), source('Steps')];
let classes;

for (const version of VERSIONS) {
  const start = (name, configure, more = {}) =>
    new Client().start(
      { mainClass: `demo.${name}`, cwd: SHOP, classPaths: [(classes ??= compile(SHOP))], javaExec: jdk(version).java, ...more },
      configure,
    );
  const marksOf = async (client, commands) => {
    const marks = [];
    for (const command of commands) marks.push((await client.go(command)).mark);
    return marks;
  };

  describe(`breakpoints on JDK ${version}`, () => {
    afterEach(endAll);

    it('stop in lambdas and in inner, anonymous, secondary and twice-loaded classes', async () => {
      let set;
      const client = await start('Places', async (each) => {
        set = await each.breakAt(
          PLACES,
          lineOf(PLACES, 'after comment') - 2,
          'lambda',
          lineOf(PLACES, 'anonymous') - 1,
          'inner',
          'secondary',
          'finally',
          'twice',
          'past the end',
        );
      });
      assert.deepEqual(set.map(({ reason }) => reason), [...Array(7).fill('pending'), 'failed']);
      assert.match(set[0].message, /not loaded yet/);
      assert.match(set[7].message, /no code at or after line/);
      const first = await client.stopped();
      assert.deepEqual([first.mark, first.reason, first.hitBreakpointIds], ['after comment', 'breakpoint', [set[0].id]]);
      assert.deepEqual((await client.event('breakpoint', ({ breakpoint }) => breakpoint.id === set[0].id)).breakpoint, {
        id: set[0].id,
        verified: true,
        line: first.line,
      });
      for (const [mark, expression, value] of [
        ['lambda', 'captured', '5'],
        ['anonymous', 'captured * 2', '10'],
        ['inner', 'owner + Places.this.stock', '"Ada0"'],
      ]) {
        assert.deepEqual([(await client.go()).mark, await client.value(expression)], [mark, value]);
      }
      assert.deepEqual(await marksOf(client, Array(4).fill('continue')), ['secondary', 'finally', 'twice', 'twice']);
      assert.equal(await client.finish(), 0);
    });

    it('take conditions, hit counts and log messages', async () => {
      let set;
      const client = await start('Places', async (each) => {
        set = await each.breakAt(
          PLACES,
          { line: 'loop', condition: 'add(i, 0) % 2 == 1', hitCondition: '>= 4' },
          { line: 'add strings', logMessage: '{a + "}"} and {b.length()} {c}' },
          { line: 'one-line lambda', condition: 'n == 2' },
          { line: 'lambda', condition: 'missing' },
          { line: 'inner', condition: 'stock >' },
          { line: 'twice', hitCondition: 'often' },
        );
      });
      assert.match(set[4].message, /Syntax error at column 8/);
      assert.match(set[5].message, /not a hit count/);
      await client.stopped();
      assert.equal(await client.value('i'), '7');
      await client.go();
      assert.equal(await client.value('i'), '9');
      assert.match((await client.go()).name, /lambda.*n=2/);
      assert.match(client.output, /^a\} and 1 <c is not defined here\.>$/m);
      assert.match((await client.go()).description, /condition "missing" failed: missing is not defined/);
    });

    it('are set by method, by field, and by class and line', async () => {
      const client = await start('Places', (each) =>
        each.breakIn('Places.add(String, String)', `Places:${lineOf(PLACES, 'before stock')}`, 'demo.Secondary.visit', 'Places.nope'),
      );
      const first = await client.stopped();
      assert.deepEqual([first.reason, first.name], ['function breakpoint', 'Places.add(a="a", b="b")']);
      assert.match(
        (await client.event('breakpoint', ({ breakpoint }) => breakpoint.reason === 'failed')).breakpoint.message,
        /has no method or field nope/,
      );
      assert.equal((await client.go()).mark, 'before stock');
      const { places } = await client.locals();
      await client.open(places);
      const { dataId } = await client.send('dataBreakpointInfo', { variablesReference: places.variablesReference, name: 'stock' });
      assert.ok((await client.send('setDataBreakpoints', { breakpoints: [{ dataId, accessType: 'write' }] })).breakpoints[0].verified);
      const write = await client.go();
      assert.deepEqual([write.reason, write.mark, write.description], ['data breakpoint', 'inner', 'The field is about to become 3']);
      assert.equal((await client.go()).mark, 'parse');
    });

    it('stop at caught and uncaught exceptions by class, and at one that leaves a Swing listener', async () => {
      const rules = { filters: ['uncaught'], filterOptions: [{ filterId: 'caught', condition: 'IOException' }] };
      const client = await start('Failing', (each) => each.send('setExceptionBreakpoints', rules), { vmArgs: '-Djava.awt.headless=true' });
      const first = await client.stopped();
      assert.deepEqual([first.reason, first.mark, first.text], ['exception', 'not found', 'java.io.FileNotFoundException: second']);
      assert.deepEqual(await marksOf(client, ['continue', 'continue']), ['listener', 'uncaught']);
      const info = await client.send('exceptionInfo', { threadId: client.threadId });
      assert.deepEqual([info.exceptionId, info.description, info.breakMode], ['java.lang.IllegalStateException', 'last', 'unhandled']);
      assert.match(info.details.stackTrace, /at demo.Failing.main/);
      assert.equal(await client.finish(), 1);
    });

    it('say to compile with -g where debug information is missing', async () => {
      const client = await start('Steps', async (each) => [await each.breakAt(STEPS, 'square'), await each.breakIn('Steps.square')], {
        classPaths: [compile(SHOP, 17, ['-g:none'])],
      });
      assert.equal((await client.stopped()).name, 'Steps.square(3) [no line numbers: compile with -g]');
      assert.match((await client.event('breakpoint', ({ breakpoint }) => breakpoint.reason === 'failed')).breakpoint.message, /Compile it with -g/);
      assert.match((await client.locals())['(no local variables)'].value, /Compile it with -g/);
      await assert.rejects(client.value('n'), /Compile it with -g/);
    });
  });

  describe(`stepping on JDK ${version}`, () => {
    afterEach(endAll);

    it('goes over, into and out, past the JDK, and shows what was returned', async () => {
      const client = await start('Steps', undefined, { stopOnEntry: true });
      const entry = await client.stopped();
      assert.deepEqual([entry.reason, entry.mark], ['entry', 'first']);
      assert.deepEqual(await marksOf(client, ['stepIn', 'next', 'stepOut']), ['square', 'square returns', 'first']);
      assert.equal((await client.locals())['square() returned'].value, '9');
      assert.deepEqual(await marksOf(client, ['next', 'next', 'stepIn', 'stepIn', 'stepOut', 'next', 'next', 'next', 'stepIn', 'next']),
        ['nested', 'jdk', 'helper', 'constructor', 'helper', 'call help', undefined, 'call lambda', 'lambda', 'call lambda']);
    });

    it('goes into a chosen call, restarts a frame, forces a return and runs to a line', async () => {
      const client = await start('Steps', (each) => each.breakAt(STEPS, 'nested'));
      await client.stopped();
      const { targets } = await client.send('stepInTargets', { frameId: client.frame.id });
      assert.deepEqual(targets.map(({ label }) => label), ['Steps.negate(int)', 'Steps.square(int)']);
      assert.equal((await client.go('stepIn', { targetId: targets[1].id })).name, 'Steps.square(n=-9)');
      await client.go('next');
      const again = await client.go('restartFrame', { frameId: client.frame.id });
      assert.deepEqual([again.reason, again.mark], ['restart', 'square']);
      await assert.rejects(client.send('restartFrame', { frameId: again.frames[1].id }), /first frame|cannot do this/);
      await assert.rejects(client.go('beanery.forceReturn', { expression: '"x"' }), /String cannot be converted to int/);
      assert.equal((await client.go('beanery.forceReturn', { expression: 'n * 100' })).mark, 'nested');
      // Run to Cursor is a breakpoint that the editor adds for one stop.
      await client.breakAt(STEPS, 'print');
      assert.equal((await client.go()).mark, 'print');
      assert.equal(await client.value('b'), '-900');
    });

    it('follows the step filters', async () => {
      const client = await start('Steps', (each) => each.breakAt(STEPS, 'helper'), { stepFilters: { skipClasses: ['$JDK', 'demo.*$Help*'] } });
      await client.stopped();
      assert.deepEqual(await marksOf(client, ['stepIn', 'stepIn']), ['call help', undefined]);
      const other = await start('Steps', (each) => each.breakAt(STEPS, 'helper'), { stepFilters: { skipConstructors: true } });
      await other.stopped();
      assert.deepEqual(await marksOf(other, ['stepIn', 'stepIn']), ['call help', 'help']);
    });

    it('replaces a changed method body, and says when it cannot', async () => {
      const folder = scratch({ 'demo/Steps.java': fs.readFileSync(STEPS) });
      const file = path.join(folder, 'demo/Steps.java');
      const client = await new Client().start({ cwd: folder, javaExec: jdk(version).java }, (each) => each.breakAt(file, 'square returns'));
      const save = (from, to) => {
        fs.writeFileSync(file, fs.readFileSync(STEPS, 'utf8').replace(from, to).replace('Hello', 'Goodbye'));
        return client.send('beanery.replaceCode', { file });
      };
      await client.stopped();
      await assert.rejects(save('n * n', 'n *'), /does not compile. Steps.java:18:/);
      await assert.rejects(save('static int negate', 'int added; static int negate'), /refused the new code of Steps.java. A field was added/);
      assert.deepEqual(await save('n * n', 'n * 10'), { replaced: ['demo.Steps'] });
      assert.equal((await client.stopped()).mark, 'square');
      assert.deepEqual([(await client.go()).mark, await client.value('result')], ['square returns', '30']);
      await client.breakAt(file);
      await client.finish();
      assert.match(client.output, /Goodbye, Ada 30 -300/);
    });
  });

  describe(`variables on JDK ${version}`, () => {
    let client, locals;
    before(async () => {
      client = await start('Data', (each) => each.breakAt(source('Data'), 'look'));
      await client.stopped();
      locals = await client.locals();
    });
    after(endAll);

    it('are the arguments, locals, this and statics', async () => {
      assert.equal(client.frame.name, String.raw`Data.look(count=2, label="a \"b\"\n")`);
      assert.deepEqual(
        ['count', 'price', 'letter', 'grid', 'hundred'].map((name) => locals[name].value),
        ['2', '1.0E10', 'é', 'String[2][]', 'int[100] {0, 0, 0, 0, 0, 0, 0, 0, …}'],
      );
      assert.deepEqual(values(await client.open(locals.this)), { id: '255' });
      assert.deepEqual(values(await client.open(locals.this, { format: { hex: true } })), { id: '0xff' });
      assert.equal((await client.watch('-count', { format: { hex: true } })).result, '0xfffffffe');
      assert.deepEqual(values(await client.open(await client.scope('Static'))), { printed: '0', shop: '"Beanery"' });
    });

    it('open arrays, collections and maps as their elements, in pages', async () => {
      assert.deepEqual([locals.million.indexedVariables, locals.list.indexedVariables], [1_000_000, 250]);
      assert.deepEqual(values(await client.open(locals.million, { filter: 'indexed', start: 999_998, count: 100 })), {
        '[999998]': '999998',
        '[999999]': '999999',
      });
      assert.deepEqual(Object.keys(await client.open(locals.list)), ['[0..99]', '[100..199]', '[200..249]', '(fields)']);
      assert.deepEqual(values(await client.open(locals.list, { start: 200, count: 1 })), { '[200]': '400' });
      const row = await client.open((await client.open(locals.grid))['[0]']);
      assert.deepEqual([values(row), row['[0]'].evaluateName], [{ '[0]': '"a"', '[1]': 'null' }, 'grid[0][0]']);
      const elements = async (name) => values(await client.open(locals[name], { filter: 'indexed' }));
      assert.deepEqual(
        [await elements('set'), await elements('fixed'), await elements('map')],
        [{ '[0]': '"x"', '[1]': '"y"' }, { '[0]': '"only"' }, { '"Kenya"': 'LIGHT' }],
      );
      assert.equal((await client.open((await client.open(locals.byBean))['[0]'])).value.value, '3');
    });

    it('run toString only when asked, and for a limited time', async () => {
      assert.deepEqual([locals.loud.presentationHint.lazy, locals.plain.presentationHint.lazy, await client.value('printed')], [true, undefined, '0']);
      assert.equal((await client.open(locals.loud)).loud.value, 'loud');
      assert.match((await client.open(locals.endless)).endless.value, /toString\(\) failed.*within 3 s/);
    });

    it('can be set', async () => {
      const set = async ({ variablesReference }, name, value) => (await client.send('setVariable', { variablesReference, name, value })).value;
      assert.equal(await set(await client.scope(), 'count', 'count * 21'), '42');
      await assert.rejects(set(await client.scope(), 'label', '1'), /int cannot be converted to java.lang.String/);
      await set(locals.plain, 'weight', '500');
      await set(locals.million, '[7]', '-1');
      await set(locals.map, '"Kenya"', 'Roast.DARK');
      await set(await client.scope('Static'), 'shop', '"Café"');
      await client.send('setExpression', { frameId: client.frame.id, expression: 'label', value: '"new"' });
      await client.finish();
      assert.match(client.output, /42 new 500 -1 Café \{Kenya=DARK\}/);
    });
  });

  describe(`threads on JDK ${version}`, () => {
    after(endAll);

    it('show groups, monitors and deadlocks, and are suspended one by one or all at once', async () => {
      const client = await start('Workers', (each) => each.breakAt(source('Workers'), 'tick'));
      const { threadId: ticker } = await client.stopped();
      assert.ok((await client.send('threads')).threads.some(({ id }) => id === ticker));
      assert.equal(
        await client.value('List.of(1).stream().map(x -> Thread.currentThread().toString()).toList().get(0).startsWith("Virtual")'),
        String(version >= 21),
      );
      await client.breakAt(source('Workers'));
      await client.send('continue', { threadId: ticker });
      const report = () => client.send('beanery.threads');
      const { threads, deadlocks } = await eventually('the deadlock', () => report().then((each) => each.deadlocks.length > 0 && each));
      const [left, right, main] = ['left', 'right', 'main'].map((name) => threads.find((each) => each.name === name));
      assert.deepEqual(deadlocks.map((cycle) => cycle.toSorted()), [[left.id, right.id].toSorted()]);
      assert.deepEqual([left.group, left.state, right.state, left.owns], [['system', 'main', 'kitchen'], 'waiting', 'blocked', [right.waitsFor]]);
      assert.equal(threads.find(({ id }) => id === ticker).virtual, version >= 21);

      const suspended = async () => (await report()).threads.filter((each) => each.suspended).map(({ id }) => id);
      await client.go('beanery.suspendThread', { threadId: main.id });
      assert.deepEqual(await suspended(), [main.id]);
      await client.send('beanery.resumeThread', { threadId: main.id });
      assert.deepEqual(await suspended(), []);

      const paused = await client.go('pause');
      assert.ok(client.lastAnswer.pause < client.events.findLast(({ event }) => event === 'stopped').seq, 'The answer comes before the event.');
      assert.deepEqual([paused.reason, paused.allThreadsStopped], ['pause', true]);
      await client.event('output', ({ output }) => /Deadlock: "(left|right)" waits for/.test(output));
      client.frame = paused.frames.find(({ name }) => name.startsWith('Workers.main'));
      assert.equal(await client.value('ticks > 0 && group.name == group.name'), 'true');
      const tables = await client.open(await client.watch('TABLES'));
      assert.deepEqual(values(await client.open(tables['"window"'], { filter: 'indexed' })), { '[0]': '7', '[1]': '2' });
      await assert.rejects(client.value('group.getName()'), /thread that was paused/);
      assert.equal((await client.send('continue', { threadId: main.id })).allThreadsContinued, true);
      assert.deepEqual(await suspended(), []);

      const pauseInNativeCode = () => eventually('a pause in sleep()', async () => {
        await client.send('continue', { threadId: main.id });
        return /^Thread\.sleep\w*\(\)$/.test((await client.go('pause')).name);
      });
      await pauseInNativeCode();
      assert.equal((await client.go('next', { singleThread: true })).reason, 'step');
      assert.ok((await suspended()).includes(left.id));
      // A step may have to wait for another thread, so the others go on unless the client says otherwise.
      await pauseInNativeCode();
      await client.go('next');
      assert.deepEqual(await suspended(), [main.id]);
      await client.event('continued', ({ threadId }) => threadId === left.id);
    });
  });
}
