import fs from 'node:fs';
import path from 'node:path';
import { readBuildFile } from '@shared/java/project';
import { escapeRegExp } from '@shared/text/patterns';
import { parseProperties } from '@shared/text/properties';
import { isCatalogued } from '../beans/classes';
import type { FormComponent } from '../form/form';
import { type JavaOutline, outlineOf } from '../java/outline';
import { capitalized } from '../plan/plan';
import type { Resources } from '../project/resources';
import { ClassNames } from './code/class-names';
import { jdkPropertyType } from './values/property-types';

/** How many files and folders are looked at for bundles, below one root. */
const MOST_ENTRIES = 20_000;
const DEEPEST_INHERITANCE = 10;

/** Each key with the bundles that hold it. */
type BundleIndex = Map<string, string[]>;
const bundleIndexes = new WeakMap<Resources, BundleIndex>();

function bundlesBelow(root: string): string[] {
  const [found, folders] = [[] as string[], ['']];
  let seen = 0;
  for (const folder of folders) {
    if (seen > MOST_ENTRIES) break;
    try {
      for (const entry of fs.readdirSync(path.join(root, folder), { withFileTypes: true })) {
        seen++;
        if (entry.isDirectory() && !entry.name.startsWith('.')) folders.push(`${folder}${entry.name}/`);
        else if (entry.name.endsWith('.properties')) found.push(folder + entry.name.replace(/(_en(_US)?)?\.properties$/, ''));
      }
    } catch {
      // A folder that is missing or closed holds no bundle that the program could load.
    }
  }
  return found.filter((name) => !/_[a-z]{2}(_[A-Z]{2})?$/.test(name) && !name.includes('.'));
}

function indexOf(resources: Resources): BundleIndex {
  const index: BundleIndex = new Map();
  // Some projects keep their texts in a source folder of their own, beside `src`. Only a name that `resources` finds again counts.
  const parent = path.dirname(resources.sourceRoot);
  const beside = path.basename(resources.sourceRoot).startsWith('src') ? bundlesBelow(parent).map((name) => name.replace(/^[^/]*\//, '')) : [];
  for (const bundle of new Set([...resources.roots.flatMap(bundlesBelow), ...beside])) {
    const file = resources.bundleFile(bundle);
    for (const key of parseProperties((file && readBuildFile(file)) ?? '').keys()) index.set(key, [...(index.get(key) ?? []), bundle]);
  }
  return index;
}

/** What the sources around a class tell of its form: the project's own beans, and which bundle a key is in. Nothing is run. */
export class ProjectFacts {
  private readonly outlines = new Map<string, JavaOutline | undefined>();
  private readonly keys: string[];

  constructor(private readonly resources: Resources, private readonly className: string, private readonly packageName: string, java: string) {
    this.keys = [...java.matchAll(/\(\s*"([^"\\\n]+)"\s*\)/g)].map(([, key = '']) => key);
  }

  hasSource(className: string): boolean {
    return this.outlineOf(className) !== undefined;
  }

  isEnum(className: string): boolean {
    return new RegExp(String.raw`\benum\s+${escapeRegExp(className.replace(/^.*[.$]/, ''))}\b`).test(this.outlineOf(className)?.code ?? '');
  }

  /** The first class above this one that the project has no source for. */
  baseOf(className: string): string {
    return this.lineageOf(className).at(-1) ?? className;
  }

  /** A property's type, where the JDK or the project's sources state it. */
  typeOf({ className, likeness }: Pick<FormComponent, 'className' | 'likeness'>, name: string): string | undefined {
    const setter = new RegExp(String.raw`\bpublic\s+(?:\w+\s+)*?void\s+set${escapeRegExp(capitalized(name))}\s*\(\s*(?:final\s+)?([\w$.]+)(?:<[^()]*>)?\s+[\w$]+\s*\)`);
    const lineage = this.lineageOf(className);
    for (const owner of lineage) {
      const type = setter.exec(this.outlineOf(owner)?.code ?? '')?.[1];
      if (type) return /^[a-z]+$/.test(type) ? type : this.namesIn(owner)?.resolve(type);
    }
    const base = lineage.at(-1) ?? className;
    return jdkPropertyType(isCatalogued(base) ? base : likeness, name);
  }

  /** Of the bundles that hold a key: the one with most of the class's other keys, then the one named after it, then the nearest. */
  bundleHolding(key: string): string | undefined {
    const index = bundleIndexes.get(this.resources) ?? indexOf(this.resources);
    bundleIndexes.set(this.resources, index);
    const score = (bundle: string): number => 4 * this.keys.filter((each) => index.get(each)?.includes(bundle)).length
      + 2 * Number(bundle.endsWith(`/${this.className}`)) + Number(bundle.startsWith(this.packageName.replaceAll('.', '/')));
    const holders = index.get(key) ?? [];
    return holders.length > 1 ? holders.map((bundle) => ({ bundle, score: score(bundle) })).sort((a, b) => b.score - a.score)[0]?.bundle : holders[0];
  }

  private lineageOf(className: string): string[] {
    const lineage = [className];
    for (let owner = className; lineage.length < DEEPEST_INHERITANCE && !owner.includes('$');) {
      const written = this.outlineOf(owner)?.superclass;
      if (!written) break;
      owner = this.namesIn(owner)?.resolve(written) ?? written;
      lineage.push(owner);
    }
    return lineage;
  }

  private namesIn(className: string): ClassNames | undefined {
    const outline = this.outlineOf(className);
    return outline && new ClassNames(outline, className.replace(/^.*\.|\$.*/g, ''), (name) => this.hasSource(name));
  }

  private outlineOf(className: string): JavaOutline | undefined {
    const top = className.replace(/\$.*/, '');
    if (!this.outlines.has(top)) {
      const text = /^javax?\./.test(top) ? undefined : readBuildFile(`${path.join(this.resources.sourceRoot, ...top.split('.'))}.java`);
      this.outlines.set(top, text === undefined ? undefined : outlineOf(text, top.replace(/^.*\./, '')));
    }
    return this.outlines.get(top);
  }
}
