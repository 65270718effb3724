import type { Declaration } from '@shared/java/source/declarations';
import { tokenize } from '@shared/java/tokens';
import { ancestryOf } from '@shared/java/types/type-shape';
import type { TextEdit } from '@shared/text/edits';
import { indentAt, lineEndAt } from '@shared/text/lines';
import { UserError } from '@shared/text/problems';
import type { BeanClass } from '../bean-class';
import { type Owned, usableMembers } from '../patterns/hierarchy';
import { type Addition, requireSound } from './change';
import { guardedSpans, overlaps } from './guards';
import { Imports } from './imports';
import { block, fieldName, layOut, type Style, styleOf } from './style';

export interface NewMethod {
  /** Its modifiers, type and name. */
  head: string;
  parameters?: [type: string, name: string][];
  throws?: readonly string[];
  body: string[];
  /** The first line is the summary, and the others are tags. */
  doc: string[];
  overrides?: boolean;
}

type Part = 'constants' | 'fields' | 'constructors' | 'methods';

/** Which members each part goes after: the last of the first sort that the class has. */
const ANCHORS: Record<Part, Part[]> = {
  constants: ['constants'],
  fields: ['fields', 'constants'],
  constructors: ['constructors', 'fields', 'constants'],
  methods: ['methods', 'constructors', 'fields', 'constants'],
};

function partOf({ kind, modifiers }: Declaration): Part | undefined {
  if (kind === 'field') return modifiers.includes('static') ? 'constants' : 'fields';
  return kind === 'constructor' ? 'constructors' : kind === 'method' ? 'methods' : undefined;
}

/** Where the brace stands that opens a type's body. */
export function bodyStart({ source, declaration }: BeanClass): number {
  let depth = 0;
  const head = { start: declaration.nameSpan.end, end: declaration.members[0]?.start ?? declaration.end };
  return tokenize(source.text, head).find(({ text }) => (depth += text === '(' ? 1 : text === ')' ? -1 : 0) === 0 && text === '{')?.start ?? head.end;
}

/** Collects new members for a class, and places them in its style and outside guarded blocks. */
export class ClassWriter {
  readonly style: Style;
  readonly imports: Imports;
  readonly notes: string[] = [];
  readonly methods: Owned[];
  readonly fields: Owned[];
  private readonly added: Record<Part, string[][]> = { constants: [], fields: [], constructors: [], methods: [] };
  private readonly newFields = new Set<string>();

  constructor(readonly bean: BeanClass, private readonly withJavadoc: boolean) {
    const { source, declaration, shape } = bean;
    requireSound(source);
    if (declaration.kind !== 'class') throw new UserError(`${declaration.name} is no class, so it cannot take new fields. Choose a class.`);
    this.style = styleOf(source.text, declaration);
    this.imports = new Imports(source, declaration);
    [this.methods, this.fields] = [usableMembers(shape, 'methods'), usableMembers(shape, 'fields')];
    if (!ancestryOf(shape).complete) {
      this.notes.push('A supertype was not found, so nothing of it is reused. Add its library to beanery.beans.classPath.');
    }
  }

  /** The nearest one that the class has or inherits. Parameters are qualified names. */
  method(name: string, ...parameters: string[]): Owned | undefined {
    return this.methods.find(({ member }) => member.name === name && member.parameters.map((type) => type.name).join() === parameters.join());
  }

  /** A name for a new field, in the class's style, that hides no other. */
  freeFieldName(wanted: string): string {
    const base = fieldName(this.style, wanted);
    let name = base;
    for (let count = 2; this.newFields.has(name) || this.fields.some(({ member }) => member.name === name); count++) name = base + count;
    this.newFields.add(name);
    return name;
  }

  addConstant(line: string, doc: string): void {
    this.added.constants.push([...this.withJavadoc ? [`/** ${doc} */`] : [], line]);
  }

  addField(line: string): void {
    this.added.fields.push([line]);
  }

  addMethod({ head, parameters = [], throws = [], body, doc: [summary, ...tags], overrides }: NewMethod, part: Part = 'methods'): void {
    const comment = ['/**', ` * ${summary}`, ...tags.length > 0 ? [' *'] : [], ...tags.map((tag) => ` * ${tag}`), ' */'];
    const list = parameters.map(([type, name]) => `${this.style.finalParameters ? 'final ' : ''}${type} ${name}`).join(', ');
    const signature = `${head}(${list})${throws.length > 0 ? ` throws ${throws.join(', ')}` : ''}`;
    this.added[part].push([...overrides ? ['@Override'] : this.withJavadoc ? comment : [], ...block(signature, body)]);
  }

  finish(): Addition {
    const { path: file, text } = this.bean.source;
    const parts = (Object.keys(this.added) as Part[]).filter((part) => this.added[part].length > 0);
    const linesOf = (part: Part): string[] => this.added[part].flatMap((lines, index) => (index > 0 && lines.length > 1 ? ['', ...lines] : lines));
    const places = new Map<Declaration | undefined, string[]>();
    for (const part of parts) {
      const [anchor, lines] = [this.anchorOf(part), linesOf(part)];
      const joins = anchor && partOf(anchor) === part && anchor.kind === 'field' && anchor.docComments.length === 0 && !lines[0]?.startsWith('/');
      const isFirst = !anchor && !places.has(anchor) && !this.startsWithBlankLine();
      places.set(anchor, [...places.get(anchor) ?? [], ...joins || isFirst ? [] : [''], ...lines]);
    }
    const edits = [...places].map(([anchor, lines]) => this.insertion(anchor, lines));
    const shown = [this.imports.names.map((name) => `import ${name};`), ...parts.map((part) => layOut(linesOf(part), this.style, ''))];
    const preview = shown.filter((lines) => lines.length > 0).map((lines) => lines.join('\n')).join('\n\n');
    return { changed: [{ file, text, edits: [...this.imports.edits(), ...edits] }], preview, notes: this.notes };
  }

  private startsWithBlankLine(): boolean {
    const { source: { text }, declaration } = this.bean;
    return /^\{[ \t]*(\r\n|\n|\r(?!\n))[ \t]*[\r\n]/.test(text.slice(bodyStart(this.bean), declaration.end));
  }

  private anchorOf(part: Part): Declaration | undefined {
    const guards = guardedSpans(this.bean.source.text);
    const free = this.bean.declaration.members.filter((member) => !guards.some((guard) => overlaps(guard, member)));
    return ANCHORS[part].map((sort) => free.findLast((member) => partOf(member) === sort)).find(Boolean);
  }

  /** Without an anchor, the lines open the body. */
  private insertion(anchor: Declaration | undefined, lines: string[]): TextEdit {
    const { source: { text }, declaration } = this.bean;
    const { lineEnd, indent } = this.style;
    const from = anchor?.end ?? bodyStart(this.bean) + 1;
    const rest = text.slice(from, lineEndAt(text, from));
    const code = ['', ...layOut(lines, this.style)].join(lineEnd);
    if (!/^\s*(\/\/.*|\/\*(?!\*)((?!\*\/).)*\*\/\s*)?$/.test(rest)) {
      const gap = rest.length - rest.trimStart().length;
      return {
        start: from, end: from + gap, text: code + lineEnd + (from + gap === declaration.end - 1 ? indentAt(text, declaration.start) : indent),
      };
    }
    const [at, next] = [from + rest.length, text.slice(from + rest.length, declaration.end)];
    const needsGap = (!anchor || lines.at(-1) === '}') && /^(\r\n|\n|\r)[ \t]*[^\s}]/.test(next);
    return { start: at, end: at, text: needsGap ? code + lineEnd : code };
  }
}
