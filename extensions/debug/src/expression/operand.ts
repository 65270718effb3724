import { UserError } from '@shared/text/problems';
import { asReference, type Id, isObject, isPrimitive, isPrimitiveTag, type Primitive, type Reference, type Value } from '../jdwp/values';
import { type Caller, callMethod, callStatic, callToString, CannotCall, loadType } from '../mirrors/calls';
import { boxOf, nameOf, OBJECT, STRING, unboxedTag } from '../mirrors/signatures';
import type { TypeMirror } from '../mirrors/type';
import { convert, fits, primitiveText, widens } from './arithmetic';

/** A string that exists only in the debugger, until the JVM needs it. */
export interface Text {
  tag: 'text';
  text: string;
}

export interface Operand {
  value: Value | Text;
  /** A reference's declared type. Missing where generics have erased it: the object's own class then stands in. */
  type?: string;
  /** A compile-time constant. */
  constant?: boolean;
}

export const NULL_TYPE = 'null';
const ARRAY_SUPERTYPES = [OBJECT, 'Ljava/lang/Cloneable;', 'Ljava/io/Serializable;'];

export const textOperand = (text: string, constant = false): Operand => ({ value: { tag: 'text', text }, type: STRING, constant });
export const typeText = (signature: string): string => (signature === NULL_TYPE ? signature : nameOf(signature));
export const unlessErased = (signature: string, generic: string): string | undefined => (/^\[*T/.test(generic) ? undefined : signature);

/** Java's conversions, for code that `loader` has loaded. */
export class Conversions {
  constructor(private readonly caller: Caller, private readonly loader: Id) {}

  load(signature: string): Promise<TypeMirror> {
    return loadType(this.caller, signature, this.loader);
  }

  async actualType({ value }: Operand): Promise<string> {
    if (value.tag === 'text') return STRING;
    return value.tag !== 'L' ? value.tag : value.id === 0n ? NULL_TYPE : this.caller.vm.signatureOf(value);
  }

  async declaredType(operand: Operand): Promise<string> {
    return (operand.value.tag === 'L' ? operand.type : undefined) ?? this.actualType(operand);
  }

  /** Among primitives, a type counts as a subtype of those that it widens to. */
  async isSubtype(from: string, to: string): Promise<boolean> {
    if (from === to) return true;
    if (from.length === 1 || to.length === 1) return isPrimitiveTag(from) && widens(from, to);
    if (from === NULL_TYPE || to === OBJECT) return true;
    if (from.startsWith('['))
      return ARRAY_SUPERTYPES.includes(to) || (to.startsWith('[') && from.length > 2 && this.isSubtype(from.slice(1), to.slice(1)));
    return !to.startsWith('[') && from !== OBJECT && (await (await this.load(from)).lineageSignatures()).includes(to);
  }

  /** As `isSubtype`, with boxing and unboxing. */
  isCompatible(from: string, to: string): Promise<boolean> {
    if (isPrimitiveTag(to)) return this.isSubtype(unboxedTag(from) ?? from, to);
    if (!isPrimitiveTag(from)) return this.isSubtype(from, to);
    // The box class may not be loaded yet, and a paused thread could not load it.
    const number = to === 'Ljava/lang/Number;' && from !== 'Z' && from !== 'C';
    return Promise.resolve(number || [boxOf(from), OBJECT, 'Ljava/lang/Comparable;', 'Ljava/io/Serializable;'].includes(to));
  }

  async isInstance(operand: Operand, signature: string): Promise<boolean> {
    const actual = await this.actualType(operand);
    if (!isObject(operand.value) || !actual.startsWith('L')) return actual !== NULL_TYPE && this.isSubtype(actual, signature);
    return (await (await this.caller.vm.typeOf(operand.value)).lineageSignatures()).includes(signature);
  }

  /** Nothing where the operand is neither a primitive nor a box. */
  async tryPrimitive(operand: Operand): Promise<Primitive | undefined> {
    const { value } = operand;
    if (isPrimitive(value)) return value;
    if (!isObject(value) || !unboxedTag(await this.actualType(operand))) return undefined;
    return (await this.caller.vm.follow(value, 'value')) as Primitive;
  }

  async primitive(operand: Operand, use: string): Promise<Primitive> {
    const value = await this.tryPrimitive(operand);
    if (value) return value;
    throw new UserError(`${use} needs a number or a boolean, but the value is ${typeText(await this.actualType(operand))}.`);
  }

  /** Boxes a primitive, and makes a string in the JVM. */
  async reference({ value, constant }: Operand, keepIdentity = false): Promise<Reference> {
    if (value.tag === 'V') throw new UserError('The method returns void, so there is no value to use.');
    if (value.tag === 'L') return value;
    if (value.tag !== 'text')
      return asReference(await callStatic(this.caller, await this.load(boxOf(value.tag)), 'valueOf', `(${value.tag})${boxOf(value.tag)}`, value));
    const string = await this.caller.pins.string(value.text);
    return keepIdentity && constant ? asReference(await callMethod(this.caller, string, 'intern', `()${STRING}`)) : string;
  }

  /** Converts as an assignment does. The JVM does not check what a debugger stores, so this must. */
  async assign(operand: Operand, signature: string): Promise<Value> {
    const { value } = operand;
    const narrow = isPrimitiveTag(signature) ? signature : unboxedTag(signature);
    if (narrow && operand.constant && isPrimitive(value) && fits(value, narrow) && narrow !== value.tag && narrow !== 'I') {
      return this.assign({ value: convert(value, narrow) }, signature);
    }
    const actual = await this.actualType(operand);
    const allowed = isObject(value) && signature.length > 1 ? await this.isInstance(operand, signature) : await this.isCompatible(actual, signature);
    if (!allowed) throw new UserError(`${typeText(actual)} cannot be converted to ${nameOf(signature)}.`);
    return isPrimitiveTag(signature) ? convert(await this.primitive(operand, 'This'), signature) : this.reference(operand);
  }

  async cast(operand: Operand, signature: string): Promise<Operand> {
    const actual = await this.actualType(operand);
    if (isPrimitiveTag(signature)) {
      const value = await this.primitive(operand, `A cast to ${nameOf(signature)}`);
      return { value: convert(value, signature), constant: operand.constant };
    }
    if (actual.length === 1) return { value: await this.assign({ value: operand.value }, signature), type: signature };
    if (actual !== NULL_TYPE && !(await this.isInstance(operand, signature))) {
      throw new UserError(`The expression threw java.lang.ClassCastException: ${nameOf(actual)} cannot be cast to ${nameOf(signature)}`);
    }
    return signature === STRING ? { ...operand, type: STRING } : { value: await this.reference(operand, true), type: signature };
  }

  /** As string concatenation converts it. */
  async text(operand: Operand): Promise<string> {
    const { value } = operand;
    if (value.tag === 'text') return value.text;
    const primitive = await this.tryPrimitive(operand);
    if (primitive) return this.primitiveText(primitive);
    const object = await this.reference(operand);
    if (object.id === 0n) return 'null';
    return (await this.actualType(operand)) === STRING ? this.caller.vm.jdwp.stringValue(object.id) : callToString(this.caller, object);
  }

  /** Before Java 19, some floating-point numbers print with more digits than they need, so the JVM is asked. */
  async primitiveText(value: Primitive): Promise<string> {
    const text = primitiveText(value);
    if (this.caller.vm.version >= 19 || (value.tag !== 'F' && value.tag !== 'D') || !text.includes('E')) return text;
    try {
      return await this.text({ value: await callStatic(this.caller, await this.load(STRING), 'valueOf', `(${value.tag})${STRING}`, value) });
    } catch (error) {
      if (error instanceof CannotCall) return text;
      throw error;
    }
  }
}
