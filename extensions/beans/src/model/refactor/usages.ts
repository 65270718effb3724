// Tells what a name in a body of code refers to, as far as declared types alone can say.
import { allDeclarations, type Declaration, isType } from '@shared/java/source/declarations';
import type { SyntaxNode } from '@shared/java/source/parser';
import type { Source } from '@shared/java/sources';
import type { Member } from '@shared/java/types/members';
import { ancestryOf, type TypeShape } from '@shared/java/types/type-shape';
import type { Owned } from '../patterns/hierarchy';

/** A local variable is known by the node of its name. */
export type Meaning = { local: SyntaxNode } | Owned | undefined;

const CLASS_BODIES = new Set(['class_body', 'interface_body', 'enum_body']);
const DECLARING = new Set([
  'local_variable_declaration', 'variable_declarator', 'formal_parameters', 'formal_parameter', 'spread_parameter', 'inferred_parameters',
  'catch_formal_parameter', 'resource_specification', 'resource', 'field_declaration',
]);

function memberNamed(type: TypeShape | undefined, kind: 'methods' | 'fields', name: string): Owned | undefined {
  for (const owner of type ? [type, ...ancestryOf(type).types] : []) {
    const member = owner.members()[kind].find((each: Member) => each.name === name && (owner === type || each.access !== 'private'));
    if (member) return { member, owner };
  }
  return undefined;
}

/** The names that a node declares for the code after it. */
function declaredBy(node: SyntaxNode): SyntaxNode[] {
  if (!DECLARING.has(node.type)) return [];
  const name = node.childForFieldName('name');
  return name ? [name] : node.namedChildren.flatMap((child) => (node.type === 'inferred_parameters' ? child : declaredBy(child)));
}

export class Usages {
  private readonly types: Declaration[];

  constructor(private readonly source: Source) {
    this.types = allDeclarations(source.java.declarations).filter((each) => isType(each) && each.name !== '');
  }

  /** The variable that `name` would mean at a place. */
  variable(at: SyntaxNode, name = at.text): Meaning {
    const isIt = (each: SyntaxNode | null): each is SyntaxNode => each?.text === name && each.startIndex <= at.startIndex;
    for (let scope = at.parent; scope; scope = scope.parent) {
      if (CLASS_BODIES.has(scope.type)) {
        const local = this.declarationOf(scope) ? undefined : scope.namedChildren.flatMap(declaredBy).find(({ text }) => text === name);
        const meaning = local ? { local } : memberNamed(this.shapeOfBody(scope), 'fields', name);
        if (meaning) return meaning;
        continue;
      }
      const own = scope.type === 'enhanced_for_statement'
        ? scope.childForFieldName('name')
        : scope.type === 'lambda_expression' ? scope.childForFieldName('parameters') : null;
      const bindings = scope.type === 'block' ? scope.descendantsOfType(['instanceof_expression', 'type_pattern', 'record_pattern_component']) : [];
      const declared = scope.type === 'field_declaration' || scope.type === 'enum_body_declarations' ? [] : scope.namedChildren.flatMap(declaredBy);
      const local = [own, ...declared, ...bindings.map((each) => each.lastNamedChild)].find(isIt);
      if (local) return { local };
    }
    return undefined;
  }

  /** What an identifier means as a variable, with or without something before it. */
  meaningOf(identifier: SyntaxNode): Meaning {
    const { parent } = identifier;
    const isPart = (field: string): boolean => parent?.childForFieldName(field)?.id === identifier.id;
    if (parent?.type === 'field_access' && isPart('field')) {
      return memberNamed(this.typeOf(parent.childForFieldName('object')), 'fields', identifier.text);
    }
    if (parent?.type === 'scoped_identifier') return memberNamed(this.find(parent.childForFieldName('scope')), 'fields', identifier.text);
    const isOther = /^(method_invocation|method_declaration)$/.test(parent?.type ?? '') ? isPart('name')
      : parent?.type === 'method_reference'
        ? parent.firstChild?.id !== identifier.id
        : /label|break|continue/.test(parent?.type ?? '') || isPart('key');
    return isOther ? undefined : this.variable(identifier) ?? this.importedField(identifier.text);
  }

