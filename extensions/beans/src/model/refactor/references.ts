// Finds the places in a project that refer to a class's members.
import path from 'node:path';
import { findFiles } from '@shared/cli/files';
import { findProject, sourceRootOf } from '@shared/java/project';
import { type SyntaxNode, withSyntaxTree } from '@shared/java/source/parser';
import type { JavaSources, Source } from '@shared/java/sources';
import { tokenize } from '@shared/java/tokens';
import { isSubtype } from '@shared/java/types/type-shape';
import type { Span } from '@shared/text/edits';
import { placeOf } from '@shared/text/lines';
import { UserError } from '@shared/text/problems';
import type { BeanClass } from '../bean-class';
import { Usages } from './usages';

export interface Wanted {
  methods: readonly string[];
  fields: readonly string[];
  /** The qualified name of a type. */
  type?: string;
}

export interface Reference extends Span {
  kind: 'method' | 'field' | 'type';
  name: string;
  /** For a field without anything before it: the local variables, among `rivals`, that are in scope there. */
  hiddenBy?: string[];
}

export interface FileReferences {
  source: Source;
  references: Reference[];
  /** Offsets where the name stands but its meaning cannot be told. */
  unsure: number[];
}

export const placeText = ({ path: file, text }: Source, offset: number): string => `${path.basename(file)}:${placeOf(text, offset).line}`;

export const listOf = (places: string[]): string => places.slice(0, 5).join(', ') + (places.length > 5 ? ` and ${places.length - 5} more` : '');

const simpleOf = (name: string | undefined): string[] => (name === undefined ? [] : [name.replace(/^.*\./, '')]);

/** `{@link #name}` and `@see Type#name`. */
function inComments(source: Source, usages: Usages, bean: BeanClass, wanted: Wanted): Reference[] {
  return tokenize(source.text).filter(({ kind }) => kind === 'comment')
    .flatMap(({ text, start }) => [...text.matchAll(/(?<![\w$.])([\w$.]*)#([\w$]+)|\{@link\s+([\w$]+)(?=[\s}])/g)]
    .flatMap(({ 0: whole, 1: owner, 2: member, 3: type, index }): Reference[] => {
      const [name, end, context] = [member ?? type ?? '', start + index + whole.length, usages.typeAt(start)];
      const shape = owner || type ? source.scope.find(owner || name, context) : context && source.scope.shapeOf(context);
      const kind = type ? 'type' : wanted.methods.includes(name) ? 'method' : wanted.fields.includes(name) ? 'field' : undefined;
      return kind && shape && (type ? shape.name === wanted.type : isSubtype(shape, bean.shape.name))
        ? [{ kind, name, start: end - name.length, end }]
        : [];
    }));
}

function referencesIn(root: SyntaxNode, source: Source, bean: BeanClass, wanted: Wanted, rivals: readonly string[]): FileReferences {
  const usages = new Usages(source);
  const found: FileReferences = { source, references: inComments(source, usages, bean, wanted), unsure: [] };
  const names = new Set([...wanted.methods, ...wanted.fields, ...simpleOf(wanted.type)]);
  for (const { text: name, start, end } of tokenize(source.text).filter(({ text }) => names.has(text))) {
    const node = root.descendantForIndex(start, end);
    if (!node || root.hasError) {
      found.unsure.push(start);
      continue;
    }
    const receiver = wanted.methods.includes(name) ? usages.receiverOf(node) : undefined;
    const isBeans = typeof receiver === 'object' ? isSubtype(receiver, bean.shape.name) : receiver === undefined ? false : undefined;
    const meaning = wanted.fields.includes(name) && node.type === 'identifier' ? usages.meaningOf(node) : undefined;
    if (isBeans) found.references.push({ kind: 'method', name, start, end });
    else if (isBeans === undefined) found.unsure.push(start);
    else if (meaning && 'owner' in meaning && meaning.owner.name === bean.shape.name) {
      const isBare = node.parent?.childForFieldName('field')?.id !== node.id;
      found.references.push({
        kind: 'field', name, start, end, hiddenBy: rivals.filter((rival) => isBare && 'local' in (usages.variable(node, rival) ?? {})),
      });
    } else if (wanted.type && simpleOf(wanted.type).includes(name)) {
      const written = /[\w$.]*$/.exec(source.text.slice(Math.max(0, start - 200), end))?.[0] ?? name;
      if (source.scope.find(written, usages.typeAt(start))?.name === wanted.type) found.references.push({ kind: 'type', name, start, end });
    }
  }
  return found;
}

/** The bean's own file comes first. One with a syntax error has only `unsure` places, and the bean's own must have none. */
export function findReferences(sources: JavaSources, bean: BeanClass, wanted: Wanted, rivals: readonly string[] = []): FileReferences[] {
  const own = bean.source;
  const root = sourceRootOf(own.path, own.java.packageName);
  const names = [...wanted.methods, ...wanted.fields, ...simpleOf(wanted.type)];
  const others = findFiles([findProject(root)?.root ?? root], ['.java']).flatMap(({ file, error }) => {
    try {
      const text = error || path.resolve(file) === path.resolve(own.path) ? '' : sources.textOf(file);
      return names.some((name) => text.includes(name)) ? [sources.read(file, text)] : [];
    } catch {
      return [];
    }
  });
  return [own, ...others].map((source) => withSyntaxTree(sources.parser, source.text, (tree) => {
    if (source === own && tree.hasError) {
      const at = tree.descendantsOfType('ERROR')[0]?.startIndex;
      throw new UserError('The file has a syntax error, or Java that is too new to be read, so its code cannot be followed.',
        own.path, at ? placeOf(own.text, at) : undefined);
    }
    return referencesIn(tree, source, bean, wanted, rivals);
  }));
}

/** Only files that name the class are likely to mean it. */
export const unsurePlaces = (found: FileReferences[], { declaration }: BeanClass): string[] =>
  found.filter(({ source }) => source.text.includes(declaration.name))
    .flatMap(({ source, unsure }) => unsure.map((offset) => placeText(source, offset)));
