import { countUpTo } from '../../text/binary-search';
import type { Span } from '../../text/edits';
import { isIdentifier } from '../source-text';
import { type Access, type Declaration, type DeclarationKind, NONE } from './declarations';
import { JAVA_LIMITS } from './limits';
import { type Outline, tooMany } from './outline';

function accessOf({ kind, modifiers, parent }: Declaration): Access {
  const written = modifiers.find((word): word is Access => word === 'public' || word === 'protected' || word === 'private');
  if (written) return written;
  if (kind === 'module' || kind === 'package' || kind === 'enum-constant' || parent?.kind === 'interface' || parent?.kind === 'annotation') {
    return 'public';
  }
  return kind === 'constructor' && parent?.kind === 'enum' ? 'private' : 'package';
}

/** Makes declarations from places in an outline. All offsets that it takes are the outline's. */
export class DeclarationMaker {
  private count = 0;

  constructor(private readonly outline: Outline) {}

  spanOf(start: number, end: number): Span {
    const { sourceOffset } = this.outline;
    return { start: sourceOffset(start), end: sourceOffset(Math.max(start, end - 1)) + 1 };
  }

  /** A declaration of which nothing is known but its place and its comments. */
  begin(kind: DeclarationKind, start: number, end: number, parent: Declaration | undefined): Declaration {
    const { text, sourceOffset } = this.outline;
    const span = this.spanOf(start, end);
    let previous = start - 1;
    while (previous >= 0 && text.charCodeAt(previous) <= 32) previous--;
    return {
      kind, start: span.start, end: span.end, name: '', nameSpan: span, modifiers: NONE, annotations: NONE, access: 'package', typeParameters: NONE,
      parameters: NONE, type: undefined, throws: NONE, superclass: undefined, interfaces: NONE, members: NONE, parent,
      docComments: this.docCommentsBetween(previous < 0 ? 0 : sourceOffset(previous), span.start), strayDocComment: undefined, sound: true, complete: true,
    };
  }

  /** Gives it its name, and what follows from that and from its modifiers. */
  name(declaration: Declaration, name: string, start: number): Declaration {
    if (++this.count > JAVA_LIMITS.declarations) throw tooMany();
    const { kind, parent } = declaration;
    const isQualified = kind === 'package' || kind === 'module';
    declaration.name = isQualified ? name.replace(/\s/g, '') : name;
    declaration.nameSpan = this.spanOf(start, start + name.length);
    declaration.access = accessOf(declaration);
    // A method that lacks its return type looks like a constructor.
    declaration.sound &&= isQualified || (kind === 'constructor' ? name === parent?.name : isIdentifier(name));
    if (declaration.docComments.length === 0) [declaration.strayDocComment] = this.docCommentsBetween(declaration.start, declaration.nameSpan.start);
    return declaration;
  }

  private docCommentsBetween(start: number, end: number): readonly Span[] {
    const { docComments } = this.outline;
    const first = countUpTo(docComments.length, (index) => (docComments[index]?.start ?? 0) < start);
    let last = first;
    while ((docComments[last]?.start ?? end) < end) last++;
    return first === last ? NONE : docComments.slice(first, last);
  }
}
