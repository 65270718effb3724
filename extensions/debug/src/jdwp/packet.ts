import { UserError } from '@shared/text/problems';
import { type Id, isPrimitiveTag, type Location, reference, type Value, VOID } from './values';

/** In bytes, each from 1 to 8. */
export interface IdSizes {
  field: number;
  method: number;
  object: number;
  type: number;
  frame: number;
}

/** Java strings may hold lone surrogates, and class files spell NUL in two bytes. Node's decoder would replace both. */
export function decodeJavaUtf8(bytes: Buffer): string {
  if (!bytes.includes(0xed) && !bytes.includes(0xc0)) return bytes.toString('utf8');
  let text = '';
  for (let at = 0; at < bytes.length;) {
    const first = bytes[at++] ?? 0;
    const more = first < 0x80 ? 0 : first < 0xe0 ? 1 : first < 0xf0 ? 2 : 3;
    let point = more === 0 ? first : first & (0x3f >> more);
    for (let count = 0; count < more; count++) point = (point << 6) | ((bytes[at++] ?? 0) & 0x3f);
    text += String.fromCodePoint(Math.min(point, 0x10ffff));
  }
  return text;
}

function encodeJavaUtf8(text: string): Buffer {
  return Buffer.concat(text.split(/(\p{Cs})/u).map((part, index) => {
    const unit = part.charCodeAt(0);
    return index % 2 === 0 ? Buffer.from(part) : Buffer.from([0xe0 | (unit >> 12), 0x80 | ((unit >> 6) & 0x3f), 0x80 | (unit & 0x3f)]);
  }));
}

/** Throws a `UserError` where the data ends before what is read. */
export class Reader {
  private at = 0;

  constructor(private readonly data: Buffer, private readonly sizes: IdSizes) {}

  private take(length: number): number {
    if (length < 0 || length > this.data.length - this.at) throw new UserError('The JVM sent a packet that is not valid JDWP.');
    return (this.at += length) - length;
  }

  byte(): number { return this.data.readUInt8(this.take(1)); }
  boolean(): boolean { return this.byte() !== 0; }
  int(): number { return this.data.readInt32BE(this.take(4)); }
  long(): bigint { return this.data.readBigInt64BE(this.take(8)); }
  tag(): string { return String.fromCharCode(this.byte()); }
  string(): string { return decodeJavaUtf8(this.bytes()); }

  bytes(): Buffer {
    const length = this.int();
    return this.data.subarray(this.take(length), this.at);
  }

  id(kind: keyof IdSizes = 'object'): Id {
    const size = this.sizes[kind];
    return size === 8 ? this.data.readBigUInt64BE(this.take(8)) : BigInt(`0x0${this.data.toString('hex', this.take(size), this.at)}`);
  }

  /** A type's id after its tag, which says whether it is a class, an interface or an array. */
  taggedType(): Id {
    this.byte();
    return this.id('type');
  }

  list<T>(read: () => T): T[] {
    const items: T[] = [];
    for (let left = this.int(); left > 0; left--) items.push(read());
    return items;
  }

  location(): Location {
    return { typeTag: this.byte(), type: this.id('type'), method: this.id('method'), index: Number(this.long()) };
  }

  value(tag = this.tag()): Value {
    if (!isPrimitiveTag(tag)) return tag === 'V' ? VOID : reference(this.id(), tag);
    switch (tag) {
      case 'Z': return { tag, value: this.boolean() };
      case 'J': return { tag, value: this.long() };
      case 'B': return { tag, value: this.data.readInt8(this.take(1)) };
      case 'S': return { tag, value: this.data.readInt16BE(this.take(2)) };
      case 'C': return { tag, value: this.data.readUInt16BE(this.take(2)) };
      case 'I': return { tag, value: this.int() };
      case 'F': return { tag, value: this.data.readFloatBE(this.take(4)) };
      case 'D': return { tag, value: this.data.readDoubleBE(this.take(8)) };
    }
  }
}

export class Writer {
  private readonly parts: Buffer[] = [];

  constructor(private readonly sizes: IdSizes) {}

  private put(length: number, write: (part: Buffer) => unknown): this {
    const part = Buffer.allocUnsafe(length);
    write(part);
    this.parts.push(part);
    return this;
  }

  byte(value: number): this { return this.put(1, (part) => part.writeUInt8(value & 0xff)); }
  boolean(value: boolean): this { return this.byte(Number(value)); }
  int(value: number): this { return this.put(4, (part) => part.writeInt32BE(value)); }
  long(value: bigint): this { return this.put(8, (part) => part.writeBigInt64BE(value)); }
  tag(tag: string): this { return this.byte(tag.charCodeAt(0)); }
  string(text: string): this { return this.bytes(encodeJavaUtf8(text)); }
  type(id: Id): this { return this.id(id, 'type'); }
  tagged(value: Value): this { return this.tag(value.tag).untagged(value); }

  bytes(bytes: Buffer): this {
    this.int(bytes.length).parts.push(bytes);
    return this;
  }

  id(id: Id, kind: keyof IdSizes = 'object'): this {
    const whole = Buffer.allocUnsafe(8);
    whole.writeBigUInt64BE(id);
    this.parts.push(whole.subarray(8 - this.sizes[kind]));
    return this;
  }

  list<T>(items: readonly T[], write: (item: T) => unknown): this {
    this.int(items.length);
    for (const item of items) write(item);
    return this;
  }

  location({ typeTag, type, method, index }: Location): this {
    return this.byte(typeTag).type(type).id(method, 'method').long(BigInt(index));
  }

  untagged(value: Value): this {
    switch (value.tag) {
      case 'V': return this;
      case 'L': return this.id(value.id);
      case 'Z': return this.boolean(value.value);
      case 'J': return this.long(value.value);
      case 'B': return this.byte(value.value);
      case 'S': case 'C': return this.byte(value.value >> 8).byte(value.value);
      case 'I': return this.int(value.value);
      case 'F': return this.put(4, (part) => part.writeFloatBE(value.value));
      case 'D': return this.put(8, (part) => part.writeDoubleBE(value.value));
    }
  }

  finish(): Buffer {
    return Buffer.concat(this.parts);
  }
}
