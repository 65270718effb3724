import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import net from 'node:net';
import path from 'node:path';
import { jdkTool } from '@shared/java/jdk';
import { eventually, fixture, scratch } from '../../../test/harness/support';
import { Client, compile, endAll, isAlive, jdk, listeningJvm, VERSIONS } from './client';

const SHOP = fixture('debug/shop');
const source = (name) => path.join(SHOP, `demo/${name}.java`);
let compiled;
const classes = () => (compiled ??= compile(SHOP));
const said = (client, pattern) => eventually(`${pattern} in the output`, () => pattern.exec(client.output));
const type = (client, expression) => client.send('evaluate', { expression, context: 'repl' });

async function serve(onConnection) {
  const server = net.createServer(onConnection).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return { server, port: server.address().port };
}

for (const version of VERSIONS) {
  const echo = (more = {}) => ({ mainClass: 'demo.Echo', cwd: SHOP, classPaths: [classes()], javaExec: jdk(version).java, ...more });

  describe(`launching on JDK ${version}`, () => {
    afterEach(endAll);

    it('passes arguments, options and environment, and carries input and output whole', async () => {
      const cwd = scratch({ '.env': '\ufeffBEAN="from file"\r\nROAST=overridden\r\n' });
      const client = await new Client().start(
        echo({ cwd, args: 'one "twö words" $HOME C:\\x', vmArgs: ['-Dflavor=a b'], envFile: '.env', env: { ROAST: 'dark' } }),
      );
      await said(client, /^in /m);
      assert.ok(client.output.startsWith(`[one, twö words, $HOME, C:\\x] a b from file dark\nin ${cwd} `), client.output);
      await type(client, 'flood');
      await type(client, 'bye');
      assert.equal(await client.finish(), 3);
      assert.ok(client.output.includes(`\n${'é€😀'.repeat(50_000)}\n`));
    });

    it('runs without debugging, in another encoding', async () => {
      const client = await new Client().start(echo({ noDebug: true, encoding: 'GBK' }), (each) => each.breakAt(source('Echo'), 'echo'));
      await type(client, '咖啡');
      await said(client, /echo 咖啡/);
    });

    it('runs in a terminal, where it reads its input', async () => {
      let terminal, screen = '';
      const client = new Client({
        onTerminal({ args: [program, ...args], cwd, env }) {
          terminal = spawn(program, args, { cwd, env: { ...process.env, ...env } });
          terminal.stdout.setEncoding('utf8').on('data', (text) => (screen += text));
        },
      });
      await client.start(echo({ console: 'integratedTerminal' }), (each) => each.breakAt(source('Echo'), 'echo'));
      terminal.stdin.write('héllo\n');
      await client.stopped();
      assert.equal(await client.value('line'), '"héllo"');
      const pid = await eventually('the process id', () => / as (\d+)/.exec(screen)?.[1]);
      client.process.kill('SIGKILL');
      await eventually('the JVM to end with its debugger', () => !isAlive(pid));
    });

    it('restarts with its breakpoints, and terminates through the shutdown hooks', async () => {
      const client = await new Client().start(echo(), (each) => each.breakAt(source('Echo'), 'first'));
      await client.stopped();
      const first = await client.event('process');
      assert.equal((await client.go('restart')).mark, 'first');
      assert.equal(isAlive(first.systemProcessId), false);
      assert.match(
        await client.value('java.lang.management.ManagementFactory.getRuntimeMXBean().getInputArguments()'),
        /server=n,suspend=y,address=127.0.0.1:/,
      );
      await client.send('continue', { threadId: client.threadId });
      await said(client, /^in /m);
      await client.send('terminate');
      await client.event('terminated');
      assert.match(client.output, /hook ran/);
    });

    it('never outlives a killed debugger, and reports its own death', async () => {
      const [killed, bereaved] = await Promise.all([new Client().start(echo()), new Client().start(echo())]);
      const pids = await Promise.all([killed, bereaved].map(async (client) => Number((await said(client, / as (\d+)/))[1])));
      killed.process.kill('SIGKILL');
      process.kill(pids[1], 'SIGKILL');
      await eventually('the JVM to end', () => !isAlive(pids[0]));
      await bereaved.event('terminated');
      assert.match(bereaved.output, /The JVM died: it was ended by SIGKILL/);
    });

    it('attaches, and leaves the program running when it detaches', async () => {
      const jvm = await listeningJvm(version, ['-cp', classes(), 'demo.Echo'], 'n');
      const client = await new Client().start({ request: 'attach', hostName: 'localhost', port: String(jvm.port) }, (each) =>
        each.breakAt(source('Echo'), 'echo'),
      );
      jvm.child.stdin.write('first\n');
      assert.equal((await client.stopped()).mark, 'echo');
      await client.send('disconnect');
      jvm.child.stdin.write('second\n');
      await eventually('the program to go on', () => /echo first\s+(Listening.*\s+)?echo second/.test(jvm.output));
    });

    it('listens for a JVM, and says when the connection drops', async () => {
      const client = new Client();
      const starting = client.start({ request: 'attach', listen: true, port: 0 }, (each) => each.breakAt(source('Echo'), 'first'));
      const child = spawn(jdk(version).java, [(await said(client, /-agentlib\S+/))[0], '-cp', classes(), 'demo.Echo']);
      try {
        await starting;
        assert.equal((await client.stopped()).mark, 'first');
      } finally {
        child.kill('SIGKILL');
      }
      await client.event('terminated');
      assert.match(client.output, /The connection to the JVM was lost/);
    });
  });
}

