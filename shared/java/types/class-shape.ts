import type { Access } from '../source/declarations';
import type { MethodShape } from './type-shape';

export interface CompiledMember {
  flags: number;
  name: string;
  descriptor: string;
  /** The generic one, or else the descriptor. */
  signature: string;
  exceptions: string[];
}

/** The outside of a compiled class. Names are internal ones, such as `java/util/Map$Entry`. */
export interface ClassShape {
  isInterface: boolean;
  isPublic: boolean;
  typeParameters: string[];
  supertypes: string[];
  /** The simple names of the nested classes that it declares or uses. */
  nestedNames: Set<string>;
  /** Without those that the compiler made up. Both are read when called. */
  methods: () => CompiledMember[];
  fields: () => CompiledMember[];
}

export const FLAG = { public: 0x1, private: 0x2, protected: 0x4, static: 0x8, final: 0x10, interface: 0x200, abstract: 0x400, synthetic: 0x1000 };
const CONSTANT = { utf8: 1, long: 5, double: 6 };
/** The bytes after each tag of the constant pool (JVMS 4.4). */
const CONSTANT_SIZES = [0, 0, 0, 4, 4, 8, 8, 2, 2, 4, 4, 4, 4, 0, 0, 3, 2, 4, 4, 2, 2];
const PRIMITIVES: Record<string, string> = {
  B: 'byte', C: 'char', D: 'double', F: 'float', I: 'int', J: 'long', S: 'short', Z: 'boolean', V: 'void',
};

export const accessOf = (flags: number): Access => (['public', 'protected', 'private'] as const).find((access) => flags & FLAG[access]) ?? 'package';

function withoutTypeArguments(signature: string): string {
  let plain = signature;
  for (let before = ''; before !== plain && plain.includes('<');) [before, plain] = [plain, plain.replace(/<[^<>]*>/g, '')];
  return plain;
}

/** The types of a descriptor or a generic signature, in order. */
export function typesIn(signature: string): { name: string; brackets: string; variable: string | undefined }[] {
  return [...withoutTypeArguments(signature).matchAll(/(\[*)(?:L([^;]*);|T([^;]*);|([A-Z]))/g)]
    .map(([, brackets = '', name, variable, primitive = '']) =>
    ({ name: name ?? PRIMITIVES[primitive] ?? '?', brackets: '[]'.repeat(brackets.length), variable }));
}

export function methodShapeOf({ flags, name, signature }: CompiledMember): MethodShape {
  const types = typesIn(signature.slice(signature.indexOf('(') + 1, signature.indexOf(')')));
  const parameters = types.map((type) => (type.name.split(/[/$.]/).at(-1) ?? '') + type.brackets);
  return { name, parameters, access: accessOf(flags), isStatic: (flags & FLAG.static) !== 0 };
}

/** Throws on bytes that are no class file. */
export function readClassShape(bytes: Buffer): ClassShape {
  if (bytes.readUInt32BE(0) !== 0xcafebabe) throw new Error('This is no class file.');
  let at = 8;
  const next = (): number => bytes.readUInt16BE((at += 2) - 2);
  const repeated = <Item>(read: () => Item): Item[] => Array.from({ length: next() }, read);
  const constants: number[] = [];
  for (let index = 1, count = next(); index < count; index++) {
    const tag = bytes[at++] ?? 0;
    constants[index] = at;
    at += tag === CONSTANT.utf8 ? 2 + bytes.readUInt16BE(at) : CONSTANT_SIZES[tag] ?? 0;
    if (tag === CONSTANT.long || tag === CONSTANT.double) index++;
  }
  const text = (index: number): string => {
    const start = constants[index] ?? 0;
    return bytes.toString('utf8', start + 2, start + 2 + bytes.readUInt16BE(start));
  };
  const className = (index: number): string => text(bytes.readUInt16BE(constants[index] ?? 0));
  const attributes = (readers?: Record<string, (() => void) | undefined>): void => {
    for (let count = next(); count > 0; count--) {
      const [name, end] = [next(), at + 4 + bytes.readUInt32BE(at)];
      at += 4;
      readers?.[text(name)]?.();
      at = end;
    }
  };
  const member = (): CompiledMember => {
    const [flags, name, descriptor] = [next(), text(next()), text(next())];
    const read: CompiledMember = { flags, name, descriptor, signature: descriptor, exceptions: [] };
    attributes({ Signature: () => (read.signature = text(next())), Exceptions: () => (read.exceptions = repeated(next).map(className)) });
    return read;
  };
  const skipMembers = (): (() => CompiledMember[]) => {
    const start = at;
    for (let count = next(); count > 0; count--) {
      at += 6;
      attributes();
    }
    return () => {
      at = start;
      return repeated(member).filter(({ flags }) => !(flags & FLAG.synthetic));
    };
  };
  const [classFlags, , superclass] = [next(), next(), next()];
  const shape: ClassShape = {
    isInterface: (classFlags & FLAG.interface) !== 0,
    isPublic: (classFlags & FLAG.public) !== 0,
    supertypes: [superclass, ...repeated(next)].filter((index) => index !== 0).map(className),
    fields: skipMembers(),
    methods: skipMembers(),
    typeParameters: [],
    nestedNames: new Set(),
  };
  attributes({
    Signature: () => (shape.typeParameters = [...text(next()).matchAll(/[<;]([^<>;:/]+):/g)].map(([, name = '']) => name)),
    InnerClasses: () => repeated(() => {
      const [, , name] = [next(), next(), next(), next()];
      if (name !== 0) shape.nestedNames.add(text(name));
    }),
  });
  return shape;
}
