import type { Access } from '../source/declarations';
import type { MethodShape } from './type-shape';

/** The outside of a compiled class. Names are internal ones, such as `java/util/Map$Entry`. */
export interface ClassShape {
  isInterface: boolean;
  supertypes: string[];
  methods: MethodShape[];
  fields: string[];
}

const FLAG = { public: 0x1, private: 0x2, protected: 0x4, static: 0x8, interface: 0x200, synthetic: 0x1000 };
const CONSTANT = { utf8: 1, long: 5, double: 6 };
/** The bytes after each tag of the constant pool (JVMS 4.4). */
const CONSTANT_SIZES = [0, 0, 0, 4, 4, 8, 8, 2, 2, 4, 4, 4, 4, 0, 0, 3, 2, 4, 4, 2, 2];
const PRIMITIVES: Record<string, string> = { B: 'byte', C: 'char', D: 'double', F: 'float', I: 'int', J: 'long', S: 'short', Z: 'boolean' };

const accessOf = (flags: number): Access => (['public', 'protected', 'private'] as const).find((access) => flags & FLAG[access]) ?? 'package';

/** Reads a descriptor or a generic signature. */
function parameterTypes(signature: string): string[] {
  let list = signature.slice(signature.indexOf('(') + 1, signature.indexOf(')'));
  for (let before = ''; before !== list;) [before, list] = [list, list.replace(/<[^<>]*>/g, '')];
  return [...list.matchAll(/(\[*)(?:L([^;]*);|T[^;]*;|(.))/g)].map(([, brackets = '', name, primitive = '']) =>
    (name?.split(/[/$.]/).at(-1) ?? PRIMITIVES[primitive] ?? '?') + '[]'.repeat(brackets.length));
}

/** Throws on bytes that are no class file. */
export function readClassShape(bytes: Buffer): ClassShape {
  if (bytes.readUInt32BE(0) !== 0xcafebabe) throw new Error('This is no class file.');
  let at = 8;
  const next = (): number => bytes.readUInt16BE((at += 2) - 2);
  const repeated = <Item>(read: () => Item): Item[] => Array.from({ length: next() }, read);
  const constants: number[] = [];
  for (let index = 1, count = next(); index < count; index++) {
    const tag = bytes.readUInt8(at++);
    constants[index] = at;
    at += tag === CONSTANT.utf8 ? 2 + bytes.readUInt16BE(at) : CONSTANT_SIZES[tag] ?? 0;
    if (tag === CONSTANT.long || tag === CONSTANT.double) index++;
  }
  const text = (index: number): string => {
    const start = constants[index] ?? 0;
    return bytes.toString('utf8', start + 2, start + 2 + bytes.readUInt16BE(start));
  };
  const className = (index: number): string => text(bytes.readUInt16BE(constants[index] ?? 0));
  const member = (): { flags: number; name: string; signature: string } => {
    const read = { flags: next(), name: text(next()), signature: text(next()) };
    repeated(() => {
      if (text(next()) === 'Signature') read.signature = text(bytes.readUInt16BE(at + 4));
      at += 4 + bytes.readUInt32BE(at);
    });
    return read;
  };
  const [classFlags, , superclass] = [next(), next(), next()];
  return {
    isInterface: (classFlags & FLAG.interface) !== 0,
    supertypes: [superclass, ...repeated(next)].filter((index) => index !== 0).map(className),
    fields: repeated(member).map(({ name }) => name),
    methods: repeated(member)
      .filter(({ flags }) => !(flags & FLAG.synthetic))
      .map(({ flags, name, signature }) => ({
        name,
        parameters: parameterTypes(signature),
        access: accessOf(flags),
        isStatic: (flags & FLAG.static) !== 0,
      })),
  };
}
