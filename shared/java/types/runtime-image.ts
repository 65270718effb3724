// Reads classes from a JDK's lib/modules file, in the "jimage" format of JDK 9 and later, with no JVM.
import fs from 'node:fs';
import { inflateSync } from 'node:zlib';
import { JAVA_LIMITS } from '../source/limits';
import type { ClassStore } from './type-shape';

const MAGIC = 0xcafedada;
const HEADER_SIZE = 28;
const COMPRESSION_HEADER_SIZE = 29;
const HASH_PRIME = 0x01000193;
const ATTRIBUTE = { module: 1, parent: 2, base: 3, extension: 4, offset: 5, compressedSize: 6, size: 7 };

function readAt(file: string, position: number, length: number, limit = JAVA_LIMITS.classFile): Buffer {
  if (length > limit) throw new Error(`${file} is damaged.`);
  const descriptor = fs.openSync(file, 'r');
  try {
    const bytes = Buffer.allocUnsafe(length);
    return bytes.subarray(0, fs.readSync(descriptor, bytes, 0, length, position));
  } finally {
    fs.closeSync(descriptor);
  }
}

function hash(name: string, seed: number): number {
  let value = seed;
  const bytes = /^[\0-\x7f]*$/.test(name) ? name : Buffer.from(name).toString('latin1');
  for (let at = 0; at < bytes.length; at++) value = Math.imul(value, HASH_PRIME) ^ bytes.charCodeAt(at);
  return value & 0x7fffffff;
}

/** Throws where the file is no little-endian image. */
export function openRuntimeImage(file: string): ClassStore {
  const header = readAt(file, 0, HEADER_SIZE);
  if (header.readUInt32LE(0) !== MAGIC) throw new Error(`${file} is no runtime image.`);
  const slots = header.readUInt32LE(16);
  const offsets = HEADER_SIZE + 4 * slots;
  const locations = offsets + 4 * slots;
  const strings = locations + header.readUInt32LE(20);
  const index = readAt(file, 0, strings + header.readUInt32LE(24), JAVA_LIMITS.imageIndex);
  const text = (offset = 0): string => index.toString('utf8', strings + offset, index.indexOf(0, strings + offset));

  /** The names are a perfect hash: a first table gives the slot, or the seed that leads to it. */
  const locate = (name: string): number[] | undefined => {
    const redirect = index.readInt32LE(HEADER_SIZE + 4 * (hash(name, HASH_PRIME) % slots));
    if (redirect === 0) return undefined;
    const values: number[] = [];
    let at = locations + index.readUInt32LE(offsets + 4 * (redirect < 0 ? -1 - redirect : hash(name, redirect) % slots));
    for (let lead = index.readUInt8(at++); lead >> 3 !== 0; lead = index.readUInt8(at++)) {
      const length = (lead & 7) + 1;
      values[lead >> 3] = index.subarray(at, (at += length)).reduce((value, byte) => value * 256 + byte, 0);
    }
    const [parent, extension] = [text(values[ATTRIBUTE.parent]), text(values[ATTRIBUTE.extension])];
    const stored = `/${text(values[ATTRIBUTE.module])}/${parent && `${parent}/`}${text(values[ATTRIBUTE.base])}${extension && `.${extension}`}`;
    return stored === name ? values : undefined;
  };
  const resource = (name: string): Buffer | undefined => {
    const values = locate(name);
    if (!values) return undefined;
    const compressedSize = values[ATTRIBUTE.compressedSize];
    const bytes = readAt(file, index.length + (values[ATTRIBUTE.offset] ?? 0), compressedSize || (values[ATTRIBUTE.size] ?? 0));
    return compressedSize ? inflateSync(bytes.subarray(COMPRESSION_HEADER_SIZE), { maxOutputLength: JAVA_LIMITS.classFile }) : bytes;
  };

  const modules = new Map<string, string[]>();
  /** A package's entry is a list of pairs: flags, and the offset of a module's name. */
  const modulesOf = (packageName: string): string[] => {
    if (!modules.has(packageName)) {
      const pairs = resource(`/packages/${packageName}`) ?? Buffer.alloc(0);
      modules.set(packageName, Array.from({ length: pairs.length >> 3 }, (_, pair) => text(pairs.readUInt32LE(8 * pair + 4))));
    }
    return modules.get(packageName) ?? [];
  };
  return {
    hasPackage: (packageName) => modulesOf(packageName).length > 0,
    read: (packageName, name) =>
      modulesOf(packageName)
        .map((module) => resource(`/${module}/${packageName.replaceAll('.', '/')}/${name}.class`))
        .find(Boolean),
  };
}
