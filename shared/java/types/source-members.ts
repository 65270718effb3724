import { type Access, type Declaration, rawType, type TypeParameter } from '../source/declarations';
import { elementName, isPrimitive, type Member, type TypeMembers, type TypeUse } from './members';
import type { TypeShape } from './type-shape';

/** What `FileScope` tells of the names in one file. */
export interface NameScope {
  qualify(type: string, context: Declaration | undefined): string;
  find(type: string, context: Declaration | undefined): TypeShape | undefined;
}

export function typeParameterNamed(name: string, context: Declaration | undefined): TypeParameter | undefined {
  return context && (context.typeParameters.find((each) => each.name === name) ?? typeParameterNamed(name, context.parent));
}

class WrittenType implements TypeUse {
  private qualified: string | undefined;

  constructor(private readonly written: string, private readonly context: Declaration, private readonly scope: NameScope) {}

  get name(): string {
    if (this.qualified !== undefined) return this.qualified;
    const raw = rawType(this.written);
    const element = elementName(raw);
    return (this.qualified = isPrimitive(element) ? raw : this.scope.qualify(element, this.context) + raw.slice(element.length));
  }

  get variable(): string | undefined {
    return typeParameterNamed(elementName(rawType(this.written)), this.context)?.name;
  }

  shape(): TypeShape | undefined {
    const element = elementName(rawType(this.written));
    return isPrimitive(element) ? undefined : this.scope.find(element, this.context);
  }
}

class DeclaredMember implements Member {
  readonly name: string;
  readonly access: Access;
  readonly isStatic: boolean;
  private knownType: TypeUse | undefined;
  private knownParameters: TypeUse[] | undefined;

  constructor(readonly declaration: Declaration, private readonly scope: NameScope) {
    this.name = declaration.name;
    this.access = declaration.access;
    this.isStatic = declaration.modifiers.includes('static') || (declaration.kind === 'field' && declaration.parent?.kind === 'interface');
  }

  get type(): TypeUse {
    return (this.knownType ??= new WrittenType(this.declaration.type ?? 'void', this.declaration, this.scope));
  }

  get isAbstract(): boolean {
    const { modifiers, parent } = this.declaration;
    return parent?.kind === 'interface'
      ? !this.isStatic && this.access === 'public' && !modifiers.includes('default')
      : modifiers.includes('abstract');
  }

  get isFinal(): boolean {
    return this.declaration.modifiers.includes('final');
  }

  get parameters(): TypeUse[] {
    return (this.knownParameters ??= this.declaration.parameters.map(({ type }) => new WrittenType(type, this.declaration, this.scope)));
  }

  get throws(): TypeUse[] {
    return this.declaration.throws.map((type) => new WrittenType(type, this.declaration, this.scope));
  }
}

export function sourceMembers(type: Declaration, scope: NameScope): TypeMembers {
  const [methods, constructors, fields]: [Member[], Member[], Member[]] = [[], [], []];
  for (const member of type.members) {
    const list = member.kind === 'method' ? methods : member.kind === 'field' ? fields : member.kind === 'constructor' ? constructors : undefined;
    list?.push(new DeclaredMember(member, scope));
  }
  for (const { name, type: written } of type.parameters) {
    if (methods.some((method) => method.name === name && method.parameters.length === 0)) continue;
    const returned = new WrittenType(written, type, scope);
    methods.push({ name, access: 'public', isStatic: false, isAbstract: false, isFinal: false, type: returned, parameters: [], throws: [] });
  }
  return { isPublic: type.access === 'public', typeParameters: type.typeParameters.map(({ name }) => name), methods, constructors, fields };
}
