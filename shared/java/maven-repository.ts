// Follows a POM's dependencies through the local repository. It runs nothing and downloads nothing.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { XMLParser } from 'fast-xml-parser';
import { readBuildFile } from './project';
import { JAVA_LIMITS } from './source/limits';

interface Coordinates {
  groupId: string;
  artifactId: string;
  version: string;
}

type Fields = Record<string, string | undefined>;

interface Pom {
  properties: Fields;
  dependencies: Fields[];
  managed: Fields[];
}

const parser = new XMLParser({ parseTagValue: false, processEntities: false, isArray: (name) => name === 'dependency' });

const child = (node: unknown, name: string): unknown => (typeof node === 'object' && node !== null ? (node as Record<string, unknown>)[name] : undefined);
const fieldsOf = (node: unknown): Fields =>
  Object.fromEntries(Object.entries(node ?? {}).filter((entry): entry is [string, string] => typeof entry[1] === 'string'));
const dependenciesOf = (node: unknown): Fields[] => [child(child(node, 'dependencies'), 'dependency') ?? []].flat().map(fieldsOf);
const keyOf = ({ groupId, artifactId, classifier = '' }: Fields): string => `${groupId}:${artifactId}:${classifier}`;

function localRepository(): string {
  const settings = readBuildFile(path.join(os.homedir(), '.m2/settings.xml'))?.replace(/<!--[^]*?-->/g, '') ?? '';
  return /<localRepository>\s*([^<]+?)\s*</.exec(settings)?.[1]?.replace('${user.home}', os.homedir()) ?? path.join(os.homedir(), '.m2/repository');
}

export class MavenRepository {
  private readonly folder = localRepository();
  private readonly poms = new Map<string, Pom>();

  fileOf({ groupId = '', artifactId = '', version = '' }: Partial<Coordinates>, ending: string): string {
    return path.join(this.folder, ...groupId.split('.'), artifactId, version, `${artifactId}-${version}${ending}`);
  }

  /** The JARs that are present, nearest first, as Maven chooses among versions. */
  jarsOf(pomFile: string): string[] {
    const own = this.read(pomFile, 0);
    const queue = this.resolved(own, own);
    const seen = new Set<string>();
    const jars: string[] = [];
    for (const dependency of queue) {
      if (seen.has(keyOf(dependency)) || seen.size >= JAVA_LIMITS.dependencies) continue;
      seen.add(keyOf(dependency));
      jars.push(dependency.systemPath ?? this.fileOf(dependency, dependency.classifier ? `-${dependency.classifier}.jar` : '.jar'));
      const further = this.resolved(this.read(this.fileOf(dependency, '.pom'), 0), own);
      queue.push(...further.filter(({ scope = 'compile', optional }) => scope === 'compile' && optional !== 'true'));
    }
    return jars.filter((jar) => fs.existsSync(jar));
  }

  private resolved(pom: Pom, own: Pom): Fields[] {
    if (pom.dependencies.length === 0) return [];
    const [managed, imposed] = [this.managedBy(pom, 0), pom === own ? undefined : this.managedBy(own, 0)];
    return pom.dependencies.map((each) => fill(each, pom.properties))
      .map((each) => ({ ...managed.get(keyOf(each)), ...each, ...(imposed?.has(keyOf(each)) && { version: imposed.get(keyOf(each))?.version }) }));
  }

  private readonly managements = new WeakMap<Pom, Map<string, Fields>>();

  private managedBy(pom: Pom, depth: number): Map<string, Fields> {
    const known = this.managements.get(pom);
    if (known) return known;
    const entries = pom.managed.map((each) => fill(each, pom.properties));
    const imported = entries.filter(({ scope }) => scope === 'import' && depth < JAVA_LIMITS.parentPoms)
      .flatMap((each) => [...this.managedBy(this.read(this.fileOf(each, '.pom'), 0), depth + 1).values()]);
    const managed = new Map([...entries, ...imported].reverse().map((each) => [keyOf(each), each]));
    this.managements.set(pom, managed);
    return managed;
  }

  /** With what its parents add. A POM that cannot be read has nothing. */
  private read(file: string, depth: number): Pom {
    const known = this.poms.get(file);
    if (known) return known;
    let project: unknown;
    try {
      project = child(parser.parse(readBuildFile(file) ?? ''), 'project');
    } catch {
      project = undefined;
    }
    const parent = fieldsOf(child(project, 'parent'));
    const beside = path.resolve(path.dirname(file), parent.relativePath ?? '..').replace(/([\\/]pom\.xml)?$/, `${path.sep}pom.xml`);
    const isBeside = beside !== file && readBuildFile(beside)?.includes(`>${parent.artifactId}<`);
    const above = parent.artifactId && depth < JAVA_LIMITS.parentPoms ? this.read(isBeside ? beside : this.fileOf(parent, '.pom'), depth + 1) : undefined;
    const { groupId, version } = { ...parent, ...fieldsOf(project) };
    const basedir = path.dirname(file);
    const pom = {
      properties: {
        ...above?.properties, ...fieldsOf(child(project, 'properties')),
        'project.groupId': groupId, 'project.version': version, 'project.parent.version': parent.version, basedir, 'project.basedir': basedir,
      },
      dependencies: [...dependenciesOf(project), ...above?.dependencies ?? []],
      managed: [...dependenciesOf(child(project, 'dependencyManagement')), ...above?.managed ?? []],
    };
    this.poms.set(file, pom);
    return pom;
  }
}

function fill(fields: Fields, properties: Fields): Fields {
  const expand = (value: string): string => {
    let expanded = value;
    // Properties that refer to each other could grow without end, so what they may add is counted.
    for (let [round, room] = [0, JAVA_LIMITS.pomValue]; round < 4 && expanded.includes('${'); round++) {
      expanded = expanded.replace(/\$\{([^{}]*)\}/g, (reference, name: string) => {
        const known = properties[name];
        return typeof known === 'string' && (room -= known.length) >= 0 ? known : reference;
      });
    }
    return expanded;
  };
  return Object.fromEntries(Object.entries(fields).map(([name, value]) => [name, expand(value ?? '')]));
}
