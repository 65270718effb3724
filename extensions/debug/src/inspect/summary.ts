import { charLiteral, stringLiteral } from '@shared/java/source-text';
import { primitiveText } from '../expression/arithmetic';
import { ErrorCode, hasCode } from '../jdwp/errors';
import { isObject, isPrimitive, type Primitive, type Reference, type Value } from '../jdwp/values';
import { LIMITS } from '../limits';
import { nameOf, OBJECT, shortNameOf, STRING, unboxedTag } from '../mirrors/signatures';
import type { TypeMirror } from '../mirrors/type';
import type { Vm } from '../mirrors/vm';
import { knownSize } from './collections';

/** A value in one line, made without running any of the program's code. */
export interface Summary {
  text: string;
  type?: string;
  /** `plain` says it all. A `printable` object has a `toString` of its own. */
  kind: 'plain' | 'constant' | 'array' | 'collection' | 'printable' | 'object';
  /** The number of elements, where it can be read from fields. */
  size?: number;
}

export interface SummaryOptions {
  hex?: boolean;
  /** Leaves out what costs further questions: sizes, previews and whether there is a `toString`. */
  brief?: boolean;
}

const BITS: Partial<Record<string, number>> = { B: 8, S: 16, C: 16, I: 32, J: 64 };
const ENUM = 'Ljava/lang/Enum;';
const COLLECTION =
  /^Ljava\/util\/(Abstract(Collection|List|Set|Queue|Map);|Collections\$\w+(Collection|List|Set|Map);|ImmutableCollections\$|concurrent\/Concurrent)/;
/** Each level of superclasses costs a round trip. Deeper than this, a class is taken to have a `toString`. */
const LEVELS = 3;

export const shorten = (text: string, most: number): string => (text.length > most ? `${text.slice(0, most)}…` : text);

export function quoted(text: string): string {
  const { shownCharacters } = LIMITS;
  return text.length > shownCharacters ? `${stringLiteral(text.slice(0, shownCharacters))}… (${text.length} characters)` : stringLiteral(text);
}

export function primitiveSummary(value: Primitive, hex = false): string {
  const bits = BITS[value.tag];
  if (hex && bits) return `0x${BigInt.asUintN(bits, BigInt(value.value)).toString(16)}`;
  const text = primitiveText(value);
  return value.tag === 'C' && /[\s\p{C}]/u.test(text) ? charLiteral(text) : text;
}

async function arraySummary(vm: Vm, array: Reference, { hex, brief }: SummaryOptions): Promise<Summary> {
  const [signature, size] = await Promise.all([vm.signatureOf(array), vm.jdwp.arrayLength(array.id)]);
  const shown = signature.length === 2 && !brief ? Math.min(size, LIMITS.previewElements) : 0;
  const elements = shown === 0 ? [] : (await vm.jdwp.arrayValues(array.id, 0, shown)).filter(isPrimitive).map((each) => primitiveSummary(each, hex));
  const preview = shown === 0 ? '' : ` {${elements.join(', ')}${size > shown ? ', …' : ''}}`;
  return { text: shortNameOf(signature).replace('[]', `[${size}]`) + preview, type: nameOf(signature), kind: 'array', size };
}

async function kindOf(start: TypeMirror, levels: number): Promise<Summary['kind']> {
  let printable = false;
  let type: TypeMirror | undefined = start;
  for (let level = 0; type && level < levels; level++) {
    const [signature, methods, parent]: [string, { name: string; signature: string }[], TypeMirror | undefined] =
      await Promise.all([type.signature(), type.methods(), type.superclass()]);
    if (signature === OBJECT) return printable ? 'printable' : 'object';
    if (signature === ENUM || COLLECTION.test(signature)) return signature === ENUM ? 'constant' : 'collection';
    printable ||= methods.some((each) => each.name === 'toString' && each.signature === `()${STRING}`);
    type = parent;
  }
  return 'printable';
}

async function objectSummary(vm: Vm, object: Reference, options: SummaryOptions): Promise<Summary> {
  const mirror = await vm.typeOf(object);
  const [signature] = await Promise.all([mirror.signature(), mirror.fields(), mirror.methods(), mirror.superclass()]);
  const type = nameOf(signature);
  if (signature === STRING) return { text: quoted(await vm.jdwp.stringValue(object.id)), type, kind: 'plain' };
  if (signature.startsWith('[')) return arraySummary(vm, object, options);
  if (unboxedTag(signature)) return { ...(await summarize(vm, (await vm.follow(object, 'value')) ?? object, options)), type };
  const text = `${shortNameOf(signature)}@${object.id}`;
  const size = options.brief ? undefined : await knownSize(vm, object, signature);
  if (size !== undefined) return { text: `${text} size=${size}`, type, kind: 'collection', size };
  const kind = await kindOf(mirror, options.brief ? 2 : LEVELS);
  const name = kind === 'constant' ? await (await vm.coreType(ENUM)).field('name').then((field) => field && vm.read(field, object)) : undefined;
  return { text: isObject(name) ? await vm.jdwp.stringValue(name.id) : text, type, kind };
}

export async function summarize(vm: Vm, value: Value, options: SummaryOptions = {}): Promise<Summary> {
  if (value.tag !== 'L') return { text: value.tag === 'V' ? 'void' : primitiveSummary(value, options.hex), type: nameOf(value.tag), kind: 'plain' };
  if (value.id === 0n) return { text: 'null', kind: 'plain' };
  try {
    if (value.flavor === 's') return { text: quoted(await vm.jdwp.stringValue(value.id)), type: nameOf(STRING), kind: 'plain' };
    return await (value.flavor === '[' ? arraySummary(vm, value, options) : objectSummary(vm, value, options));
  } catch (error) {
    if (hasCode(error, ErrorCode.invalidObject)) return { text: '<garbage collected>', kind: 'plain' };
    throw error;
  }
}
