import fs from 'node:fs';
import path from 'node:path';
import { builtClassPath } from '@shared/java/class-path';
import { findProject, type JavaProject, sourceRootOf } from '@shared/java/project';
import { type Declaration, isType, type JavaFile } from '@shared/java/source/declarations';
import type { JavaParser } from '@shared/java/source/parser';
import { classPathStore, jdkStore } from '@shared/java/types/class-stores';
import type { FileScope } from '@shared/java/types/file-scope';
import { TypeIndex } from '@shared/java/types/type-index';
import type { ClassStore, TypeShape } from '@shared/java/types/type-shape';
import type { DecodedText } from '@shared/text/encoding';
import { readText } from '@shared/text/files';
import { LIMITS } from './limits';
import { readTolerantly } from './repair';

export interface Source {
  path: string;
  text: string;
  java: JavaFile;
  scope: FileScope;
}

/** A type that a source declares. */
export interface BeanClass {
  source: Source;
  declaration: Declaration;
  shape: TypeShape;
}

export interface SourceOptions {
  jdkHome?: string;
  /** JARs and folders of classes, besides those that the project keeps. */
  classPath?: readonly string[];
  /** Of files without a byte-order mark, in place of what their project says. */
  encoding?: string;
  /** The text of a file that is open in an editor. */
  openText?: (file: string) => string | undefined;
}

const NO_CLASSES: ClassStore = { hasPackage: () => false, read: () => undefined };

/** The named types of a source, each before those nested in it. */
export function classesOf(source: Source, within = source.java.declarations): BeanClass[] {
  return within.filter(isType).flatMap((declaration) =>
    [{ source, declaration, shape: source.scope.shapeOf(declaration) }, ...classesOf(source, declaration.members)]);
}

/** The name that a class loader takes, such as `shop.Order$Line`. */
export function binaryName({ name, packageName }: TypeShape): string {
  const start = packageName === '' ? 0 : packageName.length + 1;
  return name.slice(0, start) + name.slice(start).replaceAll('.', '$');
}

function orNothing<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

/** Reads Java files, each with the types around it: its source root, its project's JARs and the JDK. */
export class BeanSources {
  private readonly parsed = new Map<string, { text: string; java: JavaFile }>();
  /** The files whose entry in `parsed` is known to be current. */
  private readonly current = new Set<string>();
  private readonly projects = new Map<string, JavaProject | undefined>();
  private readonly stores = new Map<string, ClassStore>();
  private readonly indexes = new Map<string, TypeIndex>();
  private readonly jdk: ClassStore;
  private keptText = 0;

  constructor(readonly parser: JavaParser, private readonly options: SourceOptions = {}) {
    this.jdk = options.jdkHome ? jdkStore(options.jdkHome) : NO_CLASSES;
  }

  decode(file: string): DecodedText {
    return readText(file, LIMITS.source, this.options.encoding ?? findProject(path.dirname(file), this.projects)?.encoding);
  }

  textOf(file: string): string {
    return this.options.openText?.(file) ?? this.decode(file).text;
  }

  /** Throws a `UserError` where the file cannot be read. */
  read(file: string, givenText?: string): Source {
    if (this.keptText > LIMITS.keptText) {
      this.refresh();
      this.parsed.clear();
      this.keptText = 0;
    }
    const { text, java } = this.parse(file, givenText);
    return { path: file, text, java, scope: this.indexFor(file, java.packageName).scopeOf(java) };
  }

  /** To be called when a source has changed, which may change what the others inherit. */
  refresh(): void {
    this.indexes.clear();
    this.current.clear();
  }

  private parse(file: string, givenText?: string): { text: string; java: JavaFile } {
    const key = path.resolve(file);
    let known = this.parsed.get(key);
    const text = givenText ?? (known && this.current.has(key) ? known.text : this.textOf(file));
    if (known?.text !== text) {
      this.keptText += text.length - (known?.text.length ?? 0);
      this.parsed.set(key, (known = { text, java: readTolerantly(this.parser, text) }));
    }
    this.current.add(key);
    return known;
  }

  private indexFor(file: string, ownPackage: string): TypeIndex {
    const root = sourceRootOf(file, ownPackage);
    // A file outside its package's folder has its neighbours beside it all the same.
    const strayPackage = root === path.dirname(path.resolve(file)) ? ownPackage : '';
    const key = `${root}\0${strayPackage}`;
    let index = this.indexes.get(key);
    if (index) return index;
    const project = findProject(root, this.projects);
    const roots = [root, ...(project ? ['src/main/java', 'src'].map((folder) => path.join(project.root, folder)) : [])]
      .filter((each) => fs.existsSync(each));
    const libraries = [
      ...this.options.classPath ?? [], ...builtClassPath(project ?? { root: path.dirname(root) }).filter((entry) => /\.jar$/i.test(entry)),
    ];
    for (const entry of libraries) if (!this.stores.has(entry)) this.stores.set(entry, classPathStore(entry));
    index = new TypeIndex({
      foldersOf: (name) => [...(name === strayPackage ? [root] : []), ...[...new Set(roots)].map((each) => path.join(each, ...name.split('.')))],
      isExhaustive: false,
      stores: [this.jdk, ...libraries.flatMap((entry) => this.stores.get(entry) ?? [])],
      readText: (other) => orNothing(() => this.textOf(other)),
      readSource: (other) => orNothing(() => this.parse(other).java),
    });
    this.indexes.set(key, index);
    return index;
  }
}
