import { type Declaration, isType, type JavaFile, rawType, simpleName, type TypeKind } from '../source/declarations';
import type { TypeMembers } from './members';
import { type NameScope, sourceMembers, typeParameterNamed } from './source-members';
import type { MethodShape, TypeShape } from './type-shape';

/** What a shape needs of its `FileScope`. */
interface ShapeScope extends NameScope {
  readonly file: JavaFile;
  readonly finder: { topLevelType(packageName: string, name: string): TypeShape | undefined };
  shapeOf(type: Declaration): TypeShape;
}

const IMPLIED_SUPERCLASS: Partial<Record<string, [string, string]>> = {
  enum: ['java.lang', 'Enum'], record: ['java.lang', 'Record'], annotation: ['java.lang.annotation', 'Annotation'],
} satisfies Partial<Record<TypeKind, [string, string]>>;

/** A type as `MethodShape.parameters` spells it. */
export function parameterShape(type: string, context: Declaration): string {
  const raw = rawType(type);
  const name = raw.endsWith(']') ? raw.slice(0, raw.indexOf('[')) : raw;
  return (typeParameterNamed(name, context) ? '?' : simpleName(name)) + raw.slice(name.length);
}

function methodsOf(type: Declaration): MethodShape[] {
  const implied = (name: string, isStatic: boolean, parameters: string[] = []): MethodShape => ({ name, parameters, access: 'public', isStatic });
  return [
    ...type.members.filter(({ kind }) => kind === 'method').map((method) => ({
      name: method.name,
      parameters: method.parameters.map((parameter) => parameterShape(parameter.type, method)),
      access: method.access,
      isStatic: method.modifiers.includes('static'),
    })),
    ...type.parameters.map(({ name }) => implied(name, false)),
    ...(type.kind === 'enum' ? [implied('values', true), implied('valueOf', true, ['String'])] : []),
  ];
}

/** A type that a source declares. */
export class SourceShape implements TypeShape {
  readonly name: string;
  readonly packageName: string;
  readonly isInterface: boolean;
  readonly complete: boolean;
  readonly derived: unknown[] = [];
  private readonly memberTypes: Map<string, Declaration> | undefined;
  private knownMethods: MethodShape[] | undefined;
  private knownFields: string[] | undefined;
  private knownMembers: TypeMembers | undefined;

  constructor(private readonly type: Declaration, private readonly scope: ShapeScope) {
    this.packageName = scope.file.packageName;
    const outerName = type.parent && isType(type.parent) ? scope.shapeOf(type.parent).name : this.packageName;
    this.name = (outerName && `${outerName}.`) + type.name;
    this.isInterface = type.kind === 'interface' || type.kind === 'annotation';
    this.complete = type.sound && type.complete;
    for (const member of type.members) if (isType(member)) (this.memberTypes ??= new Map()).set(member.name, member);
  }

  get methods(): MethodShape[] {
    return (this.knownMethods ??= methodsOf(this.type));
  }

  get fields(): string[] {
    return (this.knownFields ??= this.type.members.filter(({ kind }) => kind === 'field' || kind === 'enum-constant').map(({ name }) => name));
  }

  supertypes(): (TypeShape | undefined)[] {
    const { scope, type: { kind, superclass, interfaces, parent } } = this;
    return this.name === 'java.lang.Object' ? [] : [
      superclass ? scope.find(superclass, parent) : scope.finder.topLevelType(...IMPLIED_SUPERCLASS[kind] ?? ['java.lang', 'Object']),
      ...interfaces.map((name) => scope.find(name, parent)),
    ];
  }

  members(): TypeMembers {
    return (this.knownMembers ??= sourceMembers(this.type, this.scope));
  }

  memberType(name: string): TypeShape | undefined {
    const member = this.memberTypes?.get(name);
    return member && this.scope.shapeOf(member);
  }
}
