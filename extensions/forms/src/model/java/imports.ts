import { tokenize } from '@shared/java/tokens';
import { applyEdits, type TextEdit } from '@shared/text/edits';
import { lineEndAt, lineStartAt } from '@shared/text/lines';
import { escapeRegExp } from '@shared/text/patterns';
import { type JavaOutline } from './outline';

/** `full` keeps every name whole; `importing` shortens names and imports them. */
export type Naming = 'full' | 'importing';

/** Writes class names as a file does, and collects the imports that this needs. */
export class Importer {
  private readonly imported: Set<string>;
  private readonly added = new Set<string>();
  private readonly decided = new Map<string, boolean>();

  /** `packages` are those of the form's own beans. Names in other packages are known by their first word. */
  constructor(private readonly outline: JavaOutline, private readonly naming: Naming, private readonly packages: Set<string>) {
    this.imported = new Set(outline.imports.map(({ name }) => name));
  }

  shorten(java: string): string {
    if (this.naming === 'full') return java;
    const tokens = tokenize(java);
    const edits: TextEdit[] = [];
    for (let index = 0; index < tokens.length; index++) {
      if (tokens[index]?.kind !== 'word' || tokens[index - 1]?.text === '.') continue;
      let end = index;
      while (tokens[end + 1]?.text === '.' && /^[a-z]/.test(tokens[end]?.text ?? '')) end += 2;
      const [first, type] = [tokens[index], tokens[end]];
      if (!first || !type || end === index || !/^[A-Z]/.test(type.text)) continue;
      const home = java.slice(first.start, type.start - 1);
      if (!this.packages.has(home) && !/^(javax?|org|com|net)\.[\w.]+$/.test(home)) continue;
      const inner = tokens[end + 1]?.text === '.' ? tokens[end + 2] : undefined;
      const kept = inner && this.imported.has(`${home}.${type.text}.${inner.text}`) ? inner : this.canShorten(home, type.text) ? type : first;
      edits.push({ start: first.start, end: kept.start, text: '' });
    }
    return applyEdits(java, edits);
  }

  /** Adds the imports for those shortened names that `used` holds, each at its place in the alphabet. */
  importEdits(java: string, lineEnd: string, used: string): TextEdit[] {
    const { imports, packageEnd } = this.outline;
    const names = [...this.added].filter((name) => new RegExp(`\\b${escapeRegExp(name.replace(/^.*\./, ''))}\\b`).test(used)).sort();
    if (names.length > 0 && imports.length === 0) {
      const block = names.map((name) => `import ${name};`).join(lineEnd);
      const at = packageEnd && lineEndAt(java, packageEnd);
      return [{ start: at, end: at, text: packageEnd ? lineEnd + lineEnd + block : block + lineEnd + lineEnd }];
    }
    return names.map((name) => {
      const next = imports.find((each) => each.name > name);
      const at = next ? lineStartAt(java, next.start) : lineEndAt(java, imports.at(-1)?.end ?? 0);
      return { start: at, end: at, text: next ? `import ${name};${lineEnd}` : `${lineEnd}import ${name};` };
    });
  }

  private canShorten(home: string, type: string): boolean {
    const name = `${home}.${type}`;
    const verdict = this.decided.get(name) ?? this.decide(home, type, name);
    this.decided.set(name, verdict);
    return verdict;
  }

  private decide(home: string, type: string, name: string): boolean {
    if (this.imported.has(name)) return true;
    if ([...this.imported, ...this.added].some((other) => other.endsWith(`.${type}`))) return false;
    // NetBeans imports nothing from the file's own package, and so leaves those names whole unless someone has shortened them.
    if (home === this.outline.packageName) return new RegExp(`(?<![\\w$.])new ${escapeRegExp(type)}\\(|(?<![\\w$.])${escapeRegExp(type)} \\w+;`).test(this.outline.code);
    if (home === 'java.lang') return true;
    if (this.imported.has(`${home}.*`)) return type !== 'List' && type !== 'Timer';
    // A name that the file already uses without an import means some other class.
    if (new RegExp(`(?<![\\w$.])${escapeRegExp(type)}(?![\\w$])`).test(this.outline.code)) return false;
    this.added.add(name);
    return true;
  }
}
