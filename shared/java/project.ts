import fs from 'node:fs';
import path from 'node:path';
import { readText } from '../text/files';
import { parseProperties } from '../text/properties';
import { JAVA_LIMITS } from './source/limits';

export type BuildTool = 'ant' | 'maven' | 'gradle';

/** What a project's build files say, read without running any of them. */
export interface JavaProject {
  root: string;
  tool: BuildTool;
  /** The encoding of its Java sources. */
  encoding?: string;
  /** 8 for "1.8". */
  sourceLevel?: number;
}

/** A build file's text, or nothing where it is missing or unreadable: these facts are only hints. */
export function readBuildFile(file: string): string | undefined {
  try {
    return fs.existsSync(file) ? readText(file, JAVA_LIMITS.buildFile).text : undefined;
  } catch {
    return undefined;
  }
}

const levelOf = (text: string | undefined): number | undefined => Number(/^(?:1[._])?(\d+)$/.exec(text?.trim() ?? '')?.[1]) || undefined;

function antProject(root: string): JavaProject | undefined {
  const text = readBuildFile(path.join(root, 'nbproject/project.properties'));
  if (text === undefined) return undefined;
  const properties = parseProperties(text);
  return { root, tool: 'ant', encoding: properties.get('source.encoding')?.value.trim(), sourceLevel: levelOf(properties.get('javac.source')?.value) };
}

function mavenProject(root: string): JavaProject | undefined {
  const pom = readBuildFile(path.join(root, 'pom.xml'))?.replace(/<!--[^]*?-->/g, '');
  if (pom === undefined) return undefined;
  const literal = (...tags: string[]): string | undefined =>
    tags.map((tag) => new RegExp(`<${tag}>\\s*([\\w.-]+)\\s*</`).exec(pom)?.[1]).find(Boolean);
  const parent = pom.includes('<parent>') && path.dirname(root) !== root ? mavenProject(path.dirname(root)) : undefined;
  return {
    root,
    tool: 'maven',
    encoding: literal('project.build.sourceEncoding', 'encoding') ?? parent?.encoding,
    sourceLevel: levelOf(literal('maven.compiler.release', 'maven.compiler.source', 'release', 'source', 'java.version')) ?? parent?.sourceLevel,
  };
}

function gradleProject(root: string): JavaProject | undefined {
  const script = readBuildFile(path.join(root, 'build.gradle')) ?? readBuildFile(path.join(root, 'build.gradle.kts'));
  if (script === undefined) return undefined;
  const level = /(?:sourceCompatibility\s*=?\s*(?:JavaVersion\.VERSION_|["'])?|JavaLanguageVersion\.of\()([\d._]+)/.exec(script)?.[1];
  return { root, tool: 'gradle', encoding: /options\*?\.encoding\s*=\s*["']([\w-]+)/.exec(script)?.[1], sourceLevel: levelOf(level) };
}

/** The nearest project at or above `folder`. `known` remembers answers across the files of one run. */
export function findProject(folder: string, known = new Map<string, JavaProject | undefined>()): JavaProject | undefined {
  const root = path.resolve(folder);
  if (!known.has(root)) {
    const parent = path.dirname(root);
    known.set(root, antProject(root) ?? mavenProject(root) ?? gradleProject(root) ?? (parent === root ? undefined : findProject(parent, known)));
  }
  return known.get(root);
}

/** The folder that holds the default package, for a source file of `packageName`. */
export function sourceRootOf(file: string, packageName: string): string {
  const folder = path.dirname(path.resolve(file));
  const suffix = packageName === '' ? '' : path.sep + packageName.replaceAll('.', path.sep);
  return folder.toLowerCase().endsWith(suffix.toLowerCase()) ? folder.slice(0, folder.length - suffix.length) || path.sep : folder;
}