  /** The type whose method an identifier calls, refers to or declares: `unknown` where that cannot be told, and undefined where it is no method. */
  receiverOf(identifier: SyntaxNode): TypeShape | 'unknown' | undefined {
    const { parent } = identifier;
    if (parent?.type === 'method_reference' && parent.lastChild?.id === identifier.id) return this.typeOf(parent.firstChild) ?? 'unknown';
    if (parent?.childForFieldName('name')?.id !== identifier.id) return undefined;
    if (parent.type === 'method_declaration') return this.shapeOfBody(this.bodyAround(parent)) ?? undefined;
    if (parent.type !== 'method_invocation') return undefined;
    const object = parent.childForFieldName('object');
    if (object) return this.typeOf(object) ?? 'unknown';
    for (let body = this.bodyAround(parent); body; body = this.bodyAround(body)) {
      const shape = this.shapeOfBody(body);
      const declaresIt = body.namedChildren.some((each) =>
        each.type === 'method_declaration' && each.childForFieldName('name')?.text === identifier.text);
      if (declaresIt || memberNamed(shape, 'methods', identifier.text)) return shape;
      if (!shape || !ancestryOf(shape).complete) return 'unknown';
    }
    return undefined;
  }

  /** The innermost named type around an offset. */
  typeAt(offset: number): Declaration | undefined {
    return this.types.findLast(({ start, end }) => start <= offset && offset < end);
  }

  private importedField(name: string): Meaning {
    const imports = this.source.java.imports.filter((each) => each.kind === 'static' && (each.onDemand || each.name.endsWith(`.${name}`)));
    return imports.map((each) =>
      memberNamed(this.source.scope.find(each.onDemand ? each.name : each.name.slice(0, -name.length - 1), undefined), 'fields', name)).find(Boolean);
  }

  private find(type: SyntaxNode | null | undefined): TypeShape | undefined {
    return type && !type.text.endsWith(']') ? this.source.scope.find(type.text, this.typeAt(type.startIndex)) : undefined;
  }

  private bodyAround(node: SyntaxNode): SyntaxNode | null {
    let body = node.parent;
    while (body && !CLASS_BODIES.has(body.type)) body = body.parent;
    return body;
  }

  private declarationOf(body: SyntaxNode): Declaration | undefined {
    const start = body.parent?.childForFieldName('name')?.startIndex;
    return this.types.find(({ nameSpan }) => nameSpan.start === start);
  }

  /** An anonymous or local class stands for its supertype. */
  private shapeOfBody(body: SyntaxNode | null): TypeShape | undefined {
    const declaration = body && this.declarationOf(body);
    if (declaration) return this.source.scope.shapeOf(declaration);
    const supertype = body?.parent?.childForFieldName('type') ?? body?.parent?.childForFieldName('superclass')?.lastNamedChild;
    return supertype ? this.find(supertype) : this.source.scope.find('java.lang.Object', undefined);
  }

  private typeOfVariable(meaning: Meaning): TypeShape | undefined {
    if (!meaning || 'member' in meaning) {
      return meaning?.member.type.name.endsWith(']') || meaning?.member.type.variable ? undefined : meaning?.member.type.shape();
    }
    const { parent } = meaning.local;
    const type = parent?.childForFieldName('type') ?? parent?.childForFieldName('right')
      ?? (parent?.type === 'variable_declarator' ? parent.parent?.childForFieldName('type') : null);
    const value = parent?.childForFieldName('value');
    const isInferred = type?.text === 'var' && parent?.type === 'variable_declarator'
      && !value?.descendantsOfType('identifier').some(({ text }) => text === meaning.local.text);
    return isInferred ? this.typeOf(value) : this.find(type);
  }

  private typeOf(node: SyntaxNode | null | undefined): TypeShape | undefined {
    switch (node?.type) {
      case 'this': return this.shapeOfBody(this.bodyAround(node));
      case 'super': {
        const body = this.bodyAround(node);
        return body && this.declarationOf(body) ? this.shapeOfBody(body)?.supertypes()[0] : this.shapeOfBody(body);
      }
      case 'parenthesized_expression': return this.typeOf(node.firstNamedChild);
      case 'cast_expression': case 'object_creation_expression': return this.find(node.childForFieldName('type'));
      case 'identifier': case 'field_access': {
        const name = node.childForFieldName('field') ?? node;
        if (name.type === 'this') return this.find(node.childForFieldName('object'));
        const meaning = this.meaningOf(name);
        return meaning ? this.typeOfVariable(meaning) : this.find(node);
      }
      case 'method_invocation': {
        const name = node.childForFieldName('name');
        const receiver = name && this.receiverOf(name);
        return name && typeof receiver === 'object' ? this.typeOfVariable(memberNamed(receiver ?? undefined, 'methods', name.text)) : undefined;
      }
      default: return node && /type/.test(node.type) ? this.find(node) : undefined;
    }
  }
}
