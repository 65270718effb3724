// A Debug Adapter Protocol client that drives the built `beanery debug-adapter`, with real JVMs.
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { installedJdks, jdkTool } from '@shared/java/jdk';
import { BIN, eventually, scratch } from '../../../test/harness/support';

export const VERSIONS = [17, 25];

export function jdk(version) {
  const found = installedJdks().find((each) => each.version === version && fs.existsSync(jdkTool(each, 'javac')));
  assert.ok(found, `The debugger's tests need JDK ${version}, in one of the folders where installers put it.`);
  return { ...found, java: jdkTool(found, 'java'), javac: jdkTool(found, 'javac') };
}

/** Compiles every source below `folder`, and returns the folder of the classes. */
export function compile(folder, version = 17, options = ['-g']) {
  const classes = scratch();
  const files = fs.readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.java')).map((name) => path.join(folder, name));
  execFileSync(jdk(version).javac, ['-J-XX:TieredStopAtLevel=1', '-nowarn', '-encoding', 'UTF-8', ...options, '-d', classes, ...files], {
    stdio: 'pipe',
  });
  return classes;
}

/** The line that ends in the comment `// mark`. */
export function lineOf(file, mark) {
  const line = fs.readFileSync(file, 'utf8').split('\n').findIndex((text) => text.endsWith(`// ${mark}`)) + 1;
  assert.ok(line > 0, `${file} has no mark "${mark}"`);
  return line;
}

export function isAlive(pid) {
  try {
    return !execFileSync('ps', ['-o', 'stat=', '-p', String(pid)], { encoding: 'utf8' }).trim().startsWith('Z');
  } catch {
    return false;
  }
}

/** A JVM that waits for a debugger on a loopback port. */
export async function listeningJvm(version, args, suspend = 'y') {
  const child = spawn(jdk(version).java, [`-agentlib:jdwp=transport=dt_socket,server=y,suspend=${suspend},address=127.0.0.1:0`, ...args]);
  const jvm = { child, output: '', port: 0 };
  child.stdout.on('data', (text) => (jvm.output += text));
  running.add(() => child.kill('SIGKILL'));
  jvm.port = Number(await eventually('the JVM to listen', () => /address: (\d+)/.exec(jvm.output)?.[1]));
  return jvm;
}

const running = new Set();
const cache = scratch();

/** Ends every adapter and JVM that a test has started. */
export async function endAll() {
  await Promise.all([...running].map((end) => end()));
  running.clear();
}

export class Client {
  events = [];
  output = '';
  /** For each command, the number of its last response. */
  lastAnswer = {};
  /** The thread that stopped last, and its top frame. */
  threadId;
  frame;
  #pending = new Map();
  #taken = new Set();
  #wake = () => {};
  #sequence = 1;

  constructor({ env = {}, onTerminal } = {}) {
    this.onTerminal = onTerminal;
    this.process = spawn(process.execPath, [BIN, 'debug-adapter'], {
      env: { ...process.env, XDG_CACHE_HOME: cache, ...env },
      stdio: ['pipe', 'pipe', 'inherit'],
    });
    this.process.stdin.on('error', () => {});
    this.closed = new Promise((resolve) => this.process.on('close', resolve));
    running.add(() => this.process.stdin.end() && this.closed);
    let data = Buffer.alloc(0);
    this.process.stdout.on('data', (chunk) => {
      data = Buffer.concat([data, chunk]);
      for (
        let header;
        (header = /^Content-Length: (\d+)\r\n\r\n/.exec(data.toString('latin1', 0, 40))) && data.length >= header[0].length + Number(header[1]);
      ) {
        const end = header[0].length + Number(header[1]);
        this.#receive(JSON.parse(data.toString('utf8', header[0].length, end)));
        data = data.subarray(end);
      }
    });
  }

