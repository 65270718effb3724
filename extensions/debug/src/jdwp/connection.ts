import type { Socket } from 'node:net';
import { UserError } from '@shared/text/problems';
import { LIMITS } from '../limits';
import { JdwpError } from './errors';
import { type IdSizes, Reader, Writer } from './packet';

const HEADER = 11;
const REPLY = 0x80;
const EVENT_SET = 64;

interface Pending {
  resolve(data: Buffer): void;
  reject(error: Error): void;
  /** The command runs the program's code, so its reply may take any time. */
  patient: boolean;
}

/** Packets over a socket that has shaken hands. Commands sent in one turn of the event loop leave together. */
export class Connection {
  sizes: IdSizes = { field: 8, method: 8, object: 8, type: 8, frame: 8 };
  /** Resolves with the cause. */
  readonly closed: Promise<UserError>;
  private announceClose: (cause: UserError) => void = () => undefined;
  private cause: UserError | undefined;
  private readonly pending = new Map<number, Pending>();
  private nextId = 1;
  private chunks: Buffer[] = [];
  private buffered = 0;
  private needed = HEADER;
  private silentChecks = 0;
  private readonly silenceTimer = setInterval(() => this.checkSilence(), LIMITS.silenceTime / 10).unref();
  private readonly earlyEvents: Buffer[] = [];
  private onEvent = (data: Buffer): void => void this.earlyEvents.push(data);

  constructor(private readonly socket: Socket) {
    this.closed = new Promise((resolve) => (this.announceClose = resolve));
    socket.setNoDelay(true).setKeepAlive(true, 10_000);
    socket.on('data', (chunk: Buffer) => this.receive(chunk));
    socket.on('error', () => this.close()).on('close', () => this.close()).resume();
  }

  /** Events that came before this call are delivered first. */
  listen(listener: (reader: Reader) => void): void {
    this.onEvent = (data) => {
      try {
        listener(new Reader(data, this.sizes));
      } catch {
        this.close('The JVM sent an event that is not valid JDWP.');
      }
    };
    for (const data of this.earlyEvents.splice(0)) this.onEvent(data);
  }

  async send(set: number, command: number, write?: (writer: Writer) => unknown, patient = false): Promise<Reader> {
    if (this.cause) throw this.cause;
    const id = this.nextId++;
    const writer = new Writer(this.sizes).int(0).int(id).byte(0).byte(set).byte(command);
    write?.(writer);
    const packet = writer.finish();
    packet.writeInt32BE(packet.length);
    if (!this.socket.writableCorked) {
      this.socket.cork();
      process.nextTick(() => this.socket.uncork());
    }
    this.socket.write(packet);
    return new Reader(await new Promise<Buffer>((resolve, reject) => this.pending.set(id, { resolve, reject, patient })), this.sizes);
  }

  close(reason = 'The connection to the JVM was lost.'): void {
    if (this.cause) return;
    this.cause = new UserError(reason);
    clearInterval(this.silenceTimer);
    this.socket.destroy();
    for (const each of this.pending.values()) each.reject(this.cause);
    this.pending.clear();
    this.announceClose(this.cause);
  }

  private checkSilence(): void {
    this.silentChecks = [...this.pending.values()].some(({ patient }) => !patient) ? this.silentChecks + 1 : 0;
    if (this.silentChecks > 10) this.close(`The JVM has not answered for ${LIMITS.silenceTime / 1000} s, so the connection was closed.`);
  }

  private receive(chunk: Buffer): void {
    this.silentChecks = 0;
    this.chunks.push(chunk);
    if ((this.buffered += chunk.length) < this.needed) return;
    let data = Buffer.concat(this.chunks);
    for (;;) {
      this.needed = data.length < HEADER ? HEADER : data.readInt32BE(0);
      if (this.needed < HEADER || this.needed > LIMITS.packetBytes) return this.close('The JVM sent a packet that is not valid JDWP, or is too large.');
      if (data.length < this.needed) break;
      this.deliver(data.subarray(0, this.needed));
      data = data.subarray(this.needed);
    }
    this.chunks = [data];
    this.buffered = data.length;
  }

  private deliver(packet: Buffer): void {
    if (packet[8] !== REPLY) return packet[9] === EVENT_SET ? this.onEvent(packet.subarray(HEADER)) : undefined;
    const [id, code] = [packet.readInt32BE(4), packet.readUInt16BE(9)];
    const waiting = this.pending.get(id);
    this.pending.delete(id);
    if (code === 0) waiting?.resolve(packet.subarray(HEADER));
    else waiting?.reject(new JdwpError(code));
  }
}
