import type { Problem } from '../../text/problems';
import { allDeclarations, type Declaration, type DeclarationKind, type Import, type JavaFile } from './declarations';
import { JAVA_LIMITS } from './limits';
import { DeclarationMaker } from './maker';
import { type Outline, outlineOf, tooDeep } from './outline';
import { type JavaParser, type SyntaxNode, withSyntaxTree } from './parser';
import { readPlainFile } from './read-plain';
import { declaredType, modifiersOf, parametersOf, typeList, typeParametersOf, typeText } from './signatures';

const KINDS: Record<string, DeclarationKind | undefined> = {
  module_declaration: 'module',
  package_declaration: 'package',
  class_declaration: 'class',
  interface_declaration: 'interface',
  enum_declaration: 'enum',
  record_declaration: 'record',
  annotation_type_declaration: 'annotation',
  constructor_declaration: 'constructor',
  compact_constructor_declaration: 'constructor',
  method_declaration: 'method',
  annotation_type_element_declaration: 'method',
  field_declaration: 'field',
  constant_declaration: 'field',
  local_variable_declaration: 'field',
  enum_constant: 'enum-constant',
};
const BODIES = new Set(['class_body', 'interface_body', 'enum_body', 'annotation_type_body']);
const HARMLESS_AT_TOP = new Set([';', 'import_declaration']);
const MODULE_IMPORT = /\bimport\s+module\s+([\w.]+)\s*;/g;

/** How each part of a declaration's head is read, by its node's type. */
const PARTS: Record<string, ((node: SyntaxNode) => Partial<Declaration>) | undefined> = {
  modifiers: modifiersOf,
  type_parameters: (node) => ({ typeParameters: typeParametersOf(node) }),
  formal_parameters: (node) => ({ parameters: parametersOf(node) }),
  throws: (node) => ({ throws: typeList(node) }),
  superclass: (node) => ({ superclass: typeList(node)[0] }),
  super_interfaces: (node) => ({ interfaces: typeList(node.firstNamedChild) }),
  extends_interfaces: (node) => ({ interfaces: typeList(node.firstNamedChild) }),
};

class DeclarationReader {
  readonly problems: Problem[] = [];
  private depth = 0;

  constructor(private readonly maker: DeclarationMaker) {}

  /** An error may have swallowed the start or end of the declarations beside it, so those are unsound too. */
  membersOf(body: SyntaxNode, parent?: Declaration): Declaration[] {
    if (this.depth++ > JAVA_LIMITS.nesting) throw tooDeep();
    const members: Declaration[] = [];
    let last: Declaration[] = [];
    let afterError = false;
    for (const node of body.children.flatMap((child) => (child.type === 'enum_body_declarations' ? child.children : child))) {
      const { type } = node;
      const kind = KINDS[type];
      const read = kind ? this.declarationsOf(node, kind, parent) : [];
      const broken = kind ? read.some(({ sound }) => !sound) : node.hasError || node.isMissing || (!parent && !HARMLESS_AT_TOP.has(type));
      if (broken) {
        this.problems.push({
          offset: this.maker.spanOf(node.startIndex, node.endIndex).start,
          message: 'This is a syntax error, or Java that is too new to be read.',
        });
        if (parent) parent.complete = false;
        for (const each of last) each.sound = false;
      }
      if (afterError) for (const each of read) each.sound = false;
      if (kind || broken) [last, afterError] = [read, broken];
      for (const each of read) members.push(each);
    }
    this.depth--;
    return members;
  }

  private declarationsOf(node: SyntaxNode, kind: DeclarationKind, parent: Declaration | undefined): Declaration[] {
    const declaration = this.maker.begin(kind, node.startIndex, node.endIndex, parent);
    const parts = node.children.map((part) => ({ part, type: part.type }));
    for (const { part, type } of parts) Object.assign(declaration, PARTS[type]?.(part));
    declaration.sound = !node.hasError || !parts.some(({ part, type }) => !BODIES.has(type) && (part.hasError || part.isMissing));
    if (node.type === 'compact_constructor_declaration') declaration.parameters = parent?.parameters ?? [];
    if (kind === 'field') {
      const type = node.childForFieldName('type');
      return parts.filter((each) => each.type === 'variable_declarator').map(({ part }) => {
        const field = this.named({ ...declaration, type: declaredType(type, part) }, part.childForFieldName('name'));
        field.members = this.anonymousClassesIn(part, field);
        return field;
      });
    }
    this.named(declaration, kind === 'package' ? node.lastNamedChild : node.childForFieldName('name'));
    if (kind === 'method') declaration.type = declaredType(node.childForFieldName('type'), node);
    const body = parts.find(({ type }) => BODIES.has(type))?.part;
    if (kind === 'enum-constant') declaration.members = this.anonymousClassesIn(node, declaration);
    else if (body) declaration.members = this.membersOf(body, declaration);
    return [declaration];
  }

  private named(declaration: Declaration, name: SyntaxNode | null): Declaration {
    return name ? this.maker.name(declaration, name.text, name.startIndex) : Object.assign(declaration, { sound: false });
  }

  private anonymousClassesIn(node: SyntaxNode, owner: Declaration): Declaration[] {
    if (!node.text.includes('{')) return [];
    const classes: Declaration[] = [];
    let reached = 0;
    for (const inner of node.descendantsOfType(['class_body', 'lambda_expression'])) {
      if (inner.startIndex < reached) continue;
      reached = inner.endIndex;
      if (inner.type !== 'class_body') continue;
      const anonymous: Declaration = { ...this.maker.begin('class', inner.startIndex, inner.endIndex, owner), docComments: [] };
      anonymous.superclass = typeText(inner.parent?.childForFieldName('type')?.text ?? owner.parent?.name ?? '');
      anonymous.nameSpan = { start: anonymous.start, end: anonymous.start + 1 };
      anonymous.members = this.membersOf(inner, anonymous);
      classes.push(anonymous);
    }
    return classes;
  }
}

function importOf(node: SyntaxNode): Import {
  const { text } = node;
  const name = text.replace(/^import\s+(static\s)?|[\s;]/g, '');
  return { name: name.replace(/\.\*$/, ''), kind: /^import\s+static\s/.test(text) ? 'static' : 'type', onDemand: name.endsWith('*') };
}

export function readWithGrammar(parser: JavaParser, outline: Outline): JavaFile {
  const imports: Import[] = [];
  // The grammar does not know module imports, so it is shown an ordinary one of the same length.
  const text = outline.text.replace(MODULE_IMPORT, (whole, name: string) => {
    imports.push({ name, kind: 'module', onDemand: true });
    return `${'import module'.padEnd(whole.length - 1)};`;
  });
  const reader = new DeclarationReader(new DeclarationMaker(outline));
  const declarations = withSyntaxTree(parser, text, (root) => {
    imports.push(...root.children.filter(({ type }) => type === 'import_declaration').map(importOf).filter(({ name }) => name !== 'module'));
    return reader.membersOf(root);
  });
  const problems = outline.problem ? [outline.problem] : reader.problems;
  for (const each of allDeclarations(declarations)) if (outline.problem || each.parent?.sound === false) each.sound = each.complete = false;
  return { packageName: declarations.find(({ kind }) => kind === 'package')?.name ?? '', imports, declarations, problems };
}

/** Reads as much as can be read of any text, and throws a `UserError` only past a limit. See `Declaration.sound` before acting on the result. */
export function readJavaFile(parser: JavaParser, source: string): JavaFile {
  const outline = outlineOf(source);
  return readPlainFile(outline) ?? readWithGrammar(parser, outline);
}