  #write(message) {
    const json = JSON.stringify({ seq: this.#sequence++, ...message });
    this.process.stdin.write(`Content-Length: ${Buffer.byteLength(json)}\r\n\r\n${json}`);
  }

  #receive(message) {
    if (message.type === 'response') {
      this.lastAnswer[message.command] = message.seq;
      return this.#pending.get(message.request_seq)(message);
    }
    if (message.type === 'request') {
      this.onTerminal(message.arguments);
      return this.#write({ type: 'response', request_seq: message.seq, command: message.command, success: true, body: {} });
    }
    if (message.event === 'output') this.output += message.body.output;
    this.events.push(message);
    return this.#wake();
  }

  send(command, args = {}) {
    return new Promise((resolve, reject) => {
      this.#pending.set(this.#sequence, ({ success, body, message }) => (success ? resolve(body) : reject(new Error(message))));
      this.#write({ type: 'request', command, arguments: args });
    });
  }

  /** The body of the first such event that no earlier call has taken. */
  async event(name, test = () => true) {
    for (const deadline = Date.now() + 60_000; ;) {
      const found = this.events.find((each) => each.event === name && !this.#taken.has(each) && test(each.body));
      if (found) return this.#taken.add(found) && found.body;
      const over = this.events.some((each) => each.event === 'terminated');
      if (over || Date.now() > deadline) throw new Error(`No "${name}" event came. The output was:\n${this.output}`);
      await new Promise((resolve) => setTimeout((this.#wake = resolve), 500).unref());
    }
  }

  /** `configure` sets breakpoints. It returns the client. */
  async start(configuration, configure = () => {}) {
    await this.send('initialize', { adapterID: 'beanery-java', pathFormat: 'path', supportsRunInTerminalRequest: Boolean(this.onTerminal) });
    await this.send(configuration.request ?? 'launch', configuration);
    await this.event('initialized');
    await configure(this);
    await this.send('configurationDone');
    return this;
  }

  /** Each is a mark, a line, or an object with `line` as either. */
  async breakAt(file, ...places) {
    const breakpoints = places.map((each) => (typeof each === 'object' ? each : { line: each }))
      .map((each) => ({ ...each, line: typeof each.line === 'string' ? lineOf(file, each.line) : each.line }));
    return (await this.send('setBreakpoints', { source: { path: file }, breakpoints })).breakpoints;
  }

  async breakIn(...names) {
    return (await this.send('setFunctionBreakpoints', { breakpoints: names.map((name) => ({ name })) })).breakpoints;
  }

  /** Waits for a stop. `mark` is the comment that ends its line. */
  async stopped() {
    const stop = await this.event('stopped');
    this.threadId = stop.threadId;
    const { stackFrames: frames } = await this.send('stackTrace', { threadId: stop.threadId, levels: 20 });
    this.frame = frames[0];
    const text = this.frame?.source && fs.readFileSync(this.frame.source.path, 'utf8').split('\n')[this.frame.line - 1];
    return { ...stop, ...this.frame, frames, mark: / \/\/ (.*)$/.exec(text ?? '')?.[1] };
  }

  /** Sends `continue`, `next` or the like, and waits for the stop. */
  async go(command = 'continue', args = {}) {
    await this.send(command, { threadId: this.threadId, ...args });
    return this.stopped();
  }

  /** Continues to the program's end, and returns its exit code. */
  async finish() {
    if (this.threadId) await this.send('continue', { threadId: this.threadId });
    return (await this.event('exited')).exitCode;
  }

  watch(expression, more = {}) {
    return this.send('evaluate', { expression, frameId: this.frame.id, context: 'watch', ...more });
  }

  async value(expression) {
    return (await this.watch(expression)).result;
  }

  /** The children of a variable or scope, by name. */
  async open({ variablesReference }, more = {}) {
    return Object.fromEntries((await this.send('variables', { variablesReference, ...more })).variables.map((each) => [each.name, each]));
  }

  async scope(name = 'Local') {
    return (await this.send('scopes', { frameId: this.frame.id })).scopes.find((each) => each.name === name);
  }

  async locals() {
    return this.open(await this.scope());
  }
}

export const values = (variables) => Object.fromEntries(Object.entries(variables).map(([name, { value }]) => [name, value]));
