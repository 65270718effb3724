import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import net from 'node:net';
import path from 'node:path';
import { jdkTool } from '@shared/java/jdk';
import { Client, compile, endAll, jdk, lineOf, listeningJvm, VERSIONS } from '../../extensions/debug/test/client';
import { alternate, median, memoryProbe, milliseconds } from '../harness/measure';
import { fixture, scratch } from '../harness/support';

const FOLDER = fixture('debug/bench');
const FILE = path.join(FOLDER, 'Bench.java');
const LATENCY = 25;

const launch = (version, classes, mark) =>
  new Client().start({ mainClass: 'Bench', cwd: FOLDER, classPaths: [classes], javaExec: jdk(version).java }, (client) => client.breakAt(FILE, mark));

async function ourStart(version, classes) {
  const time = await milliseconds(async () => (await launch(version, classes, 'first')).event('stopped'));
  await endAll();
  return time;
}

async function jdbStart(version, classes) {
  let jdb;
  const time = await milliseconds(() => new Promise((resolve, reject) => {
    let output = '';
    jdb = spawn(jdkTool(jdk(version), 'jdb'), ['-classpath', classes, 'Bench']);
    jdb.on('close', () => reject(new Error(`jdb ended early: ${output}`)));
    jdb.stdout.on('data', (text) => /Breakpoint hit/.test((output += text)) && resolve());
    jdb.stdin.write(`stop at Bench:${lineOf(FILE, 'first')}\nrun\n`);
  }));
  jdb.stdin.end('exit\n');
  await once(jdb, 'close');
  return time;
}

/**
 * Stands between the adapter and the JVM, and holds back each answer. Whatever the adapter sends after it has had an answer
 * counts as one round trip deeper than the command that was answered. An event answers the latest command.
 */
async function countingProxy(port) {
  const counter = { deepest: 0, answered: 0 };
  const packets = (socket, handle) => {
    let [data, length] = [Buffer.alloc(0), 'JDWP-Handshake'.length];
    socket.setNoDelay(true).on('error', () => {}).on('data', (chunk) => {
      for (data = Buffer.concat([data, chunk]); data.length >= 11 && data.length >= (length ??= data.readInt32BE(0)); length = undefined) {
        handle(data.subarray(0, length));
        data = data.subarray(length);
      }
    });
  };
  const server = net.createServer((adapter) => {
    const [jvm, depths] = [net.connect(port, '127.0.0.1'), new Map()];
    packets(adapter, (packet) => {
      depths.set(packet.readInt32BE(4), counter.answered + 1);
      counter.deepest = Math.max(counter.deepest, counter.answered + 1);
      jvm.write(packet);
    });
    packets(jvm, (packet) => {
      const depth = packet[8] === 0x80 ? depths.get(packet.readInt32BE(4)) : counter.deepest;
      setTimeout(() => {
        counter.answered = Math.max(counter.answered, depth);
        adapter.write(packet);
      }, LATENCY);
    });
    adapter.on('close', () => jvm.destroy());
  }).listen(0, '127.0.0.1').unref();
  await once(server, 'listening');
  return { counter, port: server.address().port };
}

/** For each step through the program: the round trips until the client has the threads, the stack and the locals. */
async function roundTrips(version, classes) {
  const { counter, port } = await countingProxy((await listeningJvm(version, ['-cp', classes, 'Bench'])).port);
  const client = await new Client().start({ request: 'attach', port, sourcePaths: [FOLDER] }, (each) => each.breakAt(FILE, 'first'));
  const counts = [];
  let [stop, entered] = [await client.stopped(), false];
  await client.locals();
  while (stop.mark !== 'last') {
    const before = counter.deepest;
    const enter = stop.mark === 'call' && !entered;
    entered ||= enter;
    stop = await client.go(enter ? 'stepIn' : 'next');
    await client.send('threads');
    await client.locals();
    counts.push(counter.deepest - before);
  }
  await endAll();
  return counts;
}

/** The first hundred elements on the screen, from the array's name, which VS Code reaches through ranges that it makes itself. */
async function arrayOpening(version, classes) {
  const client = await launch(version, classes, 'last');
  await client.stopped();
  const open = (name) => () => milliseconds(async () => client.open(await client.watch(name), { filter: 'indexed', start: 0, count: 100 }));
  const times = await alternate(101, open('million'), open('hundred'));
  await endAll();
  return times;
}

/** The adapter's time and peak memory up to the first stack, in a folder where it has to find the main class among so many files. */
async function costInFolder(classes, folder) {
  const probe = memoryProbe();
  const time = await milliseconds(async () => {
    const client = new Client({ env: probe.env });
    await (await client.start({ cwd: folder, classPaths: [classes], stopOnEntry: true })).stopped();
  });
  await endAll();
  return { ms: time, MiB: probe.mebibytes() };
}

async function tenTimesTheFiles(classes) {
  const source = fs.readFileSync(FILE, 'utf8');
  const other = (index) => [`p${index % 50}/C${index}.java`, source.replace('main', 'run').repeat(5)];
  const folders = [5000, 500].map((length) => scratch({ 'Bench.java': source, ...Object.fromEntries(Array.from({ length }, (_, index) => other(index))) }));
  const rounds = [];
  while (rounds.length < 3) rounds.push([await costInFolder(classes, folders[0]), await costInFolder(classes, folders[1])]);
  return [['ms', 'time'], ['MiB', 'memory']].map(([unit, what]) => {
    const [ours, baseline] = [0, 1].map((side) => median(rounds.map((round) => round[side][unit])));
    return { name: `find the main class and stop in it at 10×, ${what}`, ours, baseline, unit, against: '500 source files', atMost: 10 };
  });
}

export async function measure() {
  const classes = compile(FOLDER);
  const rows = [];
  for (const version of VERSIONS) {
    const start = await alternate(9, () => ourStart(version, classes), () => jdbStart(version, classes));
    const counts = await roundTrips(version, classes);
    const allowed = { baseline: 8, unit: 'trips', against: 'the round trips allowed', atMost: 1 };
    rows.push(
      { name: `process start to first breakpoint, JDK ${version}`, ...start, unit: 'ms', against: 'jdb', atMost: 0.8 },
      { name: `step with stack and locals, worst of ${counts.length}, JDK ${version}`, ours: Math.max(...counts), ...allowed },
      { name: `step with stack and locals, median, JDK ${version}`, ours: median(counts), ...allowed },
      { name: `open 1,000,000 elements, JDK ${version}`, ...(await arrayOpening(version, classes)), unit: 'ms', against: '100 elements', atMost: 2 },
    );
  }
  return [...rows, ...(await tenTimesTheFiles(classes))];
}
