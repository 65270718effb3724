import { type Declaration, simpleName } from '@shared/java/source/declarations';
import type { Source } from '@shared/java/sources';
import { codeOnly, tokenize } from '@shared/java/tokens';
import { once } from '@shared/java/types/lazy';
import type { TextEdit } from '@shared/text/edits';
import { lineEndAt, lineEndOf } from '@shared/text/lines';

/** Where a name that a user types without a package is looked for, in order. */
const USUAL_PACKAGES = [
  'java.util', 'java.awt', 'javax.swing', 'java.awt.event', 'javax.swing.event', 'java.beans', 'java.io', 'java.time', 'java.math', 'java.net',
  'java.nio.file', 'java.text', 'java.awt.geom', 'java.awt.image', 'javax.swing.border', 'java.util.function', 'java.nio.charset',
];

/** Writes the names of types as short as a file allows, and collects the imports that this needs. */
export class Imports {
  private readonly added = new Map<string, string>();
  private readonly code = once(() => codeOnly(this.source.text));
  private readonly bareWords = once(() => new Set(tokenize(this.code()).filter((_, at, all) => all[at - 1]?.text !== '.').map(({ text }) => text)));

  constructor(private readonly source: Source, private readonly context: Declaration) {}

  get names(): string[] {
    return [...this.added.values()].sort();
  }

  /** Takes a qualified name, which may end in brackets. */
  shorten(qualified: string): string {
    const name = qualified.replace(/\[.*/, '');
    const simple = simpleName(name);
    const meaning = this.added.get(simple) ?? this.source.scope.qualify(simple, this.context);
    const isTaken = meaning === simple ? this.bareWords().has(simple) && name !== `java.lang.${simple}` : meaning !== name;
    if (simple === name || isTaken || this.isAmbiguous(simple)) return qualified;
    if (meaning === simple && name !== `java.lang.${simple}`) this.added.set(simple, name);
    return simple + qualified.slice(name.length);
  }

  /** The qualified name of a type that a user named, which need not be imported yet. */
  find(name: string): string | undefined {
    const { scope } = this.source;
    const known = this.added.get(name) ?? scope.qualify(name, this.context);
    if (!this.isAmbiguous(name) && (known !== name || scope.find(name, this.context))) return known;
    const home = USUAL_PACKAGES.find((each) => scope.finder.hasType(each, name.replace(/\..*/, '')));
    return home && `${home}.${name}`;
  }

  /** Imports the types that a piece of a user's code names. `onUnknown` hears of capitalised names that are not found. */
  adopt(code: string, onUnknown?: (name: string) => void): string {
    const tokens = tokenize(code);
    let adopted = code;
    for (const [at, { kind, text, start, end }] of [...tokens.entries()].reverse()) {
      if (kind !== 'word' || !/^\p{Lu}/u.test(text) || tokens[at - 1]?.text === '.') continue;
      const isInScope = this.source.scope.qualify(text, this.context) !== text && !this.isAmbiguous(text);
      const qualified = isInScope ? undefined : this.find(text);
      if (qualified) adopted = adopted.slice(0, start) + this.shorten(qualified) + adopted.slice(end);
      else if (!isInScope) onUnknown?.(text);
    }
    return adopted;
  }

  /** Each import goes to its place in the alphabet. */
  edits(): TextEdit[] {
    const { text, java } = this.source;
    const lineEnd = lineEndOf(text);
    const insertion = (at: number, inserted: string): TextEdit => ({ start: at, end: at, text: inserted });
    const after = (end: number): number => (/^\s*(\/\/.*)?$/.test(text.slice(end, lineEndAt(text, end))) ? lineEndAt(text, end) : end);
    const present = [...this.code().matchAll(/\bimport\s+(?!static\s)([^;]+);/g)];
    const last = present.at(-1);
    if (last) {
      return this.names.map((name) => {
        const next = present.find(([, other = '']) => other > name);
        return next ? insertion(next.index, `import ${name};${lineEnd}`) : insertion(after(last.index + last[0].length), `${lineEnd}import ${name};`);
      });
    }
    const lines = this.names.map((name) => `import ${name};`).join(lineEnd);
    const [first] = java.declarations;
    if (lines === '' || !first) return [];
    return [first.kind === 'package'
      ? insertion(after(first.end), lineEnd + lineEnd + lines)
      : insertion(first.docComments.at(-1)?.start ?? first.start, lines + lineEnd + lineEnd)];
  }

  /** As `List` is where both `java.awt.*` and `java.util.*` are imported. */
  private isAmbiguous(simple: string): boolean {
    const { java: { imports }, scope: { finder } } = this.source;
    if (imports.some(({ name, onDemand }) => !onDemand && simpleName(name) === simple)) return false;
    return new Set(imports.filter(({ name, onDemand }) => onDemand && finder.hasType(name, simple)).map(({ name }) => name)).size > 1;
  }
}
