import type { XmlElement } from '@shared/text/xml';
import { construct, type Expression, literal, text } from '../plan';

/** The class and bytes of a serialized object, which the format stores as signed decimals. No class is ever loaded for it. */
function serializedObject(value: string): { className: string; bytes: Buffer } | undefined {
  const bytes = Buffer.from(value.split(',').map(Number));
  if (bytes.length < 16 || bytes.readUInt32BE(0) !== 0xaced0005 || bytes[4] !== 0x73) return undefined;
  return { className: bytes.toString('latin1', 8, 8 + bytes.readUInt16BE(6)), bytes };
}

/** A `Dimension` ends with its height and its width. */
export function serializedSize(value: string | undefined): { width: number; height: number } | undefined {
  const { className, bytes } = serializedObject(value ?? '') ?? {};
  return bytes && className === 'java.awt.Dimension' ? { width: bytes.readInt32BE(bytes.length - 4), height: bytes.readInt32BE(bytes.length - 8) } : undefined;
}

/** The stream of a `Dimension` up to its height and width, by the Java Object Serialization Specification. */
const DIMENSION = Buffer.concat([
  Buffer.from('aced000573720012', 'hex'), Buffer.from('java.awt.Dimension'), Buffer.from('418ed9d7ac5f4414020002490006', 'hex'),
  Buffer.from('height'), Buffer.from('490005', 'hex'), Buffer.from('width'), Buffer.from('7870', 'hex'),
]);

export function serializedDimension(width: number, height: number): string {
  const bytes = Buffer.concat([DIMENSION, Buffer.alloc(8)]);
  bytes.writeInt32BE(height, DIMENSION.length);
  bytes.writeInt32BE(width, DIMENSION.length + 4);
  return Int8Array.from(bytes).join();
}

/** An `Integer` ends with its value. Older forms store modifiers and layers so. */
export function storedInteger(value: string | undefined): number | undefined {
  if (value === undefined || /^-?\d+$/.test(value)) return value === undefined ? undefined : Number(value);
  const { className, bytes } = serializedObject(value) ?? {};
  return bytes && className === 'java.lang.Integer' ? bytes.readInt32BE(bytes.length - 4) : undefined;
}

const READERS: Record<string, (bytes: Buffer) => Expression | undefined> = {
  // Its time, then the end-of-block mark.
  'java.util.Date': (bytes) => construct('java.util.Date', literal('long', bytes.readBigInt64BE(bytes.length - 9).toString())),
  // After the class: the path, the separator character and the end-of-block mark.
  'java.io.File': (bytes) => {
    const start = bytes.indexOf('xpt') + 5;
    return start < 5 || start > bytes.length ? undefined : construct('java.io.File', text(bytes.toString('utf8', start, start + bytes.readUInt16BE(start - 2))));
  },
};

/** Undefined for a class whose Java only its own property editor knows. */
export function serializedValue(element: XmlElement): Expression | undefined {
  const object = serializedObject(element.attributes.value ?? '');
  return object && Object.hasOwn(READERS, object.className) ? READERS[object.className]?.(object.bytes) : undefined;
}