describe('a launch that cannot work', () => {
  afterEach(endAll);
  const fails = (configuration, message) => assert.rejects(new Client().start(configuration), { message });

  it('names the attribute or the class that is wrong', async () => {
    await fails({ cwd: SHOP, mainClass: 'demo.Nope' }, /main class demo.Nope was not found.*demo.Echo/);
    await fails({ cwd: SHOP, mainClass: 'demo.Nope', classPaths: [classes()] }, /main class demo.Nope was not found on the class path/);
    await fails({ cwd: SHOP }, /several main classes: demo.Data, demo.Echo/);
    await fails({ cwd: scratch({ '.env': Buffer.from('A=é', 'latin1') }), envFile: '.env' }, /\.env:1:1: The file is not UTF-8/);
    await fails({ cwd: scratch() }, /No main class was found/);
    await fails({ cwd: SHOP, args: {} }, /"args" in the launch configuration must be a list of strings/);
    await fails({ cwd: SHOP, mainClass: 'demo.Echo', classPaths: [classes()], vmArgs: '-Xnonsense' }, /ended before it could be debugged.*-Xnonsense/s);
  });

  it('says what is at the port, if anything', async () => {
    const [silent, other, closed] = [
      await serve((socket) => socket.resume()),
      await serve((socket) => socket.resume().end('HTTP/1.1 400 Bad Request\r\n\r\n')),
      await serve(),
    ];
    try {
      await new Promise((resolve) => closed.server.close(resolve));
      await fails({ request: 'attach', port: closed.port }, /connection was refused. Start the JVM with -agentlib/);
      await fails({ request: 'attach', port: other.port }, /not a JVM's debug port/);
      await fails({ request: 'attach', port: silent.port, timeout: 300 }, /does not answer|no answer/);
      await fails({ request: 'attach', port: silent.port, listen: true }, /another program uses it/);
    } finally {
      for (const { server } of [silent, other]) server.close();
    }
  });
});

describe('a runtime without a compiler in JAVA_HOME', () => {
  afterEach(endAll);

  it('is passed over for the JDK that builds', async () => {
    const env = { JAVA_HOME: scratch({ 'bin/java': '', 'bin/java.exe': '', release: 'JAVA_VERSION="1.8.0_372"' }) };
    const cwd = scratch({ 'my café/Main.java': 'class Main { public static void main(String[] args) {} }' });
    assert.equal(await (await new Client({ env }).start({ cwd, noDebug: true })).finish(), 0);
  });
});

describe('sources outside the workspace', () => {
  afterEach(endAll);

  it('are stepped through with $Libraries, and all threads stop with suspendAllThreads', async () => {
    const main = 'public class Main { public static void main(String[] a) {\nLibrary.run(() -> {\nSystem.gc();\n}); } }';
    const all = compile(scratch({ 'Main.java': main, 'Library.java': 'class Library { static void run(Runnable task) { task.run(); } }' }));
    const settings = { stopOnEntry: true, suspendAllThreads: true, stepFilters: { skipClasses: ['$JDK', '$Libraries'] } };
    const client = await new Client().start({ cwd: scratch({ 'Main.java': main }), mainClass: 'Main', classPaths: [all], javaExec: jdk(17).java, ...settings });
    assert.equal((await client.stopped()).allThreadsStopped, true);
    assert.ok((await client.send('beanery.threads')).threads.every(({ suspended }) => suspended));
    assert.equal((await client.go('stepIn')).name, 'Main.lambda$main$0()');
    const library = (await client.send('stackTrace', { threadId: client.threadId })).stackFrames.find(({ name }) => name.startsWith('Library.'));
    assert.deepEqual([library.source, library.line, / \[line 1\]$/.test(library.name)], [undefined, 0, true]);
    assert.equal(await client.finish(), 0);
  });

  it('come from a source JAR and from the JDK, for a program in a named module', async () => {
    const tools = jdk(25);
    const library = scratch({ 'module-info.java': 'module shop {}', 'demo/Steps.java': fs.readFileSync(source('Steps')) });
    const lib = scratch();
    execFileSync(jdkTool(tools, 'jar'), ['cf', path.join(lib, 'shop.jar'), '-C', compile(library), '.']);
    execFileSync(jdkTool(tools, 'jar'), ['cf', path.join(lib, 'shop-sources.jar'), '-C', library, '.']);
    const configuration = {
      cwd: scratch(),
      mainClass: 'shop/demo.Steps',
      modulePaths: [path.join(lib, 'shop.jar')],
      javaExec: tools.java,
      stopOnEntry: true,
    };
    const client = await new Client().start(configuration);
    const entry = await client.stopped();
    assert.deepEqual([entry.mark, entry.source.origin], ['first', 'shop-sources.jar']);
    await client.breakAt(entry.source.path, 'jdk');
    await client.go();
    const [{ id }] = (await client.send('stepInTargets', { frameId: client.frame.id })).targets;
    const inJdk = await client.go('stepIn', { targetId: id });
    assert.deepEqual([inJdk.name, inJdk.source.origin], ['ArrayList.<init>()', 'src.zip']);
    assert.match(fs.readFileSync(inJdk.source.path, 'utf8').split('\n')[inJdk.line - 1], /public ArrayList\(\)/);
  });
});
